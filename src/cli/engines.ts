import type { Verb } from "./verb.ts";

export const engines: Verb = { usage: "", summary: "", details: "", run: async () => 1 };
