import { z } from "zod";
import type { Problem } from "../../text/problem.ts";
import { KINDS, type Kind, LINK_KINDS, MAX_NAME_LENGTH } from "../stored/subscriptions.ts";
import { accepts } from "./define.ts";

/** Work under way: on one subscription, or without `id` on all of a kind. */
export interface Progress {
  kind: Kind;
  id?: string;
  stage: "downloading" | "reading" | "compiling";
  fraction?: number | undefined;
}

/** What the background announces as that work goes on. */
export interface ProgressNotice {
  type: "progress";
  work: Progress[];
}

export interface ChangedLines {
  count: number;
  /** The first ones. */
  lines: { line: number; text: string }[];
}

export interface Changes {
  added: ChangedLines;
  removed: ChangedLines;
}

const id = z.string();
const key = z.string();
const name = z.string().trim().max(MAX_NAME_LENGTH);

export const intervalSchema = z.union([z.literal(0), z.int().min(5).max(525_600)]);

export const subscriptionMessages = {
  /** Resolves when the first download has been tried. If that fails, the subscription says why. */
  subscribe: accepts(z.object({ kind: z.enum(KINDS), url: z.string(), name: name.optional() })).replies(),
  unsubscribe: accepts(z.object({ id })).replies(),
  renameSubscription: accepts(z.object({ id, name })).replies(),
  enableSubscription: accepts(z.object({ id, enabled: z.boolean() })).replies(),
  updateSubscriptions: accepts(z.object({ ids: z.array(id) })).replies(),
  /** Goes back to the previous copy, or forward again. */
  swapCopies: accepts(z.object({ id })).replies(),
  setMaintainedDefinitions: accepts(z.object({ enabled: z.boolean() })).replies(),
  setSubscriptionLinks: accepts(z.object({ kind: z.enum(LINK_KINDS), enabled: z.boolean() })).replies(),
  setUpdateInterval: accepts(z.object({ minutes: intervalSchema })).replies(),
  subscriptionProgress: accepts(z.object({})).replies<Progress[]>(),
  /** A piece of a copy's text: the whole may be more than a message can hold. */
  readCopy: accepts(z.object({ key, offset: z.int().min(0) })).replies<{ piece: string; length: number }>(),
  copyProblems: accepts(z.object({ key })).replies<Problem[]>(),
  compareCopies: accepts(z.object({ older: key, newer: key })).replies<Changes>(),
};
