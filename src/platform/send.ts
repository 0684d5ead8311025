import type { Failure, ReplyOf, RequestOf } from "./messages/define.ts";
import type { Messages } from "./messages/index.ts";
import { native } from "./native.ts";

/** Asks the background, and rejects with its reason if it refuses or fails. */
export async function send<Type extends keyof Messages>(
  type: Type,
  request: RequestOf<Messages[Type]>,
): Promise<ReplyOf<Messages[Type]>> {
  const reply: unknown = await native.runtime.sendMessage({ ...request, type });
  const failure = (reply as Partial<Failure> | null | undefined)?.failure;
  if (typeof failure === "string") throw new Error(failure);
  return (reply ?? undefined) as ReplyOf<Messages[Type]>;
}
