import "../support/browser.ts";
import { expect, test } from "vitest";
import { MIGRATIONS, openStoredData } from "../../src/background/format.ts";
import { FORMAT_VERSION } from "../../src/platform/stored/backup.ts";
import { browser, stored } from "../support/browser.ts";

const appending =
  (step) =>
  ({ notes }) => ({ notes: `${notes} ${step}` });

test("there is a migration to each format after the first", () => {
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1);
});

test("a fresh profile is marked with the current format", async () => {
  await openStoredData();
  expect([...stored]).toEqual([["format", FORMAT_VERSION]]);
});

test("older data takes the steps that it lacks, in one write, and loses its undo point", async () => {
  stored.set("format", 2).set("notes", "old").set("other", 1).set("undo.point", {});
  await openStoredData([2, 3, 4].map(appending), 4);
  expect(Object.fromEntries(stored)).toMatchObject({
    format: 4,
    notes: "old 3 4",
    other: 1,
    "undo.point": null,
  });
  expect(browser.storage.local.set).toHaveBeenCalledOnce();
});

test("a migration that fails, and data from a newer version, write nothing", async () => {
  stored.set("format", 1);
  const failing = () => JSON.parse("{");
  await expect(openStoredData([appending(2), failing], 3)).rejects.toThrow(SyntaxError);
  stored.set("format", FORMAT_VERSION + 1);
  await expect(openStoredData()).rejects.toThrow("newer version");
  expect(browser.storage.local.set).not.toHaveBeenCalled();
});
