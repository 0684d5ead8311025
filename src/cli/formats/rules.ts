import { summarizeRules } from "../../rules/summary.ts";
import type { Format } from "./format.ts";

export const rules: Format = { unit: ["rule", "rules"], summarize: summarizeRules };
