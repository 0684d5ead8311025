import { z } from "zod";
import { t } from "../../platform/i18n.ts";
import { read, readAll } from "../../platform/storage.ts";
import { disabledSerpinfo, mySerpinfo } from "../../platform/stored/serpinfo.ts";
import { MAINTAINED_IDS, maintainedAddress } from "../../platform/subscription-address.ts";
import { originsOf } from "../../serpinfo/patterns.ts";
import { tidyText } from "../../text/decode.ts";
import type { BackupPart, RestorePlan } from "../feature.ts";
import { writing } from "../store.ts";
import { compiledBuiltins, pagesOf } from "./in-force.ts";
import { sizeRefusal } from "./my-serpinfo.ts";

const switchSchema = z.object({ url: z.string(), custom: z.literal(false), enabled: z.boolean() });
const settingsSchema = z
  .object({
    user: z.object({ content: z.unknown() }).catch({ content: undefined }),
    remote: z.array(z.unknown()).catch([]),
  })
  .catch({ user: { content: undefined }, remote: [] });

export const serpinfoBackup: BackupPart = {
  items: [mySerpinfo, disabledSerpinfo],

  async export() {
    const [content, disabled] = await readAll(mySerpinfo, disabledSerpinfo);
    const remote = MAINTAINED_IDS.map((id) => ({
      url: maintainedAddress(id),
      custom: false,
      enabled: !disabled.includes(id),
    }));
    return { serpInfoSettings: { user: { content }, remote }, disabledSerpinfo: disabled };
  },

  async plan(backup) {
    const origins: string[] = [];
    const plan: RestorePlan = { writes: [], replaces: [], skipped: [], origins };
    const { user, remote } = settingsSchema.parse(backup.serpInfoSettings);
    if (user.content !== undefined) {
      const refusal = typeof user.content === "string" ? sizeRefusal(user.content) : t("backupNotText");
      if (refusal) plan.skipped.push(t("backupBadValue", t("mySerpinfo"), refusal));
      else {
        plan.writes.push(writing(mySerpinfo, tidyText(String(user.content))));
        plan.replaces.push(t("mySerpinfo"));
        origins.push(...originsOf(pagesOf(String(user.content))));
      }
    }

    const ours = z.array(z.string()).safeParse(backup.disabledSerpinfo).data;
    const switches = remote.flatMap((entry) => switchSchema.safeParse(entry).data ?? []);
    if (!ours && switches.length === 0) return plan;
    const disabled = new Set(ours ?? (await read(disabledSerpinfo)));
    for (const { url, enabled } of switches) {
      const id = MAINTAINED_IDS.find((name) => url.endsWith(`/${name}.yml`));
      if (!id) plan.skipped.push(t("backupUnknownBuiltin", url));
      else if (enabled) disabled.delete(id);
      else disabled.add(id);
    }
    const names = compiledBuiltins().flatMap(({ id, name }) => (disabled.has(id) ? [name] : []));
    origins.push(
      ...originsOf(compiledBuiltins().flatMap(({ id, pages }) => (disabled.has(id) ? [] : pages))),
    );
    plan.writes.push(writing(disabledSerpinfo, [...disabled]));
    plan.replaces.push(names.length > 0 ? t("backupBuiltinsOff", names.join(", ")) : t("backupBuiltinsOn"));
    return plan;
  },
};
