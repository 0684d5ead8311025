import type { Format } from "./format.ts";

export const opensearch: Format = {
  unit: ["", ""],
  summarize: () => ({ name: undefined, count: 0, problems: [] }),
};
