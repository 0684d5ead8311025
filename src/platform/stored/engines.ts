import type { Lineup } from "../../engines/lineup.ts";
import type { EngineSettings } from "../../engines/settings.ts";
import { item } from "../storage.ts";

export const engineSettings = item<EngineSettings>("engineSettings", {
  installed: [],
  added: [],
  order: [],
  hidden: [],
  keywords: [],
  suggest: true,
  suggestInPrivate: false,
  environment: {},
});

/** Derived from the settings and written with them, so that the popup has nothing to work out. */
export const engineLineup = item<Lineup | undefined>("engineLineup", undefined);
