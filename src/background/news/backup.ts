import type { z } from "zod";
import { MAX_SAVED_SEARCHES, type SavedSearch, savedSearchSchema } from "../../news/review/saved.ts";
import { t } from "../../platform/i18n.ts";
import { newsSettingsSchema } from "../../platform/messages/news.ts";
import { read, readAll } from "../../platform/storage.ts";
import { newsSettings, savedSearches } from "../../platform/stored/news.ts";
import type { BackupPart, RestorePlan } from "../feature.ts";
import { writing } from "../store.ts";

export const backup: BackupPart = {
  items: [newsSettings, savedSearches],
  async export() {
    const [settings, searches] = await readAll(newsSettings, savedSearches);
    return { newsSettings: settings, newsSearches: searches };
  },
  async plan(file) {
    const plan: RestorePlan = { writes: [], replaces: [], skipped: [] };
    if (file.newsSettings !== undefined) await planSettings(file.newsSettings, plan);
    if (file.newsSearches !== undefined) planSearches(file.newsSearches, plan);
    return plan;
  },
};

function faultIn(name: string, { issues: [issue] }: z.ZodError): string {
  return t("backupBadValue", [name, ...(issue?.path ?? [])].join("."), issue?.message ?? "");
}

async function planSettings(given: unknown, { writes, replaces, skipped }: RestorePlan): Promise<void> {
  const { data, error } = newsSettingsSchema.partial().safeParse(given);
  if (error) return void skipped.push(faultIn("newsSettings", error));
  writes.push(writing(newsSettings, { ...(await read(newsSettings)), ...data }));
  replaces.push(t("newsSettings"));
}

function planSearches(given: unknown, { writes, replaces, skipped }: RestorePlan): void {
  if (!Array.isArray(given) || given.length > MAX_SAVED_SEARCHES) {
    return void skipped.push(t("backupBadValue", "newsSearches", t("newsBadSearches", MAX_SAVED_SEARCHES)));
  }
  const byId = new Map<string, SavedSearch>();
  for (const [index, entry] of given.entries()) {
    const { data, error } = savedSearchSchema.safeParse(entry);
    if (data) byId.set(data.id, data);
    else skipped.push(faultIn(`newsSearches.${index}`, error));
  }
  writes.push(writing(savedSearches, [...byId.values()]));
  replaces.push(t("newsSavedSearches"));
}
