import { Button, type ButtonProps, Group, Modal, Stack } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useDisclosure } from "@mantine/hooks";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import { type Submission, useSubmit } from "./submit";

const CloseContext = createContext<() => void>(() => undefined);

/** Closes the dialog around the component. */
export function useCloseDialog(): () => void {
  return use(CloseContext);
}

interface DialogButtonProps {
  label: string;
  title: string;
  /** Hides the button. An open dialog stays, so that nothing typed is lost. */
  hidden?: boolean;
  look?: ButtonProps;
  children: ReactNode;
}

/** A button that opens a dialog, whose content starts afresh each time. */
export function DialogButton(props: DialogButtonProps): ReactNode {
  const { label, title, hidden, look, children } = props;
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      {!hidden && (
        <Button variant="default" {...look} onClick={open}>
          {label}
        </Button>
      )}
      {isOpen && (
        <Dialog title={title} close={close}>
          {children}
        </Dialog>
      )}
    </>
  );
}

/** Exists only while it is open, because a list may have a button for one in every row. */
function Dialog(props: { title: string; close: () => void; children: ReactNode }): ReactNode {
  const { title, close, children } = props;
  const [opener] = useState(document.activeElement);
  useEffect(() => {
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [opener]);
  return (
    <Modal opened onClose={close} title={title} returnFocus={false}>
      <CloseContext value={close}>{children}</CloseContext>
    </Modal>
  );
}

interface DialogFormProps {
  submission: Submission;
  /** What the main button says. */
  action: string;
  isDangerous?: boolean;
  children: ReactNode;
}

export function DialogForm(props: DialogFormProps): ReactNode {
  const { submission, action, isDangerous, children } = props;
  const close = useCloseDialog();
  return (
    <form onSubmit={submission.onSubmit}>
      <Stack>
        {children}
        {submission.notice}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={close}>
            Go back
          </Button>
          <Button
            type="submit"
            color={isDangerous ? "red" : undefined}
            loading={submission.isPending}
          >
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

interface ConfirmProps {
  action: string;
  send(): Promise<string>;
  /** What will happen. */
  children: ReactNode;
}

/** A dialog's content that asks before something is removed or withdrawn. */
export function Confirm(props: ConfirmProps): ReactNode {
  const submission = useSubmit(useForm({ initialValues: {} }), {
    send: () => props.send(),
    fieldAt: () => [],
    onDone: useCloseDialog(),
  });
  return (
    <DialogForm submission={submission} action={props.action} isDangerous>
      <div>{props.children}</div>
    </DialogForm>
  );
}
