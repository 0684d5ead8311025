import type { ComponentChildren, JSX } from "preact";

interface AddressFormProps {
  label: string;
  value: string;
  onInput(value: string): void;
  onSubmit(): void;
  /** The submit button. */
  children: ComponentChildren;
}

export function AddressForm({ label, value, onInput, onSubmit, children }: AddressFormProps): JSX.Element {
  return (
    <form
      class="row"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <input
        type="url"
        class="grow"
        aria-label={label}
        placeholder="https://"
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      {children}
    </form>
  );
}
