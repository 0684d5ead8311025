import type { Format } from "./format.ts";

export const rules: Format = {
  unit: ["", ""],
  summarize: () => ({ name: undefined, count: 0, problems: [] }),
};
