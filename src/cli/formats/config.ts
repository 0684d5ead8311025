import type { Format } from "./format.ts";

export const config: Format = {
  unit: ["", ""],
  summarize: () => ({ name: undefined, count: 0, problems: [] }),
};
