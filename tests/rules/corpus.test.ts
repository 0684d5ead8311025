import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseRuleLine } from "../../src/rules/parse.ts";
import { corpusManifest, corpusPath, corpusText, hasCorpus } from "../support/corpus.ts";
import { judgeWith, nameOf } from "./support.ts";

describe.skipIf(!hasCorpus)("real lists", () => {
  const files = corpusManifest("rules").map(({ file }) => file);
  const probed = files.filter((file) => existsSync(corpusPath("rules", `${file}.probes.jsonl`)));

  test.each(probed)("every probe of %s gets its verdict", async (file) => {
    const judge = await judgeWith(corpusText("rules", file));
    const probes = corpusText("rules", `${file}.probes.jsonl`)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(probes.map((probe) => ({ ...probe, verdict: nameOf(judge(probe.url, probe.props)) }))).toEqual(
      probes,
    );
  });

  test("no rule is lost to the regex check", () => {
    const lines = files.flatMap((file) => {
      const text = corpusText("rules", file);
      return (file.endsWith(".json") ? JSON.parse(text).blacklist : text).split("\n");
    });
    const messages = lines.flatMap((line) => parseRuleLine(line).problems.map(({ message }) => message));
    expect(lines.filter((line) => /^(title)?\//.test(line)).length).toBeGreaterThan(1000);
    expect(messages.filter((message) => /backtrack|wildcards/.test(message))).toEqual([]);
  });
});
