import type { Verb } from "./verb.ts";

export const match: Verb = { usage: "", summary: "", details: "", run: async () => 1 };
