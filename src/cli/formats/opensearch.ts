import { parseDescription } from "../../engines/opensearch/parse.ts";
import type { Format } from "./format.ts";

export const opensearch: Format = {
  unit: ["engine", "engines"],
  summarize(text) {
    const { value, problems } = parseDescription(text);
    return { name: value?.name, count: value?.engine ? 1 : 0, problems };
  },
};
