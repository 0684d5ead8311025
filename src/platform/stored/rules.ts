import { item } from "../storage.ts";

export const myRules = item<string>("myRules", "");

/** The `list` of a verdict that comes from `myRules`. Any other is a subscription's id. */
export const MY_RULES = "mine";
