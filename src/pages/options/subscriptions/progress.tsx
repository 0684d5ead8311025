import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { t } from "../../../platform/i18n.ts";
import type { Progress, ProgressNotice } from "../../../platform/messages/subscriptions.ts";
import { send } from "../../../platform/send.ts";
import "./subscriptions.css";

const SILENCE_MS = 3000;

/** The downloads and compilations under way, whoever started them. */
export function useProgress(): Progress[] {
  const [work, setWork] = useState<Progress[]>([]);
  const ask = () => send("subscriptionProgress", {}).then(setWork, () => setWork([]));
  useEffect(() => {
    const receive = (message: unknown): undefined => {
      const notice = message as Partial<ProgressNotice> | null;
      if (notice?.type === "progress") setWork(notice.work ?? []);
    };
    browser.runtime.onMessage.addListener(receive);
    void ask();
    return () => browser.runtime.onMessage.removeListener(receive);
  }, []);
  useEffect(() => {
    if (work.length === 0) return undefined;
    // A background that was stopped never announces the end.
    const timer = setTimeout(ask, SILENCE_MS);
    return () => clearTimeout(timer);
  }, [work]);
  return work;
}

const STAGES = {
  downloading: "subsDownloading",
  reading: "subsReading",
  compiling: "subsCompiling",
} as const;

export function ProgressBar({ progress }: { progress: Progress | undefined }): JSX.Element | null {
  if (!progress) return null;
  const { stage, fraction } = progress;
  return (
    <label class="subs-progress muted small">
      {t(STAGES[stage])}
      {/* An element that has had a value does not become indeterminate again. */}
      <progress key={Boolean(fraction)} value={fraction || undefined} />
    </label>
  );
}
