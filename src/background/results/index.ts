import type { resultMessages } from "../../platform/messages/results.ts";
import type { Feature } from "../feature.ts";

export const results: Feature<typeof resultMessages> = { handlers: {} };
