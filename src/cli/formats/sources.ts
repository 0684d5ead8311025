import type { Format } from "./format.ts";

export const sources: Format = {
  unit: ["", ""],
  summarize: () => ({ name: undefined, count: 0, problems: [] }),
};
