import browser from "webextension-polyfill";
import { item, read, readAll } from "../../platform/storage.ts";
import { undoPoint } from "../../platform/stored/backup.ts";
import { KINDS, type Kind, type Subscription, subscriptions } from "../../platform/stored/subscriptions.ts";
import { isMaintained } from "../../platform/subscription-address.ts";
import { createQueue } from "../queue.ts";
import { transact, writing } from "../store.ts";
import { type CopyContent, copyKeysOf, copyText, deleteCopiesExcept, storeCopies } from "./copies.ts";
import type { SubscribedText } from "./kind.ts";
import { kinds } from "./kinds.ts";
import { withProgress } from "./progress.ts";

type Edit = (all: Subscription[]) => Subscription[];

interface Batch {
  edits: Edit[];
  contents: CopyContent[];
  done: Promise<void>;
}

/** For each kind, the `signature` of what is compiled. */
const installed = item<Partial<Record<Kind, string>>>("compiled.subscriptions", {});

/** Whatever writes `subscriptions` takes its turn here. Compiling takes too long for a transaction. */
export const inTurn = createQueue();

let waiting: Batch | undefined;

/**
 * Edits the subscriptions, and resolves when the result is in force. `contents` are the new copies that
 * the edit refers to. Edits that arrive during a compilation share the next one.
 */
export function changeSubscriptions(edit: Edit, contents: CopyContent[] = []): Promise<void> {
  if (!waiting) {
    const batch: Batch = {
      edits: [],
      contents: [],
      done: inTurn(() => {
        waiting = undefined;
        return apply(batch);
      }),
    };
    waiting = batch;
  }
  waiting.edits.push(edit);
  waiting.contents.push(...contents);
  return waiting.done;
}

export function changeSubscription(
  id: string,
  edit: (one: Subscription) => Partial<Subscription>,
  contents?: CopyContent[],
): Promise<void> {
  const editAll: Edit = (all) => all.map((one) => (one.id === id ? { ...one, ...edit(one) } : one));
  return changeSubscriptions(editAll, contents);
}

async function apply({ edits, contents }: Batch): Promise<void> {
  await storeCopies(contents);
  const [before, signatures] = await readAll(subscriptions, installed);
  const after = edits.reduce((all, edit) => edit(all), before);

  for (const kind of KINDS) {
    const ofKind = after.filter((one) => one.kind === kind);
    if (signature(ofKind) !== (signatures[kind] ?? "")) await install(kind, ofKind, contents);
    else if (JSON.stringify(ofKind) !== JSON.stringify(before.filter((one) => one.kind === kind))) {
      await transact(async () => [await replacingKind(kind, ofKind)]);
    }
  }
  await deleteCopiesExcept([...copyKeysOf(after), ...((await read(undoPoint))?.copies ?? [])]);
}

async function install(kind: Kind, wanted: Subscription[], fresh: CopyContent[]): Promise<void> {
  const texts: SubscribedText[] = [];
  const lost = new Set<string>();
  for (const { id, key } of inForce(wanted)) {
    const text = fresh.find((content) => content.key === key)?.text ?? (await copyText(key));
    if (text === undefined) lost.add(id);
    else texts.push({ id, text });
  }
  const ofKind = wanted.map((one) =>
    lost.has(one.id) ? { ...one, copy: undefined, validators: undefined, checkedAt: undefined } : one,
  );

  await withProgress({ kind, stage: "compiling" }, (report) =>
    kinds[kind].install(
      texts,
      (compiled) =>
        transact(async () => [
          ...(await compiled()),
          await replacingKind(kind, ofKind),
          writing(installed, { ...(await read(installed)), [kind]: signature(ofKind) }),
        ]),
      (fraction) => report("compiling", fraction),
    ),
  );
}

async function replacingKind(kind: Kind, ofKind: Subscription[]) {
  const others = (await read(subscriptions)).filter((one) => one.kind !== kind);
  return writing(subscriptions, [...others, ...ofKind]);
}

/** In order of priority: a file that the user chose comes before the maintained definitions. */
function inForce(ofKind: Subscription[]): { id: string; key: string }[] {
  return ofKind
    .toSorted((a, b) => Number(isMaintained(a)) - Number(isMaintained(b)))
    .flatMap(({ id, enabled, copy }) => (enabled && copy ? [{ id, key: copy.key }] : []));
}

/** Differs whenever compiling would: for other copies, and for another version of the compiler. */
function signature(ofKind: Subscription[]): string {
  const copies = inForce(ofKind).map(({ id, key }) => `${id}:${key}`);
  return copies.length > 0 ? [browser.runtime.getManifest().version, ...copies].join(" ") : "";
}
