import { type Position, type Problem, warningAt } from "../../text/problem.ts";
import type { XmlElement } from "../../text/xml.ts";
import type { Endpoint, Param } from "../engine.ts";
import { parsable, webTemplate } from "./template.ts";

/** A usable `<Url>` element. */
export interface DeclaredUrl {
  /** In lower case, without parameters such as `; charset=utf-8`. */
  type: string;
  rels: string[];
  endpoint: Endpoint;
  position: Position;
}

/** Reads each `<Url>`. A bad one is skipped with a warning, so that it does not cost the others. */
export function readUrls(elements: XmlElement[], base: string | undefined, problems: Problem[]) {
  return elements.flatMap((element): DeclaredUrl[] => {
    const { attributes, position } = element;
    const skip = (cause: string) => {
      problems.push(warningAt(position, `This <Url> is skipped: ${cause}`));
      return [];
    };
    const type = mediaTypeOf(attributes.get("type"));
    const method = attributes.get("method")?.trim().toUpperCase() || "GET";
    const written = attributes.get("template")?.trim();
    if (!type) return skip("it has no type");
    if (!written) return skip("it has no template");
    if (method !== "GET" && method !== "POST") return skip(`its method is ${method}, not GET or POST`);
    const template = webTemplate(written, base);
    if (!template) return skip(`its template ${whyNotAnAddress(written, base)}`);

    const endpoint: Endpoint = { method, template, params: readParams(element, problems) };
    for (const offset of ["indexOffset", "pageOffset"] as const) {
      const value = attributes.get(offset)?.trim();
      if (value && /^-?\d{1,9}$/.test(value)) endpoint[offset] = Number(value);
    }
    const rels = attributes.get("rel")?.toLowerCase().match(/\S+/g) ?? [];
    return [{ type, rels, endpoint, position }];
  });
}

export function mediaTypeOf(contentType: string | null | undefined): string | undefined {
  return contentType?.split(";")[0]?.trim().toLowerCase();
}

function whyNotAnAddress(template: string, base: string | undefined): string {
  const isRelative = base === undefined && webTemplate(template, "https://site.invalid/");
  return isRelative ? "is relative, and the file's own address is not known" : "is not an http(s) address";
}

export function takesTerms({ template, params }: Endpoint): boolean {
  const { pathname, search, hash } = new URL(parsable(template));
  const parts = [pathname.replace(/%7B/gi, "{"), search, hash, ...params.map(({ value }) => value)];
  return parts.some((part) => part.includes("{searchTerms"));
}

function readParams(url: XmlElement, problems: Problem[]): Param[] {
  return url.children
    .filter((child) => child.name === "Param")
    .flatMap(({ attributes, position }) => {
      const name = attributes.get("name");
      const value = attributes.get("value");
      if (name && value !== undefined) return [{ name, value }];
      problems.push(warningAt(position, "This <Param> is skipped: it needs a name and a value"));
      return [];
    });
}
