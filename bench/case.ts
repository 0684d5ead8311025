import type { Driver } from "../e2e/support/driver.ts";
import type { Web } from "../e2e/support/web.ts";
import type { Contender, Lineup } from "./contenders.ts";
import type { Report } from "./report.ts";

export interface Run {
  web: Web;
  report: Report;
  rounds: number;
}

/** Three browsers that are subscribed to the same lists, of `size` rules in all. */
export interface Stage extends Run {
  size: number;
  lineup: Lineup<Contender> & { winnow: { driver: Driver } };
}
