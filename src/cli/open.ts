import type { Verb } from "./verb.ts";

export const open: Verb = { usage: "", summary: "", details: "", run: async () => 1 };
