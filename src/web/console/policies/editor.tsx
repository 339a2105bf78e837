import { ActionIcon, Group, NativeSelect } from "@mantine/core";
import { ArrowUp } from "lucide-react";
import { type ReactNode, use } from "react";
import type { Path } from "../api/errors";
import { AddButton, Fault, RemoveButton } from "../forms/rows";
import { formatName } from "../ui/format";
import { asList, asRecord, chosenIn, isNested, type Parameter, type Shape } from "./catalog";
import { EditorContext, type EditorState, useFault } from "./editor-state";
import { SimpleField } from "./simple-field";
import { Starters } from "./starters";
import { Described, hintOf, labelOf, nounOf } from "./wording";

interface ValueProps<Of = Shape> {
  shape: Of;
  label: string;
  /** Absent for the whole policy and for an item of a list. */
  parameter?: Parameter;
  path: Path;
  value: unknown;
  onChange: (value: unknown) => void;
}

type Kind<Name> = Extract<Shape, { kind: Name }>;

/** Edits a strategy. It knows no branch: every field comes from the catalog. */
export function StrategyEditor(
  props: EditorState & Pick<ValueProps, "value" | "onChange">,
): ReactNode {
  const { value, onChange, ...state } = props;
  return (
    <EditorContext value={state}>
      <fieldset disabled={state.isReadOnly}>
        <Value
          shape={state.catalog.root}
          label="Strategy"
          path={[]}
          value={value}
          onChange={onChange}
        />
      </fieldset>
    </EditorContext>
  );
}

function Value(props: ValueProps): ReactNode {
  const { shape, path, value, onChange } = props;
  const fault = useFault(path, { within: !isNested(shape) });
  if (shape.kind === "family") return <Choice {...props} shape={shape} />;
  if (!isNested(shape)) return <SimpleField {...props} error={fault} />;
  if (shape.kind === "list") return <List {...props} shape={shape} />;
  const parameters = shape.kind === "object" ? shape.fields : [];
  return (
    <Parameters parameters={parameters} path={path} values={asRecord(value)} onChange={onChange} />
  );
}

/** One branch of a family, and its parameters. */
function Choice(props: ValueProps<Kind<"family">>): ReactNode {
  const { shape, label, parameter, path, value, onChange } = props;
  const { catalog } = use(EditorContext);
  const [name, values] = chosenIn(value);
  const branch = shape.branches.find((it) => it.name === name);
  const lacking = name && !branch && "This needs a plug-in that the server has not loaded.";
  const fault = useFault(path) || lacking;

  function choose(chosen: string): void {
    const parameters = shape.branches.find((it) => it.name === chosen)?.parameters ?? [];
    // What both branches take, such as filters, need not be entered again.
    const kept = parameters
      .filter((it) =>
        branch?.parameters.some((old) => old.name === it.name && old.type === it.type),
      )
      .flatMap(({ name }) => (values[name] === undefined ? [] : [[name, values[name]] as const]));
    onChange({ [chosen]: { ...catalog.blankFields(parameters), ...Object.fromEntries(kept) } });
  }

  return (
    <div className="branch" data-family={shape.name}>
      <div className="branch-head">
        {parameter && (
          <span className="strong" title={parameter.description}>
            {label}
          </span>
        )}
        <NativeSelect
          aria-label={label}
          value={name}
          error={!!fault}
          onChange={({ target }) => choose(target.value)}
        >
          {!branch && (
            <option value={name}>{formatName(name) || `Choose a ${nounOf(shape)}…`}</option>
          )}
          {shape.branches.map((it) => (
            <option key={it.name} value={it.name} title={it.description}>
              {formatName(it.name)}
            </option>
          ))}
        </NativeSelect>
        <span className="hint">
          <Described text={(branch ?? parameter)?.description ?? ""} />
        </span>
      </div>
      <Fault message={fault} />
      {!name && path.length === 0 && <Starters branches={shape.branches} onChoose={choose} />}
      {branch && (
        <Parameters
          key={name}
          parameters={branch.parameters}
          path={[...path, name]}
          values={values}
          onChange={(changed) => onChange({ [name]: changed })}
        />
      )}
    </div>
  );
}

