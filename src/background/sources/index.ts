import { type FeedSource, mergeSources, withFeedSource } from "../../news/source/edit.ts";
import { applySwitches, parentsOfMine, type Switches } from "../../news/source/list.ts";
import { fileFault, parseSources } from "../../news/source/parse.ts";
import type { sourceMessages } from "../../platform/messages/sources.ts";
import { read, readAll } from "../../platform/storage.ts";
import { mySources, sourceList, sourceSwitches, subscribedSources } from "../../platform/stored/sources.ts";
import { isError } from "../../text/problem.ts";
import type { Feature } from "../feature.ts";
import { transact, writing } from "../store.ts";
import { backup } from "./backup.ts";
import { compileWith } from "./compile.ts";

export const sources: Feature<typeof sourceMessages> = {
  handlers: {
    saveMySources: ({ base, text }) => saveMySources(base, text),
    switchSources: ({ keys, enabled }) => switchSources(keys.map((key) => [key, enabled])),
    addFeedSource,
  },
  prepare: () => transact(() => compileWith({})),
  backup,
};

/** A faulty source may be saved, but not a file that cannot be read at all: that would stop every source. */
async function saveMySources(base: string, text: string): Promise<string> {
  const fault = fileFault(text);
  if (fault) throw new Error(fault);
  let mine = text;
  await transact(async () => {
    mine = mergeSources(base, text, await read(mySources));
    return compileWith({ mine });
  });
  return mine;
}

function switchSources(changes: Switches): Promise<void> {
  return transact(async () => {
    const [list, switches] = await readAll(sourceList, sourceSwitches);
    return [
      writing(sourceSwitches, [...new Map([...switches, ...changes])]),
      writing(sourceList, applySwitches(list, changes)),
    ];
  });
}

async function addFeedSource(feed: FeedSource): Promise<{ key: string }> {
  let key = "";
  await transact(async () => {
    const [before, subscribed] = await readAll(mySources, subscribedSources);
    const parents = parentsOfMine(subscribed);
    const added = withFeedSource(before, feed, parents);
    key = added.key;
    const { value = [], problems } = parseSources(added.text, parents);
    if (!value.some((source) => source.key === key)) throw new Error(problems.findLast(isError)?.message);
    return compileWith({ mine: added.text });
  });
  return { key };
}
