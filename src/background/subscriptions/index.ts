import type { subscriptionMessages } from "../../platform/messages/subscriptions.ts";
import type { Feature } from "../feature.ts";

export const subscriptions: Feature<typeof subscriptionMessages> = { handlers: {} };
