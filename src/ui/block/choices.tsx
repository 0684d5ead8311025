import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import type { RuleChoice } from "../../platform/messages/rules.ts";
import type { Suggestions } from "../../rules/edit.ts";
import type { Action, Verdict } from "../../rules/rule.ts";

interface ChoiceProps<Value> {
  value: Value;
  onChange(value: Value): void;
}

interface RadiosProps<Value> extends ChoiceProps<Value> {
  legend: string;
  look: string;
  choices: [value: Value, label: ComponentChildren][];
}

function Radios<Value extends string | number>(props: RadiosProps<Value>): JSX.Element {
  const name = useId();
  return (
    <fieldset class={props.look}>
      <legend class="visually-hidden">{props.legend}</legend>
      {props.choices.map(([value, label]) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            value={value}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}

export function actionLabel(action: Action, verdict: Verdict | undefined): string {
  if (action === "block") return t("blockActionBlock");
  if (action === "highlight") return t("blockActionHighlight");
  return t(verdict?.action === "highlight" ? "blockActionUnhighlight" : "blockActionUnblock");
}

export function ActionChoice({
  verdict,
  ...radios
}: ChoiceProps<Action> & { verdict: Verdict | undefined }): JSX.Element {
  const actions: Action[] = ["block", "highlight", "unblock"];
  const choices = actions.map((action): [Action, string] => [action, actionLabel(action, verdict)]);
  return <Radios legend={t("blockAction")} look="block-actions" choices={choices} {...radios} />;
}

const SCOPES = [
  ["site", "blockScopeSite"],
  ["host", "blockScopeHost"],
  ["path", "blockScopePath"],
] as const;

type Scope = RuleChoice["scope"];

export function ScopeChoice({
  suggestions,
  ...radios
}: ChoiceProps<Scope> & { suggestions: Suggestions }): JSX.Element {
  const choices = SCOPES.flatMap(([scope, label]): [Scope, JSX.Element][] => {
    const pattern = suggestions[scope];
    if (!pattern || (scope === "host" && pattern === suggestions.site)) return [];
    const plainly = pattern.replace(/^\*:\/\/(\*\.)?|[/?]\*$/g, "");
    return [
      [
        scope,
        <>
          {t(label)} <span class="muted">{plainly}</span>
        </>,
      ],
    ];
  });
  return <Radios legend={t("blockScope")} look="block-scopes" choices={choices} {...radios} />;
}

export function ColourChoice({
  colours,
  ...radios
}: ChoiceProps<number> & { colours: string[] }): JSX.Element | null {
  if (colours.length < 2) return null;
  const choices = colours.map((colour, i): [number, JSX.Element] => [
    i + 1,
    <span key={colour} class="block-swatch" style={{ backgroundColor: colour }}>
      <span class="visually-hidden">{t("blockColour", i + 1)}</span>
    </span>,
  ]);
  return <Radios legend={t("blockColours")} look="block-colours" choices={choices} {...radios} />;
}
