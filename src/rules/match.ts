import { matchesWildcard } from "../text/wildcard.ts";
import { holds, hostOf, pathOf, variablesOf } from "./evaluate.ts";
import { withoutSuffix } from "./layout.ts";
import type { Rule, SearchResult, Site } from "./rule.ts";
import { countrySuffixes } from "./suffixes.ts";

/** Tests rules one by one, for a caller that wants every rule that matches and not only the deciding one. */
export function matcherFor(result: SearchResult): (rule: Rule) => boolean {
  if (!/^https?:$/.test(result.url.protocol)) return () => false;
  const host = hostOf(result.url);
  const path = pathOf(result.url);
  const name = () => withoutSuffix(host, countrySuffixes());
  const isOn = (site: Site) =>
    coversHost(site, site.host.endsWith("*") ? `${name() ?? ""}.*` : host) &&
    matchesWildcard(site.path, path);
  return ({ site, condition }) =>
    (!site || isOn(site)) && (!condition || holds(condition, variablesOf(result, name())));
}

export function coversHost(site: Site, host: string): boolean {
  return host === site.host || (site.subdomains && host.endsWith(`.${site.host}`));
}
