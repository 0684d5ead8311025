import type { Format } from "./format.ts";

export const serpinfo: Format = {
  unit: ["", ""],
  summarize: () => ({ name: undefined, count: 0, problems: [] }),
};
