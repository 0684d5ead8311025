import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesWildcard } from "../../src/text/wildcard.ts";

const of = (...letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });

test("a wildcard agrees with the equivalent regex", () => {
  fc.assert(
    fc.property(of("a", "/", "*"), of("a", "/"), (pattern, text) => {
      expect(matchesWildcard(pattern, text)).toBe(
        new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(text),
      );
    }),
    { numRuns: 2000 },
  );
});

test("a question mark is literal", () => {
  expect(matchesWildcard("/search?*", "/search?q=1")).toBe(true);
  expect(matchesWildcard("/search?*", "/searchXq")).toBe(false);
});
