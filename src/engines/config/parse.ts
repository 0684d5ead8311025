import { type JsonDocument, parseJson } from "../../text/json.ts";
import { byPosition, errorAt, type Parsed, type Problem, START, warningAt } from "../../text/problem.ts";
import { formatSize, MB } from "../../text/size.ts";
import { type EngineRecord, recordSchema, type Section } from "./schema.ts";

export const MAX_CONFIG_SIZE = 2 * MB;
const MAX_RECORDS = 500;

export type Configuration = EngineRecord[];

/** Reads `{"data": [records]}`, or the bare list, or one record. A faulty record is left out. */
export function parseConfiguration(text: string): Parsed<Configuration> {
  const refuse = (message: string) => ({ value: undefined, problems: [errorAt(START, message)] });
  if (text.length > MAX_CONFIG_SIZE)
    return refuse(`The configuration is over ${formatSize(MAX_CONFIG_SIZE)}`);
  const { value: json, problems } = parseJson(text);
  if (!json) return { value: undefined, problems };

  const entries = recordsOf(json.data);
  if (!entries) return refuse('A search configuration is an object with a list of engines under "data"');
  if (entries.some(({ data }) => has(data, "recordType"))) {
    return refuse("This is Firefox's newer search-config-v2 format. Winnow reads the format with appliesTo");
  }
  if (entries.length > MAX_RECORDS) return refuse(`The configuration has over ${MAX_RECORDS} engines`);
  const records = entries.flatMap(({ data, path }) => readRecord(data, path, json, problems) ?? []);
  return {
    value: records.length || !entries.length ? records : undefined,
    problems: problems.sort(byPosition),
  };
}

function has<Key extends string>(data: unknown, key: Key): data is Record<Key, unknown> {
  return typeof data === "object" && data !== null && key in data;
}

function recordsOf(root: unknown): { data: unknown; path: PropertyKey[] }[] | undefined {
  if (Array.isArray(root)) return root.map((data, i) => ({ data, path: [i] }));
  if (has(root, "data") && Array.isArray(root.data)) {
    return root.data.map((data, i) => ({ data, path: ["data", i] }));
  }
  return has(root, "webExtension") ? [{ data: root, path: [] }] : undefined;
}

function readRecord(data: unknown, path: PropertyKey[], { locate }: JsonDocument, problems: Problem[]) {
  const { data: record, error } = recordSchema.safeParse(data);
  if (!record) {
    for (const issue of error.issues) {
      const field = issue.path.findLast((step) => typeof step === "string") ?? "An engine";
      const cause = issue.message.replace(/^Invalid \w+: /, "");
      problems.push(errorAt(locate([...path, ...issue.path]), `${field}: ${cause}`));
    }
    return undefined;
  }
  const sections = record.appliesTo ?? [];
  const adding = sections.filter(({ override }) => !override);
  if (!record.webExtension?.id && !(adding.length && adding.every(({ webExtension }) => webExtension?.id))) {
    problems.push(errorAt(locate(path), "This engine has no webExtension.id"));
    return undefined;
  }
  for (const [i, section] of sections.entries()) {
    if (!namesNobody(section)) continue;
    const message = "This section never applies: it includes no regions or locales, and not everywhere";
    problems.push(warningAt(locate([...path, "appliesTo", i]), message));
  }
  return record;
}

function namesNobody({ included, excluded, override }: Section): boolean {
  if (!included) return !excluded && !override;
  return !(included.everywhere || included.region || included.regions || included.locales);
}
