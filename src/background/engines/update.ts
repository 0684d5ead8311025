import { withInstalled } from "../../engines/edit.ts";
import type { InstalledEngine } from "../../engines/settings.ts";
import { t } from "../../platform/i18n.ts";
import { read } from "../../platform/storage.ts";
import { engineSettings } from "../../platform/stored/engines.ts";
import { isError, messageOf } from "../../text/problem.ts";
import { DAY, type Job } from "../schedule.ts";
import { fetchDescription } from "./descriptions.ts";
import { readDirectly } from "./site-reader.ts";
import { changeSettings } from "./state.ts";

/** A description with `rel="self"` is read again each week, and a day after a failure. */
function dueAt({ engine, updatedAt, updateFailure }: InstalledEngine): number {
  if (!engine.updateUrl) return Number.POSITIVE_INFINITY;
  return updateFailure ? updateFailure.at + DAY : updatedAt + 7 * DAY;
}

export const updateJob: Job = {
  name: "updateEngines",
  async nextRun() {
    const earliest = Math.min(...(await read(engineSettings)).installed.map(dueAt));
    return Number.isFinite(earliest) ? earliest : undefined;
  },
  run: () => updateWhere((installed) => dueAt(installed) <= Date.now()),
};

export async function updateWhere(isWanted: (installed: InstalledEngine) => boolean): Promise<void> {
  for (const installed of (await read(engineSettings)).installed.filter(isWanted)) {
    const change = await newVersionOf(installed).catch((error) => ({
      updateFailure: { at: Date.now(), cause: messageOf(error) },
    }));
    await changeSettings((settings) => withInstalled(settings, installed.key, change));
  }
}

async function newVersionOf({ engine: old }: InstalledEngine): Promise<Partial<InstalledEngine>> {
  if (!old.updateUrl) return {};
  const { value, problems } = await fetchDescription(old.updateUrl, readDirectly);
  if (!value?.engine) {
    const [first] = problems.filter(isError);
    throw new Error(first && `${t("problemLine", first.line)}: ${first.message}`);
  }
  // The user may have come to rely on the proposed keyword.
  const engine = { ...value.engine, alias: old.alias, icon: value.engine.icon ?? old.icon };
  return { engine, updatedAt: Date.now(), updateFailure: undefined };
}