interface ParametersProps {
  parameters: Parameter[];
  path: Path;
  values: Record<string, unknown>;
  onChange: (values: Record<string, unknown>) => void;
}

/** Simple fields come first. A nested part that may be left out is only a button until it is added. */
function Parameters({ parameters, path, values, onChange }: ParametersProps): ReactNode {
  const { catalog, isReadOnly } = use(EditorContext);
  const fault = useFault(path);
  const all = parameters.map((parameter) => ({
    parameter,
    shape: catalog.shapeOf(parameter),
    label: labelOf(parameter),
    path: [...path, parameter.name],
    value: values[parameter.name] ?? undefined,
    onChange: (value: unknown) => onChange({ ...values, [parameter.name]: value }),
  }));
  const nested = all.filter(({ shape }) => isNested(shape));
  const absent = nested.filter((it) => it.value === undefined && !it.parameter.required);
  if (all.length === 0) return <Fault message={fault} />;
  return (
    <div className="parameters">
      <Fault message={fault} />
      {all.map((it) => nested.includes(it) || <Value key={it.parameter.name} {...it} />)}
      {nested.map((it) => absent.includes(it) || <Part key={it.parameter.name} {...it} />)}
      {absent.length > 0 && !isReadOnly && (
        <Group gap="0 12px" mt={-6}>
          {absent.map(({ parameter, shape, label, onChange }) => (
            <AddButton
              key={parameter.name}
              label={label}
              aria-label={`Add ${label.toLowerCase()}`}
              title={parameter.description}
              onClick={() => onChange(catalog.blank(shape))}
            />
          ))}
        </Group>
      )}
      {absent.map((it) => (
        <AbsentFault key={it.parameter.name} path={it.path} />
      ))}
    </div>
  );
}

/** A strategy may demand a part that its type lets a caller leave out. */
function AbsentFault({ path }: { path: Path }): ReactNode {
  return <Fault message={useFault(path, { within: true })} />;
}

/** A nested parameter, under its name and description. */
function Part(props: ValueProps & { parameter: Parameter }): ReactNode {
  const { isReadOnly } = use(EditorContext);
  const { shape, label, parameter, onChange } = props;
  const isOptional = !parameter.required;
  return (
    <div role="group" aria-label={label}>
      {shape.kind !== "family" && (
        <div>
          <span className="strong">{label}</span> <span className="hint">{hintOf(parameter)}</span>
        </div>
      )}
      {shape.kind === "list" ? (
        <Value
          {...props}
          onChange={(it) => onChange(isOptional && asList(it).length === 0 ? undefined : it)}
        />
      ) : (
        <div className="item only">
          <Value {...props} />
          {isOptional && !isReadOnly && (
            <RemoveButton what={label.toLowerCase()} onClick={() => onChange(undefined)} />
          )}
        </div>
      )}
    </div>
  );
}

function List({ shape, path, value, onChange }: ValueProps<Kind<"list">>): ReactNode {
  const { catalog, isReadOnly } = use(EditorContext);
  const items = asList(value);
  const noun = nounOf(shape.item);
  const nameOf = (index: number): string => `${noun} ${index + 1}`;
  return (
    <div>
      {items.map((item, index) => (
        <div key={index} className="item" role="group" aria-label={formatName(nameOf(index))}>
          <Value
            shape={shape.item}
            label={formatName(nameOf(index))}
            path={[...path, index]}
            value={item}
            onChange={(changed) => onChange(items.with(index, changed))}
          />
          {!isReadOnly && (
            <div className="item-buttons">
              <RemoveButton
                what={nameOf(index)}
                onClick={() => onChange(items.toSpliced(index, 1))}
              />
              {index > 0 && (
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  aria-label={`Move ${nameOf(index)} up`}
                  onClick={() => onChange(items.toSpliced(index - 1, 2, item, items[index - 1]))}
                >
                  <ArrowUp />
                </ActionIcon>
              )}
            </div>
          )}
        </div>
      ))}
      <Fault message={useFault(path)} />
      {!isReadOnly && (
        <AddButton
          label={`Add ${noun}`}
          onClick={() => onChange([...items, catalog.blank(shape.item)])}
        />
      )}
    </div>
  );
}
