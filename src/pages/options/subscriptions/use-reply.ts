import { messageOf } from "../../../text/problem.ts";
import { useLoaded } from "../../../ui/hooks.ts";

/** What `ask` resolves with, or else why it failed. Neither while it runs. */
export function useReply<T>(ask: () => Promise<T>, inputs: unknown[]): { value?: T; error?: string } {
  const settle = () =>
    ask().then(
      (value) => ({ value }),
      (thrown: unknown) => ({ error: messageOf(thrown) }),
    );
  return useLoaded(settle, inputs) ?? {};
}
