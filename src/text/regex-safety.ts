import { RegExpParser } from "@eslint-community/regexpp";
import { type Automaton, buildAutomaton, type State } from "./regex-safety-automaton.ts";

/*
 * A backtracking engine is slow when two paths through a regex read the same text and meet again, because it
 * then does all that follows once for each. Where they meet tells how slow:
 *
 *   (a|aa)+    they part and meet within one loop: the work doubles with each turn
 *   .*.*x      one enters a loop that the other is in: the work is multiplied by the text's length
 *   (a|a)b     they meet outside loops: the work is doubled once
 */

/** Costs are in doublings of the work. A loop such as `.*` can take over anywhere; most need a cue. */
const WIDE_LOOP_COST = 6;
const NARROW_LOOP_COST = 3.5;
/** A loop's cost is a guess at a typical text. A choice that leads nowhere new doubles the work on every text. */
const FORK_COST = 1.5;
const MAX_COST = 17;

/** The analysis gives up after this much work, which keeps it linear in the size of a file. */
const BASE_STEPS = 50_000;
const STEPS_PER_CHARACTER = 100;

const EXPONENTIAL =
  "This regex can backtrack exponentially and hang a page: a repeated part matches the same text in several ways";
const POLYNOMIAL =
  "This regex can backtrack for long enough to hang a page: too many of its parts compete for the same text";
const TOO_COMPLEX = "This regex is too complex to check for runaway backtracking: split it into simpler ones";

/** Why running this regex could hang a page, if it could. Syntax errors are left to `new RegExp`. */
export function regexHazard(source: string, flags = ""): string | undefined {
  if (!/[*+?{|]/.test(source)) return undefined;
  let steps = BASE_STEPS + STEPS_PER_CHARACTER * source.length;
  const spend = (amount: number) => {
    steps -= amount;
    if (steps < 0) throw new RangeError("Out of steps");
  };

  try {
    const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
    const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode);
    // A group can turn flags on for itself, as in `(?i:…)`.
    const widest = /\(\?[ims]+[:-]/.test(source) ? `${flags.replace(/[is]/g, "")}is` : flags;
    const automaton = buildAutomaton(pattern, widest, spend);
    const inLoops = automaton.states.filter((state) => state.loop);
    if (findMeetings(inLoops, (from, to) => from.loop === to.loop, spend).size > 0) return EXPONENTIAL;
    const meetings = findMeetings([automaton.start], () => true, spend);
    return worstCost(automaton, meetings) > MAX_COST ? POLYNOMIAL : undefined;
  } catch (thrown) {
    // Nesting too deep for the stack is a RangeError too.
    return thrown instanceof SyntaxError ? undefined : TOO_COMPLEX;
  }
}

/** For each state where paths meet, the pairs of states that they come from. */
type Meetings = Map<State, [State, State][]>;

/** Walks all pairs of paths that leave one of `origins` together and read the same text. */
function findMeetings(
  origins: State[],
  mayStep: (from: State, to: State) => boolean,
  spend: (steps: number) => void,
): Meetings {
  const meetings: Meetings = new Map();
  const pairs = new Map<number, [State, State]>();
  const visit = (a: State, b: State) =>
    pairs.set(Math.min(a.id, b.id) * 2 ** 24 + Math.max(a.id, b.id), [a, b]);

  const known = new Map<State, Steps>();
  const stepsFrom = (from: State) => {
    const steps = known.get(from) ?? groupSteps([...from.next.keys()].filter((to) => mayStep(from, to)));
    known.set(from, steps);
    return steps;
  };

  for (const origin of origins) visit(origin, origin);
  for (const [one, other] of pairs.values()) {
    const [a, b] = stepsFrom(one).all.size <= stepsFrom(other).all.size ? [one, other] : [other, one];
    for (const [takesA, targetsA] of stepsFrom(a).all) {
      for (const [takesB, targetsB] of rivalsOf(takesA, stepsFrom(b))) {
        spend(1);
        if ((takesA & takesB) === 0n) continue;
        spend(targetsA.length * targetsB.length);
        for (const toA of targetsA) {
          for (const toB of targetsB) visit(toA, toB);
          if (takesA === takesB && b.next.has(toA) && (a !== b || a.next.get(toA) !== 1)) {
            meetings.get(toA)?.push([a, b]) ?? meetings.set(toA, [[a, b]]);
          }
        }
      }
    }
  }
  return meetings;
}

/** A state's successors by what they take, so that a thousand alternatives do not cost a million comparisons. */
interface Steps {
  all: Map<bigint, State[]>;
  /** Those that take several characters. */
  classes: [bigint, State[]][];
}

function groupSteps(targets: State[]): Steps {
  const all = new Map<bigint, State[]>();
  for (const target of targets) all.get(target.takes)?.push(target) ?? all.set(target.takes, [target]);
  return { all, classes: [...all].filter(([takes]) => !isOneCharacter(takes)) };
}

/** The steps that may share a character with `takes`. */
function rivalsOf(takes: bigint, { all, classes }: Steps): Iterable<[bigint, State[]]> {
  return isOneCharacter(takes) ? [[takes, all.get(takes) ?? []], ...classes] : all;
}

function isOneCharacter(takes: bigint): boolean {
  return (takes & (takes - 1n)) === 0n;
}

/** The greatest sum of the costs of the meetings along one path. A loop counts as one stop. */
function worstCost({ states, certain }: Automaton, meetings: Meetings): number {
  const stopOf = (state: State) => state.loop ?? state;
  const raise = (costs: Map<object, number>, state: State, cost: number) =>
    costs.set(stopOf(state), Math.max(cost, costs.get(stopOf(state)) ?? 0));

  const own = new Map<object, number>();
  for (const [state, pairs] of meetings) {
    if (!certain.has(state)) raise(own, state, meetingCost(state, pairs));
  }

  // Paths run in the order of the source, except that a loop leads back to the lookarounds inside it.
  const before = new Map<object, number>();
  let worst = 0;
  for (let isSettled = false; !isSettled && worst <= MAX_COST; ) {
    isSettled = true;
    for (const state of states) {
      const cost = (before.get(stopOf(state)) ?? 0) + (own.get(stopOf(state)) ?? 0);
      for (const next of state.next.keys()) {
        if (stopOf(next) === stopOf(state) || cost <= (before.get(stopOf(next)) ?? 0)) continue;
        raise(before, next, cost);
        if (next.id < state.id) isSettled = false;
      }
      worst = Math.max(worst, cost);
    }
  }
  return worst;
}

function meetingCost(state: State, pairs: [State, State][]): number {
  const isInside = (source: State) => state.loop !== undefined && source.loop === state.loop;
  const waysFrom = (source: State) => source.next.get(state) ?? 0;
  const arriving = new Map<State, number>();
  let cost = 0;
  for (const [a, b] of pairs) {
    if (isInside(a) || isInside(b)) {
      cost = Math.max(cost, state.wide && a.wide && b.wide ? WIDE_LOOP_COST : NARROW_LOOP_COST);
    }
    // A path that leaves a loop was paid for when it entered.
    const company = a === b || a.loop || b.loop ? 0 : 1;
    arriving.set(a, (arriving.get(a) ?? waysFrom(a)) + company * waysFrom(b));
    arriving.set(b, (arriving.get(b) ?? waysFrom(b)) + company * waysFrom(a));
  }
  for (const ways of arriving.values()) cost = Math.max(cost, FORK_COST * Math.log2(ways));
  return cost;
}
