import { requestOrigins } from "../platform/permissions.ts";
import { useAction } from "./hooks.ts";

/** `allow` asks for hosts at a click. If the user refuses, `error` is `refusal`. */
export function useAllow(refusal: string): {
  allow(origins: string[]): Promise<void>;
  error: string | undefined;
} {
  const { run, error } = useAction();
  const allow = (origins: string[]) =>
    run(async () => {
      if (!(await requestOrigins(origins))) throw new Error(refusal);
    });
  return { allow, error };
}
