import { getPublicSuffix, parse } from "tldts";

const SECOND_LEVELS =
  `ac ad asn biz club co com ed edu eu firm gc gen go gob gouv gov govt gr gv id in ind info
  int jus k12 lg ltd me med mil mobi my name ne net nhs nic nom or org pe plc police pp priv pro re res sch
  school tv us waw web`.split(/\s+/);

let known: string | undefined;

/**
 * The public suffixes such as `co.uk` and `com.br`, between spaces. They are a few kB where the whole suffix
 * list is 280, so an index can carry them to a page.
 */
export function countrySuffixes(): string {
  if (known === undefined) {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    const suffixes = letters
      .flatMap((first) => letters.map((second) => first + second))
      .filter((country) => parse(`example.com.${country}`).isIcann)
      .flatMap((country) => SECOND_LEVELS.map((level) => `${level}.${country}`))
      .filter((suffix) => getPublicSuffix(`example.${suffix}`, { extractHostname: false }) === suffix);
    known = ` ${suffixes.join(" ")} `;
  }
  return known;
}
