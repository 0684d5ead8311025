import { destinationOf } from "../../text/links.ts";
import { urlOfDomainIn } from "../commands.ts";
import type { ElementCommand, PropertyCommand } from "../compiled.ts";
import {
  HEADING,
  headingOf,
  selfAndDescendants,
  showsAddress,
  TITLED,
  textLength,
  textOf,
} from "./anatomy.ts";
import {
  byStability,
  type Candidate,
  selectorFor,
  selectorsInContext,
  selectorsOf,
  tagOf,
} from "./selectors.ts";

/** A result that the user pointed at, with the root that is being tried for it. */
export interface Sample {
  root: Element;
  lead: Element;
}

/** A redirect that carries its target, escaped or not. Only the host is taken. */
const EMBEDDED_HOST =
  "[?&](?:q|u|url|to|target|dest|link|redirect)=https?(?::|%3[Aa])(?://|%2[Ff]%2[Ff])([\\w.-]+)";

/** Attributes whose address is a picture's, a cached copy's or a namespace's. */
const NOT_A_PAGE = /src|ima?ge?|thumb|icon|href|xmlns|itemtype/;

/** Selectors that pick each sample's lead, or another link to the same place, out of its root. */
export function leadSelectors(samples: Sample[]): Candidate[] {
  const [first] = samples;
  if (!first) return [];
  const { lead, root } = first;
  if (lead === root)
    return samples.every((each) => each.lead === each.root) ? [{ css: "", stability: 1 }] : [];

  const candidates = selectorsInContext(lead);
  const heading = headingOf(lead);
  if (heading && lead.localName === "a") {
    const name = heading.hasAttribute("role") ? '[role="heading"]' : tagOf(heading);
    candidates.push({ css: lead.contains(heading) ? `a:has(${name})` : `${name} a`, stability: 0.95 });
  }
  for (const child of [...lead.children].slice(0, 2)) {
    for (const { css, stability } of selectorsOf(child)) {
      candidates.push({ css: `${tagOf(lead)}:has(> ${css})`, stability: stability - 0.15 });
    }
  }
  candidates.push({ css: 'a[href^="http"]', stability: 0.72 });
  const picks = (css: string, sample: Sample) => {
    const found = sample.root.querySelector(css);
    const href = sample.lead.getAttribute("href");
    return found === sample.lead || (href !== null && found?.getAttribute("href") === href);
  };
  return candidates.filter(({ css }) => samples.every((sample) => picks(css, sample))).sort(byStability);
}

/** How to read a result's real address, given the selector of its lead ("" for the root itself). */
export function addressCommand(
  samples: Sample[],
  leadSelector: string,
  page: URL,
): PropertyCommand | undefined {
  const lead = within(leadSelector);
  const href: PropertyCommand = ["attribute", "href", lead];
  const links = samples.map((sample) => sample.lead.getAttribute("href"));
  if (links.includes(null)) return ["domainToURL", ["property", "textContent", lead]];

  const destinations = links.map((link) => destinationOf(link ?? "", page));
  const hosts = new Set(destinations.map((url) => url?.hostname));
  const [host] = hosts;
  const staysOnSite = host !== undefined && hosts.size === 1 && siteOf(host) === siteOf(page.hostname);
  if (!staysOnSite && !hosts.has(undefined)) return href;

  const hidden = hiddenAddress(samples, href, page);
  if (!staysOnSite) return hidden && ["or", [href, hidden]];
  // Links to the site itself are a redirect that Winnow does not know, or else the site searches its own pages.
  return hidden ?? href;
}

function hiddenAddress(samples: Sample[], href: PropertyCommand, page: URL): PropertyCommand | undefined {
  const isElsewhere = (address: string | null | undefined) => {
    const host = destinationOf(address ?? "")?.hostname;
    return host !== undefined && siteOf(host) !== siteOf(page.hostname);
  };
  const holder = ({ root }: Sample, name: string) =>
    selfAndDescendants(root).find((each) => isElsewhere(each.getAttribute(name)));
  const names = samples
    .flatMap(({ root }) => selfAndDescendants(root))
    .flatMap((each) => each.getAttributeNames());
  for (const name of new Set(names.filter((each) => !NOT_A_PAGE.test(each)))) {
    const holders =
      samples.every((each) => holder(each, name)) && fieldSelector(samples, (each) => holder(each, name));
    if (typeof holders === "string") return ["attribute", name, within(holders)];
  }
  if (samples.every(({ lead }) => new RegExp(EMBEDDED_HOST).test(lead.getAttribute("href") ?? ""))) {
    return ["regexSubstitute", EMBEDDED_HOST, "https://\\1/", href];
  }
  // Some results show a name instead of an address, so one sample that shows it is enough.
  const shown = fieldSelector(samples, ({ root }) =>
    [...root.querySelectorAll("*")].findLast(
      (each) => showsAddress(each) && isElsewhere(urlOfDomainIn(textOf(each))),
    ),
  );
  return shown === undefined ? undefined : ["domainToURL", ["property", "textContent", within(shown)]];
}

export function titleCommand(samples: Sample[]): PropertyCommand | undefined {
  return textCommand(fieldSelector(samples, titleOf));
}

export function snippetCommand(samples: Sample[]): PropertyCommand | undefined {
  return textCommand(
    fieldSelector(samples, (sample) => {
      const title = titleOf(sample);
      const isProse = (block: Element) =>
        !block.contains(title ?? null) &&
        !title?.contains(block) &&
        !block.querySelector("div, p, li, style") &&
        !showsAddress(block);
      return longest([...sample.root.querySelectorAll("*")].filter(isProse), 40);
    }),
  );
}

function titleOf({ root, lead }: Sample): Element | undefined {
  const heading = headingOf(lead) ?? root.querySelector(HEADING);
  if (heading && root.contains(heading)) return heading;
  if (lead.localName !== "a") {
    return longest(
      [...root.querySelectorAll("*")].filter((each) => !each.contains(lead) && !each.firstElementChild),
    );
  }
  const [named] = selfAndDescendants(lead, TITLED);
  return named && textOf(named) ? named : lead;
}

function longest(elements: Element[], least = 1): Element | undefined {
  const lengths = elements.map(textLength);
  return elements[lengths.indexOf(Math.max(least, ...lengths))];
}

/** A selector for the element that `find` gives in all the samples that have one, or else in the first. */
function fieldSelector(samples: Sample[], find: (sample: Sample) => Element | undefined): string | undefined {
  const wanted = samples.flatMap((sample): [Element, Element][] => {
    const element = find(sample);
    return element ? [[sample.root, element]] : [];
  });
  if (wanted.length > 0 && wanted.every(([root, element]) => root === element)) return "";
  return selectorFor(wanted) ?? selectorFor(wanted.slice(0, 1));
}

function textCommand(selector: string | undefined): PropertyCommand | undefined {
  return selector === undefined ? undefined : ["property", "textContent", within(selector)];
}

function within(selector: string): ElementCommand | undefined {
  return selector ? ["selector", selector] : undefined;
}

/** Near enough to the registered domain to tell an engine's own hosts, without a list of suffixes. */
function siteOf(host: string): string {
  return /[^.]+\.(?:(?:com?|org|net|ac|gov|ne|or)\.)?[^.]+$/.exec(host)?.[0] ?? host;
}
