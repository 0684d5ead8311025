import type { Verb } from "./verb.ts";

export const tryPage: Verb = { usage: "", summary: "", details: "", run: async () => 1 };
