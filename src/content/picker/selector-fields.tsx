import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type MessageKey, t } from "../../platform/i18n.ts";
import type { Command, PageDefinition, ResultDefinition } from "../../serpinfo/schema.ts";

interface SelectorFieldsProps {
  page: PageDefinition;
  onChange(page: PageDefinition): void;
}

/** For those who would rather correct the definition than point again. */
export function SelectorFields({ page, onChange }: SelectorFieldsProps): JSX.Element {
  return (
    <details>
      <summary>{t("teachSelectors")}</summary>
      <CodeField
        label="teachMatches"
        text={page.matches.join(" ")}
        onInput={(text) => onChange({ ...page, matches: text.trim().split(/\s+/) })}
      />
      {page.results.map((result, i) => (
        <ResultFields
          key={i}
          result={result}
          onChange={(changed) => onChange({ ...page, results: page.results.with(i, changed) })}
        />
      ))}
    </details>
  );
}

function ResultFields(props: {
  result: ResultDefinition;
  onChange(result: ResultDefinition): void;
}): JSX.Element {
  const { result, onChange } = props;
  const propField = (label: MessageKey, name: string) => {
    const { [name]: command = "", ...others } = result.props ?? {};
    const withText = (text: string) => (text.trim() ? { ...result.props, [name]: commandIn(text) } : others);
    return (
      <CodeField
        label={label}
        text={textOf(command)}
        onInput={(text) => onChange({ ...result, props: withText(text) })}
      />
    );
  };
  return (
    <div class="result-fields">
      <CodeField
        label="teachRoot"
        text={textOf(result.root)}
        onInput={(text) => onChange({ ...result, root: commandIn(text) })}
      />
      <CodeField
        label="teachLink"
        text={textOf(result.url)}
        onInput={(text) => onChange({ ...result, url: commandIn(text) })}
      />
      {propField("teachTitle", "title")}
      {propField("teachSnippet", "snippet")}
    </div>
  );
}

function CodeField(props: { label: MessageKey; text: string; onInput(text: string): void }): JSX.Element {
  // While the field has the focus it shows what was typed, and not the tidied form of that.
  const [typed, setTyped] = useState<string>();
  return (
    <label>
      <span>{t(props.label)}</span>
      <input
        value={typed ?? props.text}
        spellcheck={false}
        autocapitalize="off"
        onInput={({ currentTarget: { value } }) => {
          setTyped(value);
          props.onInput(value);
        }}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}

function textOf(command: Command): string {
  return typeof command === "string" ? command : JSON.stringify(command);
}

/** A command in JSON, or else a selector. No selector starts with `["`. */
function commandIn(text: string): Command {
  try {
    return /^\s*\[\s*"/.test(text) ? JSON.parse(text) : text.trim();
  } catch {
    return text;
  }
}
