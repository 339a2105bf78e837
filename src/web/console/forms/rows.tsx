import {
  ActionIcon,
  Button,
  type ElementProps,
  Input,
  NumberInput,
  TextInput,
} from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";

/** The props that tie an input to a field of a form. */
export interface Binding<Value = string> {
  value?: Value;
  error?: ReactNode;
  onChange: (value: unknown) => void;
}

interface FormProps<Values> {
  form: UseFormReturnType<Values>;
}

interface RowsProps<Values> extends FormProps<Values> {
  /** The form's field that holds the list. */
  name: string;
  legend: string;
  hint?: string;
  /** What one row is, such as "skill". */
  noun: string;
  blank: object;
  /** A row's fields. `field` gives the props that bind one of them. */
  children: (field: <Value = string>(name: string) => Binding<Value>) => ReactNode;
}

/** A list in a form, with buttons that add and remove rows. */
export function Rows<Values>(props: RowsProps<Values>): ReactNode {
  const { form, name, legend, hint, noun, blank, children } = props;
  const rows: Binding<unknown[]> = form.getInputProps(name);
  const list = rows.value ?? [];
  return (
    <fieldset className="whole-row">
      <legend>{legend}</legend>
      {hint && <div className="hint">{hint}</div>}
      {list.map((_, index) => (
        <div key={index} className="item" role="group" aria-label={`${noun} ${index + 1}`}>
          <div>
            <div className="item-fields">
              {children((field) => form.getInputProps(`${name}.${index}.${field}`))}
            </div>
            <Fault message={form.errors[`${name}.${index}`]} />
          </div>
          <RemoveButton
            what={`${noun} ${index + 1}`}
            onClick={() => form.removeListItem(name, index)}
          />
        </div>
      ))}
      <Fault message={form.errors[name]} />
      <AddButton label={`Add ${noun}`} onClick={() => rows.onChange([...list, { ...blank }])} />
    </fieldset>
  );
}

/** The skills of a clerk or a task. `level` is what the input calls the number. */
export function SkillRows<Values>(
  props: FormProps<Values> & { level: "level" | "minLevel" },
): ReactNode {
  const { form, level } = props;
  const [legend, label] =
    level === "level" ? ["Skills", "Level"] : ["Skills needed", "Least level"];
  return (
    <Rows form={form} name="skills" legend={legend} noun="skill" blank={{ name: "", [level]: 1 }}>
      {(field) => (
        <>
          <TextInput aria-label="Skill" placeholder="Skill" {...field("name")} />
          <NumberInput
            aria-label={label}
            leftSection={<span className="hint">{label}</span>}
            leftSectionWidth={label.length * 6 + 20}
            rightSection={<span className="hint">of 100</span>}
            rightSectionWidth={56}
            allowDecimal={false}
            {...field(level)}
          />
        </>
      )}
    </Rows>
  );
}

export function AttributeRows<Values>({ form }: FormProps<Values>): ReactNode {
  const blank = { name: "", value: "" };
  return (
    <Rows form={form} name="attributes" legend="Attributes" noun="attribute" blank={blank}>
      {(field) => (
        <>
          <TextInput aria-label="Attribute" placeholder="Name" {...field("name")} />
          <TextInput aria-label="Value" placeholder="Value" {...field("value")} />
        </>
      )}
    </Rows>
  );
}

/** The fault of a whole list or group, which no single field can show. */
export function Fault({ message }: { message: ReactNode }): ReactNode {
  return (
    message && (
      <Input.Error role="alert" mt={4}>
        {message}
      </Input.Error>
    )
  );
}

export function AddButton({
  label,
  ...rest
}: { label: string } & ElementProps<"button">): ReactNode {
  return (
    <Button variant="subtle" size="compact-sm" mt={4} px={4} leftSection={<Plus />} {...rest}>
      {label}
    </Button>
  );
}

export function RemoveButton({ what, onClick }: { what: string; onClick: () => void }): ReactNode {
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      mt={4}
      aria-label={`Remove ${what}`}
      onClick={onClick}
    >
      <X />
    </ActionIcon>
  );
}
