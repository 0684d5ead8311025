const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** The countries and territories that `Intl` knows, under their current codes. */
export function allRegions(): string[] {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
    (code) => !/^(E[UZ]|QO|UN|X[AB]|ZZ)$/.test(code) && names.of(code) && regionLocale(code).region === code,
  );
}

/**
 * The user's country, without asking any server. The time zone says where they are; failing that, a
 * language such as `de-AT` does, and at last the country that is likeliest for their language.
 */
export function guessRegion(languages: readonly string[], timeZone: string): string {
  const locales = languages.flatMap((language) => {
    try {
      return [new Intl.Locale(language)];
    } catch {
      return [];
    }
  });
  const [first] = locales;
  const stated = locales.filter(({ language }) => language === first?.language).map(({ region }) => region);
  const spoken = [...stated, first?.maximize().region].filter((code) => code !== undefined);
  const countries = spoken.filter((code) => /^[A-Z]{2}$/.test(code));
  const inZone = (code: string) => timeZonesOf(regionLocale(code)).includes(timeZone);
  const located = timeZone.includes("/") ? (countries.find(inZone) ?? allRegions().find(inZone)) : undefined;
  return located ?? countries[0] ?? "default";
}

function regionLocale(code: string): Intl.Locale {
  return new Intl.Locale(`und-${code}`);
}

/** A method in current browsers, a property in Node 20, and absent in older Firefox. */
function timeZonesOf(locale: Intl.Locale & { getTimeZones?(): string[]; timeZones?: string[] }): string[] {
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}
