import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchFirefox } from "./launch.ts";
import type { Web } from "./web.ts";

/** Firefox's first start on a profile takes twice as long as the next, so tests get copies of a started one. */
export class FirefoxProfiles {
  readonly #folder = mkdtempSync(join(tmpdir(), "winnow-profiles-"));
  #started: string | undefined;

  /** A profile that has never held Winnow. */
  async fresh(web: Web): Promise<string> {
    if (!this.#started) {
      const profile = this.#newFolder();
      await (await launchFirefox(web, { profile })).close();
      this.#started = profile;
    }
    const copy = this.#newFolder();
    cpSync(this.#started, copy, { recursive: true });
    return copy;
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, maxRetries: 3 });
  }

  #newFolder(): string {
    return mkdtempSync(join(this.#folder, "profile-"));
  }
}
