import { json } from "@codemirror/lang-json";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { parentsOfMine } from "../../../news/source/list.ts";
import { parseSources } from "../../../news/source/parse.ts";
import { t } from "../../../platform/i18n.ts";
import { send } from "../../../platform/send.ts";
import { mySources, subscribedSources } from "../../../platform/stored/sources.ts";
import { isError } from "../../../text/problem.ts";
import { Button } from "../../../ui/button.tsx";
import { DocumentEditor } from "../../../ui/editor/document-editor.tsx";
import { useStored } from "../../../ui/hooks.ts";
import { Card, Notice } from "../../../ui/layout.tsx";
import type { Candidate } from "./testing.ts";

const EXAMPLE = `{
  "https://blog.example": {
    "extends": "platform:wordpress",
    "tags": { "name": "A blog", "lang": "en", "country": "gb" }
  }
}`;

export function MySources({ onTest }: { onTest(candidates: Candidate[]): void }): JSX.Element {
  const saved = useStored(mySources);
  const subscribed = useStored(subscribedSources);
  const parents = useMemo(() => subscribed && parentsOfMine(subscribed), [subscribed]);
  const [nothingToTest, setNothingToTest] = useState<string>();

  /** Tests the text as it stands, starting with the source that is being worked on. */
  function test(text: string): void {
    const { value: sources = [], problems } = parseSources(text, parents);
    const unchanged = new Set(parseSources(saved ?? "", parents).value?.map((each) => JSON.stringify(each)));
    const first = sources.find((source) => !unchanged.has(JSON.stringify(source))) ?? sources[0];
    setNothingToTest(first ? undefined : (problems.find(isError)?.message ?? t("sourcesNothingToTest")));
    if (first) onTest([...new Set([first, ...sources])].map((source) => ({ source, guessed: false })));
  }

  return (
    <Card title={t("sourcesMine")} intro={t("sourcesMineIntro")}>
      {saved !== undefined && parents && (
        <DocumentEditor
          id="sources"
          label={t("sourcesMine")}
          saved={saved}
          language={json()}
          example={EXAMPLE}
          check={(doc) => {
            setNothingToTest(undefined);
            return parseSources(doc.toString(), parents).problems;
          }}
          onSave={(draft) => send("saveMySources", draft)}
          actions={(currentText) => <Button onClick={() => test(currentText())}>{t("sourcesTest")}</Button>}
        />
      )}
      <Notice tone="warning">{nothingToTest}</Notice>
    </Card>
  );
}
