import type { workbenchMessages } from "../../platform/messages/workbench.ts";
import type { Feature } from "../feature.ts";

export const workbench: Feature<typeof workbenchMessages> = { handlers: {} };
