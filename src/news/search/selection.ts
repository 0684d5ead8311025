import picomatch from "picomatch/posix";
import { webUrl } from "../../text/links.ts";
import { fold, isLocale } from "../dates/locale.ts";
import type { ListedSource } from "../source/list.ts";
import type { Tags } from "../source/schema.ts";
import { isForKids, originsOf, type Source } from "../source/source.ts";

const DEFAULT_SELECTION_SIZE = 6;
const MAX_GLOB_STARS = 6;

export const FACETS = ["lang", "country", "themes", "src_type", "res_type", "tech"] as const;
export type Facet = (typeof FACETS)[number] & keyof Tags;

export interface SourceFilter {
  /** Part of a name or an address, or a glob on the address. */
  text: string;
  /** A source passes with any one of a facet's values, and must pass every facet. */
  tags: Partial<Record<Facet, string[]>>;
}

/** The sources that may be asked at all. */
export function usableSources(listed: ListedSource[], childMode: boolean): Source[] {
  return listed.flatMap(({ source, enabled }) =>
    enabled && (!childMode || isForKids(source)) ? source : [],
  );
}

export function pickSources(usable: Source[], keys: string[]): { sources: Source[]; unavailable: string[] } {
  const byKey = new Map(usable.map((source) => [withoutSlash(source.key), source]));
  const exact = new Map(usable.map((source) => [source.key, source]));
  const find = (key: string) => exact.get(key) ?? byKey.get(withoutSlash(key));
  return {
    sources: [...new Set(keys.flatMap((key) => find(key) ?? []))],
    unavailable: [...new Set(keys.filter((key) => !find(key)))],
  };
}

/** Whether the source has a search or, for no terms, headlines. */
export function canAnswer(source: Source, terms: string): boolean {
  return Boolean(terms ? source.search : source.headlinesUrl);
}

/** The host permissions that asking `sources` takes. */
export function originsFor(sources: Source[], terms: string): string[] {
  return [...new Set(sources.flatMap((source) => originsOf(source)[terms ? "search" : "headlines"]))];
}

/** What to ask the user for. After headlines a search is likely next, and one prompt should cover both. */
export function originsToRequest(sources: Source[], terms: string): string[] {
  return [
    ...new Set([...originsFor(sources, terms), ...sources.flatMap((source) => originsOf(source).search)]),
  ];
}

const withoutSlash = (key: string) => key.replace(/\/$/, "");

/** A few sources in the first of the user's languages that has any: one per site, their own country's first. */
export function defaultSelection(usable: Source[], locales: readonly string[]): Source[] {
  const searchable = usable.filter(({ search }) => search);
  for (const locale of [...locales.filter(isLocale), "en"]) {
    const { language, region } = new Intl.Locale(locale).maximize();
    const isLocal = ({ tags }: Source) => tags.country === region?.toLowerCase();
    const merit = (source: Source) =>
      (isAggregator(source) ? 4 : 0) + (isGeneral(source) ? 2 : 0) + (isLocal(source) ? 1 : 0);
    const ranked = onePerSite(
      searchable
        .filter((source) => valuesOf(source, "lang").includes(macrolanguage(language)))
        .toSorted((a, b) => merit(b) - merit(a)),
    );
    // Another country's papers only fill in where there is too little else.
    const suited = ranked.filter((source) => isAggregator(source) || (isGeneral(source) && isLocal(source)));
    if (ranked.length > 0) return (suited.length > 1 ? suited : ranked).slice(0, DEFAULT_SELECTION_SIZE);
  }
  return searchable.slice(0, DEFAULT_SELECTION_SIZE);
}

const isAggregator = (source: Source) => valuesOf(source, "src_type").includes("aggregator");
const isGeneral = (source: Source) => valuesOf(source, "themes").includes("general");

function onePerSite(sources: Source[]): Source[] {
  const sites = new Set<string>();
  return sources.filter(({ key }) => {
    const site = webUrl(key)?.hostname ?? key;
    return !sites.has(site) && sites.add(site);
  });
}

/** Browsers name Norwegian by its written standard, and sources by the language. */
const macrolanguage = (language: string) => (language === "nb" || language === "nn" ? "no" : language);

export function filterSources(sources: Source[], { text, tags }: SourceFilter): Source[] {
  const matchesText = textMatcher(text.trim());
  const passes = (source: Source, facet: Facet) =>
    !tags[facet]?.length || valuesOf(source, facet).some((value) => tags[facet]?.includes(value));
  return sources.filter((source) => matchesText(source) && FACETS.every((facet) => passes(source, facet)));
}

/** Each value of `facet`, with how many sources choosing it would add under the rest of the filter. */
export function countValues(sources: Source[], filter: SourceFilter, facet: Facet): Map<string, number> {
  const counts = new Map<string, number>();
  for (const source of filterSources(sources, { ...filter, tags: { ...filter.tags, [facet]: [] } })) {
    for (const value of new Set(valuesOf(source, facet))) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return counts;
}

function valuesOf({ tags }: Source, facet: Facet): string[] {
  if (facet === "lang") return tags.lang ? [macrolanguage(tags.lang.replace(/-.*/, ""))] : [];
  return [tags[facet] ?? []].flat().map((value) => value.toLowerCase());
}

function textMatcher(text: string): (source: Source) => boolean {
  if (!/[*{[]/.test(text)) return ({ name, key }) => fold(`${name} ${key}`).includes(fold(text));
  // Each further star multiplies the time that a failing match takes.
  if (text.split(/\*+/).length - 1 > MAX_GLOB_STARS) return () => false;
  const matches = picomatch(text, { bash: true, dot: true, nocase: true, noextglob: true });
  return ({ key }) => {
    const bare = key.replace(/^\w+:\/\//, "");
    const host = bare.replace(/[/?#].*/, "");
    const spellings = [key, `${key}/`, bare, `${bare}/`, host, host.replace(/^www\./, "")];
    return spellings.some((spelling) => matches(spelling));
  };
}
