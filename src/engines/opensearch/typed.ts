import { isKnownCharset } from "../../text/encode.ts";
import { errorAt, type Parsed, START } from "../../text/problem.ts";
import type { Endpoint, Engine } from "../engine.ts";
import type { TypedEngine } from "../settings.ts";
import { takesTerms } from "./endpoints.ts";
import { webTemplate } from "./template.ts";

/** An engine as a user types it. `%s` stands for the terms, and `postData`, as in `q=%s`, makes it a POST. */
export function parseTypedEngine(typed: TypedEngine): Parsed<Engine> {
  const refuse = (message: string) => ({ value: undefined, problems: [errorAt(START, message)] });
  const name = typed.name.trim();
  const charset = typed.charset?.trim() || "UTF-8";
  const results = endpointOf(typed.template, typed.postData);
  const wantsSuggestions = typed.suggestionsTemplate?.trim();
  const suggestions = wantsSuggestions ? endpointOf(wantsSuggestions) : undefined;
  if (!name) return refuse("The engine needs a name");
  if (!results) return refuse("The search address must start with https:// or http://");
  if (!takesTerms(results)) return refuse("Put %s where the search terms go");
  if (wantsSuggestions && !(suggestions && takesTerms(suggestions))) {
    return refuse("The suggestions address must be an http(s) address with %s for the terms");
  }
  if (!isKnownCharset(charset)) return refuse(`The encoding ${charset} is unknown`);
  return { value: { name, charset, results, suggestions }, problems: [] };
}

function endpointOf(address: string, postData = ""): Endpoint | undefined {
  const standard = (text: string) => text.trim().replace(/%s|\{\}/g, "{searchTerms}");
  const template = standard(address);
  const params = (standard(postData).match(/[^&]+/g) ?? []).map((pair) => {
    const [name = "", ...value] = pair.split("=");
    return { name, value: value.join("=") };
  });
  if (!webTemplate(template)) return undefined;
  return { method: params.length ? "POST" : "GET", template, params };
}
