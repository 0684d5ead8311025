import { webUrl } from "../../text/links.ts";

/** `{name}`, `{name?}` or `{prefix:name?}`. */
export const PARAMETER = /\{((?:[\w.-]+:)?[\w.-]+)(\?|%3F)?\}/g;

/** Hides the `?` of optional parameters, so that the URL parser does not take it for the query's start. */
export function parsable(template: string): string {
  return template.replace(PARAMETER, (written) => written.replace("?", "%3F"));
}

/** The template made absolute, if it is an http(s) one. */
export function webTemplate(template: string, base?: string): string | undefined {
  return webUrl(parsable(template)) ? template : webUrl(parsable(template), base)?.href;
}
