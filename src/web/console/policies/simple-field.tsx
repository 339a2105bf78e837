import {
  Checkbox,
  JsonInput,
  MultiSelect,
  NativeSelect,
  NumberInput,
  TagsInput,
  TextInput,
} from "@mantine/core";
import { type ReactNode, useState } from "react";
import { formatName, fromLocalInput, toLocalInput } from "../ui/format";
import { asList, type Parameter, type Shape } from "./catalog";
import { hintOf } from "./wording";

interface SimpleFieldProps {
  shape: Shape;
  label: string;
  /** Absent for an item of a list. */
  parameter?: Parameter;
  error: string;
  value: unknown;
  onChange: (value: unknown) => void;
}

/** The one field that edits a value of this shape. An empty field leaves the value out. */
export function SimpleField(props: SimpleFieldProps): ReactNode {
  const { shape, label, parameter, error, value, onChange } = props;
  const { defaultValue, required = true } = parameter ?? {};
  const common = { label, description: parameter && hintOf(parameter), error: error || undefined };
  const placeholder = textOf(defaultValue) && `Default: ${textOf(defaultValue)}`;

  if (shape.kind === "list") {
    const list = {
      ...common,
      value: asList(value ?? defaultValue).map(textOf),
      onChange: (items: string[]) =>
        onChange(items.length > 0 || required || defaultValue != null ? items : undefined),
    };
    const options = optionsOf(shape.item);
    if (options) return <MultiSelect {...list} data={options} />;
    return (
      <TagsInput
        {...list}
        placeholder={list.value.length > 0 ? undefined : "Type, then press Enter"}
      />
    );
  }

  // With no default, "not set" is a third answer that a checkbox could not give.
  if (shape.kind === "boolean" && (required || defaultValue != null)) {
    const checked = (value ?? defaultValue) === true;
    return (
      <Checkbox {...common} checked={checked} onChange={({ target }) => onChange(target.checked)} />
    );
  }

  const options = optionsOf(shape);
  if (options) {
    const isText = shape.kind === "text" || shape.kind === "enum";
    const unset =
      defaultValue == null ? [{ value: "", label: required ? "Choose…" : "Not set" }] : [];
    return (
      <NativeSelect
        {...common}
        data={[...unset, ...options]}
        value={textOf(value ?? defaultValue)}
        onChange={({ target }) =>
          onChange(isText ? target.value || undefined : parse(target.value))
        }
      />
    );
  }

  switch (shape.kind) {
    case "text":
      return (
        <TextInput
          {...common}
          placeholder={placeholder}
          value={textOf(value)}
          onChange={({ target }) => onChange(target.value || undefined)}
        />
      );
    case "instant":
      return (
        <TextInput
          {...common}
          type="datetime-local"
          value={toLocalInput(textOf(value))}
          onChange={({ target }) => onChange(fromLocalInput(target.value) ?? undefined)}
        />
      );
    case "integer":
    case "float":
      return (
        <Typed value={value} onChange={onChange} read={readNumber}>
          {(text, setText) => (
            <NumberInput
              {...common}
              placeholder={placeholder}
              allowDecimal={shape.kind === "float"}
              min={parameter?.min ?? undefined}
              max={parameter?.max ?? undefined}
              clampBehavior="none"
              value={String(Number(text)) === text ? Number(text) : text}
              onChange={(typed) => setText(String(typed))}
            />
          )}
        </Typed>
      );
    default:
      return (
        <Typed value={value} onChange={onChange} read={parse}>
          {(text, setText) => (
            <JsonInput
              {...common}
              placeholder={placeholder || "JSON"}
              value={text}
              onChange={setText}
            />
          )}
        </Typed>
      );
  }
}

interface TypedProps extends Pick<SimpleFieldProps, "value" | "onChange"> {
  read: (text: string) => unknown;
  children: (text: string, setText: (text: string) => void) => ReactNode;
}

/** Keeps the text as it is typed, such as "0.", for as long as it stands for the value. */
function Typed({ value, onChange, read, children }: TypedProps): ReactNode {
  const [typed, setTyped] = useState("");
  const asJson = (it: unknown): string => (it === undefined ? "" : JSON.stringify(it));
  return children(asJson(read(typed)) === asJson(value) ? typed : asJson(value), (text) => {
    setTyped(text);
    onChange(read(text));
  });
}

function optionsOf(shape: Shape): { value: string; label: string }[] | undefined {
  if (shape.kind === "boolean") {
    return [
      { value: "true", label: "Yes" },
      { value: "false", label: "No" },
    ];
  }
  const choices = "choices" in shape ? shape.choices : undefined;
  return choices?.map((value) => ({
    value,
    label: shape.kind === "enum" ? formatName(value) : value,
  }));
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : value == null ? "" : JSON.stringify(value);
}

function readNumber(text: string): number | undefined {
  return text === "" || Number.isNaN(Number(text)) ? undefined : Number(text);
}

/** JSON's value. Other text is sent as a string, which is what most custom scalars take. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}
