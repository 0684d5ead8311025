import { missingOrigins, onPermissionsChanged } from "../platform/permissions.ts";
import { useLoaded } from "./hooks.ts";

/** Which of `origins` Winnow may not read, kept current. */
export function useMissingOrigins(origins: string[]): string[] | undefined {
  return useLoaded(() => missingOrigins(origins), [origins.join()], onPermissionsChanged);
}
