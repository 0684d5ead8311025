import { webUrl } from "../../text/links.ts";
import { isLocale } from "../dates/locale.ts";
import type { ListedSource } from "../source/list.ts";
import type { Tags } from "../source/schema.ts";
import { isForKids, originsOf, type Source } from "../source/source.ts";

const DEFAULT_SELECTION_SIZE = 6;

export const FACETS = ["lang", "country", "themes", "src_type", "res_type", "tech"] as const;
export type Facet = (typeof FACETS)[number] & keyof Tags;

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

export function valuesOf({ tags }: Source, facet: Facet): string[] {
  if (facet === "lang") return tags.lang ? [macrolanguage(tags.lang.replace(/-.*/, ""))] : [];
  return [tags[facet] ?? []].flat().map((value) => value.toLowerCase());
}
