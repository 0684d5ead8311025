import { z } from "zod";
import type { CompiledSerpinfo } from "../../serpinfo/compiled.ts";
import type { PageDefinition } from "../../serpinfo/schema.ts";
import type { Parsed } from "../../text/problem.ts";
import { accepts } from "./define.ts";
import type { ResultData } from "./rules.ts";
import { page } from "./serpinfo.ts";

const taught = z.object({ page });
const tab = z.object({ tabId: z.int() });

/** A tab can only propose a definition. The user reads it and adds it on the options page. */
export const workbenchMessages = {
  compileTaughtPage: accepts(taught, { fromTabs: true }).replies<Parsed<CompiledSerpinfo>>(),
  proposeTaughtPage: accepts(taught, { fromTabs: true }).replies(),
  readProposal: accepts(tab).replies<PageDefinition | undefined>(),
  /** Forgets the proposal, and takes the user back to its tab. */
  closeProposal: accepts(tab.extend({ added: z.boolean() })).replies(),
};

/** What the picker is told once its definition is in force. */
export interface TaughtNotice {
  type: "taughtPageAdded";
}

/** What the workbench asks a tab's probe. The reply is a `PageReport` for each page definition. */
export interface ProbeRequest {
  type: "probePage";
  /** Compiled pages, as JSON. */
  pages: string;
}

export interface PageReport {
  name: string;
  /** Why it does not apply to the tab, if it does not. */
  obstacle: string | undefined;
  results: ResultReport[];
}

export interface ResultReport {
  name: string | undefined;
  found: ResultData[];
  /** How many roots had no address, and how many an earlier definition had read. */
  withoutAddress: number;
  taken: number;
}
