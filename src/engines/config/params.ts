import type { Endpoint, Engine, Param } from "../engine.ts";
import type { Properties } from "./schema.ts";

/** The engine with a configuration's parameters. Each replaces the engine's own of the same name. */
export function withParams(
  engine: Engine,
  { params = {}, extraParams, suggestExtraParams }: Properties,
): Engine {
  const searchGet = [...(params.searchUrlGetParams ?? []), ...withValues(extraParams)];
  const suggestGet = [...(params.suggestUrlGetParams ?? []), ...withValues(suggestExtraParams)];
  const search = (endpoint: Endpoint) => extend(endpoint, searchGet, params.searchUrlPostParams);
  return {
    ...engine,
    results: search(engine.results),
    keywordSearch: engine.keywordSearch && search(engine.keywordSearch),
    suggestions: engine.suggestions && extend(engine.suggestions, suggestGet, params.suggestUrlPostParams),
  };
}

/** The others take their value from a Firefox preference, which Winnow does not have. */
function withValues(extra: Properties["extraParams"] = []): Param[] {
  return extra.flatMap(({ value, ...rest }) => (value === undefined ? [] : [{ ...rest, value }]));
}

function extend(endpoint: Endpoint, get: Param[], post: Param[] = []): Endpoint {
  if (!get.length && !post.length) return endpoint;
  const replaced = new Set([...get, ...post].map(({ name }) => name));
  const own = endpoint.params.filter(({ name }) => !replaced.has(name));
  const [query, body] = endpoint.method === "GET" ? [[...own, ...get], post] : [get, [...own, ...post]];
  const withQuery = (added: Param[]) => editQuery(endpoint.template, replaced, added);
  if (endpoint.method === "GET" && !post.length)
    return { ...endpoint, template: withQuery([]), params: query };
  // A POST's params are its body, so those for its query go into the template.
  const template = withQuery(query.filter(({ purpose }) => !purpose));
  return { ...endpoint, method: "POST", template, params: body };
}

/** Works on the text, as `URLSearchParams` would escape the braces of `{searchTerms}`. */
function editQuery(template: string, removed: Set<string>, added: Param[]): string {
  const [, address = "", query = "", fragment = ""] =
    template.match(/^((?:[^?#]|\?\})*)(?:\?([^#]*))?(.*)$/s) ?? [];
  const kept = query.split("&").filter((pair) => pair && !removed.has(pair.split("=")[0] ?? ""));
  const pairs = [...kept, ...added.map(({ name, value }) => `${name}=${value}`.replaceAll("#", "%23"))];
  return address + (pairs.length ? `?${pairs.join("&")}` : "") + fragment;
}
