import { DEFAULT_ENVIRONMENT } from "../engines/config/environment.ts";
import { parseDescription } from "../engines/opensearch/parse.ts";
import { searchRequest, suggestionsRequest } from "../engines/opensearch/request.ts";
import { webUrl } from "../text/links.ts";
import { MAX_XML_SIZE } from "../text/xml.ts";
import { readInput } from "./input.ts";
import { printable, printJson, reportProblems } from "./output.ts";
import { InputError, readArguments, UsageError, type Verb } from "./verb.ts";

export const url: Verb = {
  usage: "FILE.xml QUERY [--locale L] [--base URL] [--suggestions] [--json]",
  summary: "Print the request that an OpenSearch description makes for a query",
  details: `  --locale L     the value of {language}; ${DEFAULT_ENVIRONMENT.locale} unless given
  --base URL     the file's own address, which relative templates need
  --suggestions  the request for suggestions instead of results
  --json         print {method, url, body}, where body is null for a GET

A GET is printed as its address. A POST is printed as POST and its address, then its body.`,
  async run(args) {
    const { values, positionals } = readArguments(
      args,
      {
        locale: { type: "string", default: DEFAULT_ENVIRONMENT.locale },
        base: { type: "string" },
        suggestions: { type: "boolean" },
        json: { type: "boolean" },
      },
      [2, 2],
    );
    const [path = "", terms = ""] = positionals;
    if (values.base !== undefined && !webUrl(values.base))
      throw new UsageError("--base is not an http(s) address");

    const input = await readInput(path, MAX_XML_SIZE);
    const { value, problems } = parseDescription(input.text, { url: values.base });
    reportProblems(path, [...input.problems, ...problems]);
    if (!value?.engine) return 1;

    const request = (values.suggestions ? suggestionsRequest : searchRequest)(value.engine, terms, values);
    if (!request) throw new InputError(`${path} has no Url for suggestions`);
    if (values.json) printJson({ ...request, body: request.body ?? null });
    else if (request.body === undefined) console.log(request.url);
    else console.log(`POST ${request.url}\n${printable(request.body)}`);
    return 0;
  },
};
