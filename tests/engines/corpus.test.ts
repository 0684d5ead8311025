import { describe, expect, test } from "vitest";
import { changeEnvironment, DEFAULT_ENVIRONMENT } from "../../src/engines/config/environment.ts";
import { parseConfiguration } from "../../src/engines/config/parse.ts";
import { selectEngines } from "../../src/engines/config/select.ts";
import { parseDescription } from "../../src/engines/opensearch/parse.ts";
import { searchRequest, suggestionsRequest } from "../../src/engines/opensearch/request.ts";
import { decodeText } from "../../src/text/decode.ts";
import { corpusBytes, corpusManifest, corpusText, hasCorpus } from "../support/corpus.ts";

describe.skipIf(!hasCorpus)("real descriptions", () => {
  const read = (file, from) => parseDescription(decodeText(corpusBytes("opensearch", file)).text, from);
  const files = corpusManifest("opensearch");

  test("give the requests that Firefox builds", () => {
    let requests = 0;
    for (const { file, firefox } of files.filter(({ firefox }) => firefox.accepted)) {
      const { engine } = read(file).value;
      expect.soft([engine.name, engine.updateUrl], file).toEqual([firefox.name, firefox.updateUrl]);
      if (firefox.searchFormDeclared) expect.soft(engine.searchForm, file).toBe(firefox.searchForm);
      for (const [build, expected] of [
        [searchRequest, firefox.searches],
        [suggestionsRequest, firefox.suggestions ?? {}],
      ]) {
        for (const [terms, request] of Object.entries(expected)) {
          expect.soft(build(engine, terms, { locale: "en-US" }), file).toEqual(request);
          requests++;
        }
      }
    }
    expect(requests).toBeGreaterThan(300);
  });

  test("that Firefox refuses are read, as an engine or else as a feed", () => {
    for (const { file, firefox } of files.filter(({ firefox }) => !firefox.accepted)) {
      const { value } = read(file, { url: "https://site.example/opensearch.xml" });
      expect(value.engine !== undefined, file).toBe(!firefox.error.includes("Missing text/html"));
    }
  });
});

describe.skipIf(!hasCorpus)("real configurations", () => {
  test("give the expected engines, order and defaults in every environment", () => {
    const dumps = corpusManifest("search-config").filter(({ expected }) => expected);
    expect(dumps).not.toEqual([]);
    for (const { file, expected } of dumps) {
      const { value, problems } = parseConfiguration(corpusText("search-config", file));
      expect.soft(problems, file).toEqual([]);
      for (const { env, ...outcome } of JSON.parse(corpusText("search-config", expected))) {
        const selection = selectEngines(value, changeEnvironment(DEFAULT_ENVIRONMENT, env));
        const named = (choice) => (choice ? { id: choice.id, locale: choice.locale } : null);
        expect(
          {
            engines: selection.engines.map((one) => ({
              ...named(one),
              telemetryId: one.telemetryId ?? null,
            })),
            default: named(selection.default),
            privateDefault: named(selection.privateDefault),
          },
          `${file} ${JSON.stringify(env)}`,
        ).toEqual(outcome);
      }
    }
  });
});
