import { z } from "zod";
import type { FeedSearch } from "../../engines/opensearch/feed.ts";
import { environmentSchema, typedSchema } from "../../engines/settings.ts";
import type { Problem } from "../../text/problem.ts";
import { accepts } from "./define.ts";

export interface EngineName {
  key: string;
  name: string;
}

/** What came of adding a description. */
export interface Installation {
  /** Absent when it gave no engine. */
  added?: EngineName | undefined;
  feed?: FeedSearch | undefined;
  problems: Problem[];
}

export interface Suggestions {
  texts: string[];
  /** The host permission without which the engine's suggestions cannot be read. */
  needs?: string;
}

export interface PostForm {
  action: string;
  charset: string;
  fields: [name: string, value: string][];
}

const key = z.string();
const engine = z.object({ key });

export const engineMessages = {
  /** Without terms, opens the engine's search form. */
  searchWithEngine: accepts(
    z.object({ key, terms: z.string(), tabId: z.number(), newTab: z.boolean() }),
  ).replies(),
  /** Each one cancels the one before, which is then answered with nothing. */
  suggestTerms: accepts(z.object({ key, terms: z.string(), isPrivate: z.boolean() })).replies<Suggestions>(),
  takePostForm: accepts(z.object({ ticket: z.string() })).replies<PostForm | undefined>(),

  addEngineFromUrl: accepts(
    z.object({
      url: z.string(),
      /** The tab that announced it, through which its own site can be read. */
      tabId: z.number().optional(),
      /** Waits for the user to allow the host, since the prompt may close the popup. */
      onceAllowed: z.boolean().optional(),
    }),
  ).replies<Installation>(),
  addEngineFromText: accepts(z.object({ text: z.string() })).replies<Installation>(),
  /** With a key, replaces that engine. */
  saveTypedEngine: accepts(z.object({ typed: typedSchema, key: key.optional() })).replies<EngineName>(),
  addBuiltinEngine: accepts(engine).replies(),
  updateEngine: accepts(engine).replies(),
  removeEngine: accepts(engine).replies(),

  moveEngine: accepts(z.object({ key, to: z.int().nonnegative() })).replies(),
  hideEngine: accepts(z.object({ key, hidden: z.boolean() })).replies(),
  setEngineKeyword: accepts(z.object({ key, keyword: z.string() })).replies(),
  /** An empty key or field goes back to what the configuration or the browser says. */
  changeEngineSettings: accepts(
    z.object({
      change: z
        .object({
          defaultKey: key,
          privateDefaultKey: key,
          suggest: z.boolean(),
          suggestInPrivate: z.boolean(),
          environment: environmentSchema,
        })
        .partial(),
    }),
  ).replies(),
  /** Without a file, goes back to the built-in configuration. */
  loadSearchConfiguration: accepts(
    z.object({ file: z.object({ name: z.string(), text: z.string() }).optional() }),
  ).replies<{ loaded: boolean; problems: Problem[] }>(),
};
