import type { ruleMessages } from "../../platform/messages/rules.ts";
import type { Feature } from "../feature.ts";

export const rules: Feature<typeof ruleMessages> = { handlers: {} };
