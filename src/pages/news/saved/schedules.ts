import { plural, t } from "../../../platform/i18n.ts";

export const SCHEDULES = [1, 3, 6, 12, 24, 168, 0];

export function scheduleName(everyHours: number): string {
  if (everyHours === 0) return t("newsScheduleNever");
  if (everyHours % 24 === 0) return plural("newsScheduleDays", everyHours / 24);
  return plural("newsScheduleHours", everyHours);
}
