import type { sourceMessages } from "../../platform/messages/sources.ts";
import type { Feature } from "../feature.ts";

export const sources: Feature<typeof sourceMessages> = { handlers: {} };
