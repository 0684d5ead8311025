/** A variant of a built-in engine is the same description on another domain. */
export interface Variants {
  /** The domain in the description. */
  domain: string;
  /** What picks the variant when no configuration does. */
  follows: "region" | "locale";
  /** The variant's domain for a configuration's locale, given in lower case. */
  domainFor(locale: string): string | undefined;
}

const table = (entries: Record<string, string>) => new Map(Object.entries(entries));

function byRegion(domain: string, domains: Record<string, string>): Variants {
  // Firefox's configurations name a few variants in their own way.
  const aliases = table({ uk: "gb", "en-gb": "gb", france: "fr", spain: "es", sweden: "se", kk: "kz" });
  const known = table(domains);
  return { domain, follows: "region", domainFor: (locale) => known.get(aliases.get(locale) ?? locale) };
}

/** `site.de` for each of `plain`, and the other endings as given. */
function byEnding(domain: string, plain: string, others: Record<string, string>): Variants {
  const site = domain.split(".")[0];
  const endings = [...plain.split(" ").map((region) => [region, region]), ...Object.entries(others)];
  return byRegion(domain, Object.fromEntries(endings.map(([region, end]) => [region, `${site}.${end}`])));
}

const WIKI_LANGUAGES = new Set(
  `ab af am an ar arz as ast av ay az azb ba bar bcl be bg bh bi bm bn bo br bs ca ce ceb ch chr ckb co crh cs
  csb cu cv cy da de dsb dv dz ee el en eo es et eu fa ff fi fj fo fr frp fur fy ga gd gl gn gom gu gv ha haw he
  hi hr hsb ht hu hy ia id ie ig ik ilo io is it iu ja jv ka kaa kab kg ki kk km kn ko ks ku kv kw ky la lb lg
  li lij lmo ln lo lt ltg lv mai mg mi min mk ml mn mni mr ms mt my nap nds ne nl nn no nso nv ny oc om or os pa
  pap pcm pl pms ps pt qu rm rn ro ru rw sa sah sat sc scn sco sd se sg sh si sk skr sl sm sn so sq sr ss st su
  sv sw szl ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vec vi vo wa war wo wuu xh yi yo za zh zu`.split(
    /\s+/,
  ),
);

/** Languages whose edition has another code. */
const WIKI_CODES = table({
  "be-tarask": "be-tarask",
  cz: "cs",
  fil: "tl",
  gsw: "als",
  iw: "he",
  kok: "gom",
  kr: "ko",
  nb: "no",
  yue: "zh-yue",
});

function byLanguage(site: string): Variants {
  return {
    domain: `en.${site}`,
    follows: "locale",
    domainFor(locale) {
      const [language = ""] = locale.split("-");
      const code = WIKI_CODES.get(locale) ?? WIKI_CODES.get(language);
      return code || WIKI_LANGUAGES.has(language) ? `${code ?? language}.${site}` : undefined;
    },
  };
}

export const VARIANTS = new Map<string, Variants>(
  Object.entries({
    wikipedia: byLanguage("wikipedia.org"),
    wiktionary: byLanguage("wiktionary.org"),
    yandex: byEnding("yandex.com", "ru by kz uz", { tr: "com.tr" }),
    amazon: byEnding("amazon.com", "ae ca de eg es fr ie in it nl pl sa se sg", {
      at: "de",
      au: "com.au",
      be: "com.be",
      br: "com.br",
      gb: "co.uk",
      jp: "co.jp",
      mx: "com.mx",
      tr: "com.tr",
    }),
    ebay: byEnding("ebay.com", "at ca ch de es fr ie it nl pl", { au: "com.au", gb: "co.uk" }),
    yahoo: byRegion("search.yahoo.com", {
      ca: "ca.search.yahoo.com",
      de: "de.search.yahoo.com",
      fr: "fr.search.yahoo.com",
      gb: "uk.search.yahoo.com",
      hk: "hk.search.yahoo.com",
      tw: "tw.search.yahoo.com",
    }),
    mercadolibre: byRegion("listado.mercadolibre.com.ar", {
      br: "lista.mercadolivre.com.br",
      cl: "listado.mercadolibre.cl",
      co: "listado.mercadolibre.com.co",
      mx: "listado.mercadolibre.com.mx",
      pe: "listado.mercadolibre.com.pe",
      uy: "listado.mercadolibre.com.uy",
    }),
  }),
);
