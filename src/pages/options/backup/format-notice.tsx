import type { JSX } from "preact";
import { t } from "../../../platform/i18n.ts";
import { FORMAT_VERSION, storedFormat } from "../../../platform/stored/backup.ts";
import { useStored } from "../../../ui/hooks.ts";
import { Notice } from "../../../ui/layout.tsx";

export function FormatNotice(): JSX.Element | null {
  const found = useStored(storedFormat) ?? FORMAT_VERSION;
  return <Notice tone="error">{found > FORMAT_VERSION && t("formatNewer", found, FORMAT_VERSION)}</Notice>;
}
