import { webUrl } from "../../text/links.ts";
import type { FieldName } from "../source/source.ts";
import { domScope, isElement, visibleText } from "./dom.ts";
import type { Scope } from "./scope.ts";
import { type Fragment, isIllustration, readFragment } from "./text.ts";

const nameOf = (element: Element) => element.localName.toLowerCase();

/** An element's children by local name, as a prefix may stand for anything. Unprefixed ones come first. */
class Children {
  readonly #byName = new Map<string, Element[]>();

  constructor(parent: Element | undefined) {
    const all: Element[] = [];
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) all.push(child);
    for (const child of [...all.filter(({ prefix }) => !prefix), ...all.filter(({ prefix }) => prefix)]) {
      const namesakes = this.#byName.get(nameOf(child));
      if (namesakes) namesakes.push(child);
      else this.#byName.set(nameOf(child), [child]);
    }
  }

  all(...names: string[]): Element[] {
    return names.flatMap((name) => this.#byName.get(name) ?? []);
  }

  text(...names: string[]): string | undefined {
    return firstOf(this.all(...names), visibleText);
  }
}

function firstOf(elements: Element[], read: (element: Element) => string | null | undefined | false) {
  for (const element of elements) {
    const value = (read(element) || "").trim();
    if (value) return value;
  }
  return undefined;
}

interface Feed {
  items: Element[];
  whole: Scope;
  language: string | undefined;
  /** The site that the feed belongs to. */
  site: string | undefined;
}

/** RSS 0.9x, 1.0 and 2.0, and Atom. Undefined for any other document. */
export function readFeed(document: Document): Feed | undefined {
  // Some servers wrap their feed in a page.
  const root = document.querySelector("body > rss, body > feed") ?? document.documentElement;
  if (!["rss", "feed", "rdf", "channel"].includes(nameOf(root))) return undefined;
  const channel = new Children(new Children(root).all("channel")[0] ?? root);
  return {
    // An unclosed tag puts the later items inside the earlier ones, so they are looked for at any depth.
    items: [...root.querySelectorAll("item, entry, ITEM, Item")],
    whole: { ...domScope(document), standard: () => channel.text("totalresults") },
    language: channel.text("language") ?? root.getAttribute("xml:lang") ?? undefined,
    site: linkOf(channel),
  };
}

/** One result of an XML source, with the fields that feeds define. */
export function feedItemScope(node: Node): Scope {
  if (!isElement(node)) return domScope(node);
  const item = new Children(node);
  let image: Fragment["image"] | undefined;
  const picture = () => (image ??= imageOf(node, item) ?? {});
  const origin = () => new Children(item.all("source")[0]);

  const readers: Record<FieldName, () => string | undefined> = {
    title: () => item.text("title"),
    url: () => linkOf(item) ?? permalinkOf(node, item),
    date: () => item.text("pubdate", "published", "issued", "date", "created", "updated", "modified"),
    excerpt: () =>
      markupOf(item.all("description", "summary", "encoded", "content")) ?? groupOf(item).text("description"),
    author: () => authorsOf(item),
    imageSrc: () => picture().src,
    imageAlt: () => picture().alt,
    imageTitle: () => picture().title,
    publisher: () => origin().text("title") ?? firstOf(item.all("source"), publisherNameOf),
    publisherUrl: () =>
      firstOf(item.all("source"), (source) => source.getAttribute("url")) ?? linkOf(origin()),
    total: () => undefined,
  };
  return { ...domScope(node), standard: (name) => readers[name]() };
}

const groupOf = (item: Children) => new Children(item.all("group")[0]);

function linkOf(parent: Children): string | undefined {
  const links = parent
    .all("link")
    .filter((link) => (link.getAttribute("rel") || "alternate") === "alternate");
  const pages = links.filter((link) => (link.getAttribute("type") ?? "html").includes("html"));
  return firstOf([...pages, ...links], (link) => link.getAttribute("href") ?? link.firstChild?.nodeValue);
}

function permalinkOf(element: Element, item: Children): string | undefined {
  const ids = item.all("guid", "id").map((id) => id.textContent);
  const enclosed = item.all("enclosure").map((enclosure) => enclosure.getAttribute("url"));
  const candidates = [...ids, element.getAttribute("rdf:about"), ...enclosed];
  return candidates.map((address) => webUrl(address ?? "")?.href).find(Boolean);
}

/** HTML is escaped in most feeds, and inline in XHTML content and in careless ones. */
function markupOf(elements: Element[]): string | undefined {
  return firstOf(elements, (element) => {
    if (element.hasAttribute("url")) return undefined;
    const isText = element.getAttribute("type") === "text";
    return element.firstElementChild || isText ? element.innerHTML : element.textContent;
  });
}

function authorsOf(item: Children): string | undefined {
  const creators = item.all("creator").filter((creator) => creator.textContent?.trim());
  const names = (creators.length > 0 ? creators : item.all("author")).map((author) => {
    const name = new Children(author).text("name") ?? visibleText(author).trim();
    // RSS asks for "address (Name)".
    return name.match(/^\S+@\S+ \((.+)\)$/)?.[1] ?? name;
  });
  return [...new Set(names.filter(Boolean))].join(", ");
}

/** Dublin Core's `source` is what a text derives from, not who published it. */
function publisherNameOf(source: Element): string | false {
  return source.prefix !== "dc" && !source.firstElementChild && visibleText(source);
}

function imageOf(element: Element, item: Children): Fragment["image"] {
  const attached = element.querySelectorAll("thumbnail, content[url], enclosure, link[rel=enclosure]");
  for (const media of [...attached, ...item.all("image")]) {
    const parts = new Children(media);
    const address = media.getAttribute("url") ?? media.getAttribute("href") ?? parts.text("url");
    const src = address ?? visibleText(media).trim();
    const kind = media.getAttribute("medium") ?? media.getAttribute("type") ?? "image";
    if (kind.startsWith("image") && !/\.(mp[34]|m4a|ogg|pdf)\b/i.test(src) && isIllustration({ src })) {
      return { src, alt: parts.text("description", "title", "text") ?? "" };
    }
  }
  for (const body of item.all("description", "summary", "encoded", "content")) {
    const markup = markupOf([body]) ?? "";
    const image = markup.includes("<img") ? readFragment(markup).image : undefined;
    if (image) return image;
  }
  return undefined;
}
