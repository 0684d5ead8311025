/** Markup that is already safe. Everything else that goes into a `markup` template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | false | undefined | Part[];

/** A template for XML and HTML in which text stays text: markup`<title>${title}</title>`. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.map((literal, i) => literal + write(parts[i])).join(""));
}

function write(part: Part): string {
  if (Array.isArray(part)) return part.map(write).join("");
  return part instanceof Markup ? part.text : escapeMarkup(part || "");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** XML has no way to write these, not even as references. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function escapeMarkup(text: string): string {
  return text.replace(NOT_XML, "").replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}
