import {
  ancestorsWhile,
  isPeer,
  likeness,
  overlap,
  partsOf,
  selfAndDescendants,
  textLength,
} from "./anatomy.ts";
import { leadSelectors, type Sample } from "./fields.ts";
import { type Candidate, selectorsInContext, selectorsOf, tagOf } from "./selectors.ts";

/** One way to find results: a selector for roots, and one for the lead in each. */
export interface Reading {
  rootSelector: string;
  leadSelector: string;
  /** The examples that it finds. */
  samples: Sample[];
  roots: Element[];
  score: number;
}

const LIKE_ENOUGH = 0.6;
const MAX_LEAD_SELECTORS = 4;
const MAX_EXCLUSIONS = 4;
const MAX_EXTRA_ROWS = 4;

/**
 * Searches for the best selectors for a page's results. Every selector of every ancestor of a lead is
 * tried on the page. It gains for each match that resembles the examples and holds one title, and loses
 * for the others. Among equals, the root that holds more of its result and the stabler name win.
 */
export class RootSearch {
  readonly #leads: Element[];
  readonly #counterExamples: Element[];
  /** The elements like each lead: presumably the titles of the other results. */
  readonly #peers: Element[][];
  /** Each lead's ancestors, up to the last one that holds no other result. */
  readonly #chains: Element[][];
  /** The roots of the readings so far. */
  readonly #taken: Element[] = [];
  readonly #partsOf = remembered(partsOf);
  readonly #lengthOf = remembered(textLength);

