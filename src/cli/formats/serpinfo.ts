import { summarizeSerpinfo } from "../../serpinfo/compile.ts";
import type { Format } from "./format.ts";

export const serpinfo: Format = {
  unit: ["result definition", "result definitions"],
  summarize: summarizeSerpinfo,
};
