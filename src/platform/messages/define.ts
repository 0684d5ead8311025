import type { z } from "zod";

export interface MessageDefinition<Request, Reply> {
  request: z.ZodType<Request>;
  /** Whether a content script may send it. All others come only from the extension's own pages. */
  fromTabs: boolean;
  /** Never set: it carries the reply's type. */
  reply?: Reply;
}

export type MessageTable = Record<string, MessageDefinition<unknown, unknown>>;
export type RequestOf<Definition> = Definition extends MessageDefinition<infer R, unknown> ? R : never;
export type ReplyOf<Definition> = Definition extends MessageDefinition<unknown, infer R> ? R : never;

/** Defines a message: `accepts(z.object({ text: z.string() })).replies<number>()`. */
export function accepts<Request>(request: z.ZodType<Request>, { fromTabs = false } = {}) {
  return { replies: <Reply = void>(): MessageDefinition<Request, Reply> => ({ request, fromTabs }) };
}

/** The reply to a message that was refused, or whose handler threw. */
export interface Failure {
  failure: string;
}