  constructor(leads: Element[], counterExamples: Element[]) {
    this.#leads = leads;
    this.#counterExamples = counterExamples;
    this.#peers = leads.map((lead) =>
      [...lead.ownerDocument.querySelectorAll(tagOf(lead))].filter((other) => isPeer(other, lead)),
    );
    this.#chains = leads.map((lead, i) => {
      const rivals = [
        ...leads.filter((other) => other !== lead),
        ...(this.#peers[i] ?? []).filter((peer) => isRival(peer, lead)),
      ];
      return ancestorsWhile(lead, (at) => at === lead || !rivals.some((rival) => at.contains(rival)));
    });
  }

  hasFound(element: Element): boolean {
    return this.#taken.some((root) => root.contains(element));
  }

  /** The best reading that finds `lead`, and as many as it can of the examples that are yet to be found. */
  takeBestFor(lead: Element): Reading | undefined {
    const chain = this.#chains[this.#leads.indexOf(lead)] ?? [];
    const candidates = new Map(
      chain.flatMap(selectorsInContext).map((candidate) => [candidate.css, candidate]),
    );
    let best: Reading | undefined;
    for (const candidate of candidates.values()) {
      for (const reading of this.#readings(candidate, lead, this.#counterExamples.length)) {
        if (!best || reading.score > best.score) best = reading;
      }
    }
    this.#taken.push(...(best?.roots ?? []));
    return best;
  }

  *#readings(candidate: Candidate, lead: Element, exclusionsLeft: number): Generator<Reading> {
    const all = this.#leads.flatMap((each, i) => {
      const root = this.#chains[i]?.findLast((ancestor) => ancestor.matches(candidate.css));
      return root && !this.hasFound(each) ? [{ root, lead: each }] : [];
    });
    const own = all.filter((sample) => sample.lead === lead);
    if (own.length === 0) return;
    const shared = leadSelectors([...own, ...all.filter((sample) => sample.lead !== lead)]);
    const samples = shared.length > 0 ? all : own;
    const matches = [...lead.ownerDocument.querySelectorAll(candidate.css)];

    const selectors = (shared.length > 0 ? shared : leadSelectors(own)).slice(0, MAX_LEAD_SELECTORS);
    for (const [index, link] of selectors.entries()) {
      const roots = matches.filter((root) => !link.css || root.querySelector(link.css));
      const unwanted = roots.find((root) => this.#counterExamples.some((each) => overlap(root, each)));
      if (!unwanted) {
        const score = this.#worth(roots, samples) * (0.6 + 0.3 * candidate.stability + 0.1 * link.stability);
        yield { rootSelector: candidate.css, leadSelector: link.css, samples, roots, score };
      } else if (index === 0 && exclusionsLeft > 0) {
        const options = exclusions(unwanted, samples, roots);
        // Trying every way for every counter-example would take exponential time.
        const isFirst = exclusionsLeft === this.#counterExamples.length;
        for (const { css, stability } of options.slice(0, isFirst ? MAX_EXCLUSIONS : 1)) {
          const narrowed = { css: candidate.css + css, stability: Math.min(stability, candidate.stability) };
          yield* this.#readings(narrowed, lead, exclusionsLeft - 1);
        }
      }
    }
  }

  #worth(roots: Element[], samples: Sample[]): number {
    const found = new Set(roots);
    const titlesIn = new Map<Element, Element[]>();
    for (const peer of new Set(this.#peers.flat())) {
      for (const root of ancestorsOf(peer).filter((at) => found.has(at))) {
        titlesIn.set(root, [...(titlesIn.get(root) ?? []), peer]);
      }
    }

    let count = 0;
    for (const root of roots) {
      const [title, ...more] = titlesIn.get(root) ?? [];
      const isNested = this.hasFound(root) || ancestorsOf(root).some((at) => at !== root && found.has(at));
      const like = Math.max(
        ...samples.map((sample) => likeness(this.#partsOf(root), this.#partsOf(sample.root))),
      );
      if (isNested || (title && more.some((other) => isRival(other, title)))) count -= 1.5;
      // Any bare link is like any other.
      else if (like >= LIKE_ENOUGH && (title || root.firstElementChild)) count += title ? 1 : 0.4;
      else count += title ? 0.5 : -1;
    }
    const fit = ({ root, lead }: Sample) => {
      const whole = this.#chains[this.#leads.indexOf(lead)]?.at(-1) ?? root;
      if (root === whole) return 1.05;
      // Hiding a bare link would leave its row or its bullet behind.
      return ((this.#lengthOf(root) + 1) / (this.#lengthOf(whole) + 1)) * (root === lead ? 0.6 : 1);
    };
    const coverage = samples.reduce((sum, sample) => sum + fit(sample), 0) / samples.length;
    return Math.max(count, 0.1) * (0.05 + coverage) * (1 + samples.length / this.#leads.length);
  }
}

function remembered<T>(compute: (element: Element) => T): (element: Element) => T {
  const known = new Map<Element, T>();
  return (element) => {
    const value = known.get(element) ?? compute(element);
    known.set(element, value);
    return value;
  };
}

function ancestorsOf(element: Element): Element[] {
  return ancestorsWhile(element, () => true);
}

/** Whether a peer belongs to another result, rather than being a second link in the same one. */
function isRival(peer: Element, lead: Element): boolean {
  if (peer === lead) return false;
  const isHeading = (element: Element) => element.parentElement?.matches("h1, h2, h3, h4") === true;
  const sameTarget = peer.getAttribute("href") === lead.getAttribute("href");
  if (peer.parentElement === lead.parentElement) return !sameTarget && lead.childElementCount > 1;
  return !sameTarget || isHeading(lead) || lead.className !== "";
}

/** Suffixes that rule out `unwanted` and keep the samples. The stablest that lose the fewest others come first. */
function exclusions(unwanted: Element, samples: Sample[], roots: Element[]): Candidate[] {
  const wrap = (elements: Element[], write: (css: string) => string, cost: number) =>
    elements
      .flatMap(selectorsOf)
      .map(({ css, stability }) => ({ css: write(css), stability: stability - cost }));
  const options = [
    ...wrap([unwanted], (css) => `:not(${css})`, 0),
    ...wrap(ancestorsOf(unwanted).slice(1), (css) => `:not(${css} *)`, 0.05),
    ...wrap(selfAndDescendants(unwanted).slice(1, 60), (css) => `:not(:has(${css}))`, 0.1),
  ];
  return [...new Map(options.map((option) => [option.css, option])).values()]
    .filter(({ css }) => samples.every(({ root }) => root.matches(css)))
    .map((option) => ({
      option,
      merit: option.stability + roots.filter((root) => root.matches(option.css)).length / roots.length,
    }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ option }) => option);
}

/** An `extraSelector`, where each result goes on in the siblings after its root, as in a table. */
export function followingRows(roots: Element[]): string | undefined {
  const found = new Set(roots);
  const gaps = roots.flatMap((root) => {
    const rows: Element[] = [];
    let next = root.nextElementSibling;
    for (; next && !found.has(next) && rows.length <= MAX_EXTRA_ROWS; next = next.nextElementSibling)
      rows.push(next);
    return next && found.has(next) ? [rows] : [];
  });
  const [rows = []] = gaps.toSorted((a, b) => a.length - b.length);
  if (gaps.length < roots.length / 2 || !rows.some(textLength)) return undefined;
  const steps = rows.map((row) => ` + ${tagOf(row)}`);
  return steps.map((_, i) => `&${steps.slice(0, i + 1).join("")}`).join(", ");
}
