import type { engineMessages } from "../../platform/messages/engines.ts";
import type { Feature } from "../feature.ts";

export const engines: Feature<typeof engineMessages> = { handlers: {} };
