import type { ComponentProps, JSX } from "preact";
import { useState } from "preact/hooks";

type SavedInputProps = Pick<ComponentProps<"input">, "id" | "class" | "placeholder" | "aria-label"> & {
  stored: string;
  /** Saves at each keystroke, instead of on Enter and on leaving the field. */
  eager?: boolean;
  onSave(text: string): Promise<void>;
};

/** A field for a stored text. What is being typed is not overwritten when storage answers. */
export function SavedInput({ stored, eager, onSave, ...attributes }: SavedInputProps): JSX.Element {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      {...attributes}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      value={draft ?? stored}
      onInput={({ currentTarget: { value } }) => {
        setDraft(value);
        if (eager) void onSave(value);
      }}
      onChange={async ({ currentTarget: { value } }) => {
        await onSave(value);
        setDraft((latest) => (latest === value ? undefined : latest));
      }}
    />
  );
}
