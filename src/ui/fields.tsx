import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface SwitchProps {
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
  id?: string;
  "aria-label"?: string;
}

export function Switch({ checked, onChange, ...attributes }: SwitchProps): JSX.Element {
  return (
    <input
      type="checkbox"
      role="switch"
      class="switch"
      checked={checked}
      aria-checked={checked}
      onChange={(event) => onChange(event.currentTarget.checked)}
      {...attributes}
    />
  );
}

interface SelectProps<Value> {
  value: Value;
  choices: readonly (readonly [value: Value, label: string])[];
  onChange(value: Value): void;
  id?: string;
  "aria-label"?: string;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): JSX.Element {
  const { value, choices, onChange, ...attributes } = props;
  return (
    <select
      value={value}
      onChange={(event) => onChange(choices[event.currentTarget.selectedIndex]?.[0] ?? value)}
      {...attributes}
    >
      {choices.map(([choice, label]) => (
        <option key={choice} value={choice}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface LabelledProps {
  label: string;
  hint?: ComponentChildren;
  /** Renders the control, which must take the id. */
  children(id: string): ComponentChildren;
}

/** A label and a hint, with the control at the end of the line. */
export function Setting({ label, hint, children }: LabelledProps): JSX.Element {
  const id = useId();
  return (
    <div class="setting">
      <div class="grow">
        <label for={id}>{label}</label>
        {hint && <p class="muted small">{hint}</p>}
      </div>
      {children(id)}
    </div>
  );
}

export function SwitchSetting(props: Omit<LabelledProps, "children"> & SwitchProps): JSX.Element {
  const { label, hint, ...control } = props;
  return (
    <Setting label={label} hint={hint}>
      {(id) => <Switch id={id} {...control} />}
    </Setting>
  );
}

/** A label above its control, for forms. */
export function Field({ label, hint, children }: LabelledProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
      {hint && <p class="muted small">{hint}</p>}
    </div>
  );
}
