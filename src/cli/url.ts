import type { Verb } from "./verb.ts";

export const url: Verb = { usage: "", summary: "", details: "", run: async () => 1 };
