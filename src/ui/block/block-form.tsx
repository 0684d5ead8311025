import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import type { ResultData, ResultDescription, RuleChange, RuleChoice } from "../../platform/messages/rules.ts";
import { send } from "../../platform/send.ts";
import { type Settings, settings as storedSettings } from "../../platform/stored/settings.ts";
import { messageOf } from "../../text/problem.ts";
import { Button } from "../button.tsx";
import { useAction, useLoaded, useStored } from "../hooks.ts";
import { Notice } from "../layout.tsx";
import { ActionChoice, actionLabel, ColourChoice, ScopeChoice } from "./choices.tsx";
import { LineChanges, VerdictLine } from "./lines.tsx";

interface BlockFormProps {
  result: ResultData;
  onDone(change: RuleChange): void;
  onCancel(): void;
}

/** Blocks, highlights or unblocks one result. Results pages, the popup and the news page all show it. */
export function BlockForm(props: BlockFormProps): JSX.Element {
  const settings = useStored(storedSettings);
  const description = useLoaded(
    () => send("describeResult", { result: props.result }).catch(messageOf),
    [props.result.url],
  );
  if (typeof description === "string") return <Notice tone="error">{description}</Notice>;
  if (!settings || !description) return <p class="muted">{t("loading")}</p>;
  return <LoadedForm {...props} {...description} settings={settings} />;
}

function LoadedForm(props: BlockFormProps & ResultDescription & { settings: Settings }): JSX.Element {
  const { result, suggestions, verdict, settings } = props;
  const [choice, setChoice] = useState<RuleChoice>({
    result,
    scope: settings.blockWholeSite || suggestions.site === suggestions.host ? "site" : "host",
    action: verdict?.action === "block" ? "unblock" : "block",
    colour: verdict?.colour || 1,
  });
  const choose = (change: Partial<RuleChoice>) => setChoice({ ...choice, ...change });
  const preview = useLoaded(() => send("previewRule", choice), [choice]);
  const saving = useAction();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(
    () => form.current?.querySelector<HTMLElement>("[type=submit]")?.focus({ preventScroll: true }),
    [],
  );

  // On the button's click rather than the form's submit, which a page's script can make look genuine.
  // Enter anywhere in the form clicks that button too.
  function confirm(event: MouseEvent): void {
    event.preventDefault();
    if (event.isTrusted && !saving.busy)
      void saving.run(async () => props.onDone(await send("addRule", choice)));
  }

  return (
    <form ref={form} class="block-form stack" onSubmit={(event) => event.preventDefault()}>
      {verdict && <VerdictLine verdict={verdict} />}
      <ActionChoice value={choice.action} verdict={verdict} onChange={(action) => choose({ action })} />
      <ScopeChoice value={choice.scope} suggestions={suggestions} onChange={(scope) => choose({ scope })} />
      {choice.action === "highlight" && (
        <ColourChoice
          value={choice.colour}
          colours={settings.highlightColors}
          onChange={(colour) => choose({ colour })}
        />
      )}
      <div class="block-preview" aria-live="polite">
        {preview && <LineChanges change={preview} />}
      </div>
      <Notice tone="error">{saving.error}</Notice>
      <div class="row end">
        <Button onClick={props.onCancel}>{t("cancel")}</Button>
        <Button look="primary" type="submit" onClick={confirm}>
          {actionLabel(choice.action, verdict)}
        </Button>
      </div>
    </form>
  );
}
