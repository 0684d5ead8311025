import { createStore, get } from "idb-keyval";
import { read } from "../../platform/storage.ts";
import { subscriptions } from "../../platform/stored/subscriptions.ts";

const store = createStore("copies", "copies");

/** The text of the copy in force. */
export async function subscribedText(id: string): Promise<string | undefined> {
  const copy = (await read(subscriptions)).find((subscription) => subscription.id === id)?.copy;
  return copy && get<string>(copy.key, store);
}
