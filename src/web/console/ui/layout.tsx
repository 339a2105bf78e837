import { ActionIcon, CopyButton, Group } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { Check, ChevronLeft, Copy } from "lucide-react";
import { Fragment, type ReactNode, useEffect, useId, useRef } from "react";
import { Link } from "react-router";

interface PageHeadProps {
  title: string;
  about?: ReactNode;
  back?: { to: string; label: string };
  /** The page's actions. */
  children?: ReactNode;
}

/** A page's heading. A new page starts here, for the eye and for a screen reader. */
export function PageHead({ title, about, back, children }: PageHeadProps): ReactNode {
  useDocumentTitle(`${title} · Allot`);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    if (!document.activeElement?.matches("input")) heading.current?.focus();
  }, []);
  return (
    <div className="page-head">
      <div>
        {back && (
          <Link className="back" to={back.to}>
            <ChevronLeft />
            {back.label}
          </Link>
        )}
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {about && <p>{about}</p>}
      </div>
      <Group gap="xs">{children}</Group>
    </div>
  );
}

/** The page for an address that names something unknown. */
export function Missing(props: {
  noun: string;
  name: string;
  back: PageHeadProps["back"];
}): ReactNode {
  const about = `There is no ${props.noun} “${props.name}”. Check the address, or look in the list.`;
  return <PageHead title={`No such ${props.noun}`} about={about} back={props.back} />;
}

interface PanelProps {
  title?: string;
  /** Shown beside the title. */
  tools?: ReactNode;
  /** Lets a table reach the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, tools, flush, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={title && id}>
      {title && (
        <header>
          <h2 id={id}>{title}</h2>
          {tools}
        </header>
      )}
      {flush ? children : <div className="body">{children}</div>}
    </section>
  );
}

/** Names with their values. Those without a value are left out. */
export function Facts({ facts }: { facts: [name: string, value: ReactNode][] }): ReactNode {
  const known = facts.filter(([, value]) => Boolean(value) || value === 0);
  return (
    <dl className="facts">
      {known.map(([name, value], index) => (
        <Fragment key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** Text to copy, such as a command. */
export function CodeBlock({ text }: { text: string }): ReactNode {
  return (
    <div className="code">
      <pre tabIndex={0}>{text}</pre>
      {/* Browsers offer the clipboard only over HTTPS and on this machine. */}
      {isSecureContext && (
        <CopyButton value={text}>
          {({ copied, copy }) => (
            <ActionIcon variant="default" aria-label={copied ? "Copied" : "Copy"} onClick={copy}>
              {copied ? <Check /> : <Copy />}
            </ActionIcon>
          )}
        </CopyButton>
      )}
    </div>
  );
}
