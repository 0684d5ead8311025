import { decodeAs } from "../../text/decode.ts";
import { outputEncoding, percentDecode, percentEncode } from "../../text/encode.ts";
import type { Endpoint, Engine, Purpose } from "../engine.ts";
import { PARAMETER, parsable } from "./template.ts";

export interface SearchRequest {
  method: "GET" | "POST";
  url: string;
  /** Form-encoded. Only for POST. */
  body?: string;
}

export interface SearchContext {
  locale: string;
  purpose?: Purpose;
}

export const ANY_LANGUAGE = "*";
const RESULTS_PER_PAGE = 20;

export function searchRequest(engine: Engine, terms: string, context: SearchContext): SearchRequest {
  const endpoint = (context.purpose === "keyword" && engine.keywordSearch) || engine.results;
  return buildRequest(endpoint, engine.charset, terms, context);
}

export function suggestionsRequest(engine: Engine, terms: string, context: SearchContext) {
  return engine.suggestions && buildRequest(engine.suggestions, engine.charset, terms, context);
}

/** The request that Firefox builds: a space is `+` in the query and the body, and `%20` elsewhere. */
export function buildRequest(endpoint: Endpoint, charset: string, terms: string, context: SearchContext) {
  const values = parameterValues(endpoint, charset, context.locale);
  const escaped = percentEncode(terms, charset, { spaceAsPlus: true });
  return fillEndpoint(endpoint, context.purpose, (name, optional, inQuery) => {
    if (name === "searchTerms") return inQuery ? escaped : escaped.replaceAll("+", "%20");
    return values(name, optional);
  });
}

/** What a parameter becomes, or undefined to leave it as written. */
type Filler = (name: string, optional: boolean, inQuery: boolean) => string | undefined;

export function parameterValues(endpoint: Endpoint, charset: string, locale: string) {
  const always = new Map([
    ["inputEncoding", charset],
    ["outputEncoding", "UTF-8"],
    ["language", locale],
    ["acceptLanguages", [...new Set([locale, locale.split("-")[0]])].join()],
  ]);
  const whenRequired = new Map([
    ["count", RESULTS_PER_PAGE],
    ["startIndex", endpoint.indexOffset ?? 1],
    ["startPage", endpoint.pageOffset ?? 1],
  ]);
  return (name: string, optional: boolean) =>
    always.get(name) ?? (optional ? "" : whenRequired.get(name)?.toString());
}

export function fillEndpoint(
  endpoint: Endpoint,
  purpose: Purpose | undefined,
  filler: Filler,
): SearchRequest {
  const fill = (text: string, inQuery: boolean) =>
    text.replace(
      PARAMETER,
      (written, name: string, mark?: string) => filler(name, !!mark, inQuery) ?? written,
    );

  const url = new URL(parsable(endpoint.template));
  const params = endpoint.params
    .filter((param) => param.purpose === undefined || param.purpose === (purpose ?? "searchbar"))
    .map(({ name, value }) => `${name}=${fill(value, true)}`)
    .join("&");
  const query = fill(url.search, true);
  url.search = endpoint.method === "GET" ? [query, params].filter(Boolean).join("&") : query;
  url.pathname = fill(unescapePath(url.pathname), false);
  url.hash = fill(url.hash, false);
  return { method: endpoint.method, url: url.href, ...(endpoint.method === "POST" && { body: params }) };
}

/** The URL parser escapes the braces in a path. */
function unescapePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path.replace(/%7[BD]/gi, decodeURIComponent);
  }
}

/** The fields of an HTML form that posts `body`, given the same charset. */
export function formFields(body: string, charset: string): [name: string, value: string][] {
  const encoding = outputEncoding(charset);
  const read = (escaped: string) =>
    escaped.replaceAll("+", " ").replace(/[ -~]+/g, (ascii) => decodeAs(percentDecode(ascii), encoding));
  return body
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const [name = "", ...value] = pair.split("=");
      return [read(name), read(value.join("="))];
    });
}
