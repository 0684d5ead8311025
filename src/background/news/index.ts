import type { newsMessages } from "../../platform/messages/news.ts";
import type { Feature } from "../feature.ts";

export const news: Feature<typeof newsMessages> = { handlers: {} };
