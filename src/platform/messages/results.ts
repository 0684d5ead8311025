import { z } from "zod";
import { accepts } from "./define.ts";

export const resultMessages = {
  showBlockedCount: accepts(z.object({ count: z.int().min(0) }), { fromTabs: true }).replies(),
  loadDialog: accepts(z.object({}), { fromTabs: true }).replies(),
};

/** What the popup asks a tab's content script. The reply is a `PageStatus`. */
export interface StatusRequest {
  type: "pageStatus";
  /** Also shows or hides the blocked results. */
  reveal?: boolean | undefined;
}

export interface PageStatus {
  /** The name of the SERPINFO that matches the page, if one does. */
  engine: string | undefined;
  /** Whether results should be there by now: the page has loaded, and something was searched for. */
  expectsResults: boolean;
  results: number;
  blocked: number;
  revealed: boolean;
}
