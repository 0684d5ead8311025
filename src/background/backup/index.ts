import type { backupMessages } from "../../platform/messages/backup.ts";
import type { Feature } from "../feature.ts";

export function backupOf(_features: Feature[]): Feature<typeof backupMessages> {
  return { handlers: {} };
}
