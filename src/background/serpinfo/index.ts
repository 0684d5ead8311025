import type { serpinfoMessages } from "../../platform/messages/serpinfo.ts";
import type { Feature } from "../feature.ts";

export const serpinfo: Feature<typeof serpinfoMessages> = { handlers: {} };
