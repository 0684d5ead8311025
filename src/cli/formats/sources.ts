import { summarizeSources } from "../../news/source/summary.ts";
import type { Format } from "./format.ts";

export const sources: Format = { unit: ["source", "sources"], summarize: summarizeSources };
