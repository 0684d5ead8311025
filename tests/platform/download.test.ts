import "../support/browser.ts";
import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { download } from "../../src/platform/download.ts";
import { browser } from "../support/browser.ts";

const maxBytes = 1024;

async function serving(answer) {
  const server = createServer((request, response) => answer(response, request));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/list.txt`;
}

const failureOf = (url, options) => download(url, { maxBytes, ...options }).catch((error) => error);

beforeEach(() => void vi.stubGlobal("navigator", { onLine: true }));
afterEach(() => void vi.useRealTimers());

test("a download gives the bytes and validators, and reports its progress", async () => {
  const headers = { etag: '"1"', "last-modified": "then", "content-type": "text/plain", "content-length": 3 };
  const url = await serving((response) => response.writeHead(200, headers).end("abc"));
  const onProgress = vi.fn();
  expect(await download(url, { maxBytes, onProgress })).toEqual({
    url,
    unchanged: false,
    bytes: new TextEncoder().encode("abc"),
    contentType: "text/plain",
    validators: { etag: '"1"', lastModified: "then" },
  });
  expect(onProgress).toHaveBeenLastCalledWith(3, 3);
});

test("validators are sent only with permission, since they would need a preflight", async () => {
  const validators = { etag: '"1"', lastModified: "then" };
  const url = await serving((response, { headers }) => {
    const isCurrent = headers["if-none-match"] === '"1"' && headers["if-modified-since"] === "then";
    response.writeHead(isCurrent ? 304 : 200).end();
  });
  expect(await download(url, { maxBytes, validators })).toMatchObject({ unchanged: true, validators });
  browser.permissions.contains.mockResolvedValue(false);
  expect(await download(url, { maxBytes, validators })).toMatchObject({ unchanged: false });
});

test.each([
  [304, {}, undefined],
  [404, {}, undefined],
  [429, { "retry-after": "120" }, 120_000],
  [503, { "retry-after": "Mon, 05 Jan 2015 10:00:00 GMT" }, 0],
  [503, { "retry-after": "soon" }, undefined],
])("status %i with %o is a failure", async (status, headers, retryAfterMs) => {
  const url = await serving((response) => response.writeHead(status, headers).end());
  expect(await failureOf(url)).toMatchObject({ reason: "status", status, retryAfterMs });
});

test.each([
  ["announced", { "content-length": maxBytes + 1 }, "a"],
  ["endless", {}, "a".repeat(maxBytes + 1)],
  ["compressed", { "content-encoding": "gzip" }, gzipSync("a".repeat(100_000))],
])("an %s body past the limit is refused, and its connection closed", async (_, headers, start) => {
  let closed: Promise<unknown> | undefined;
  const url = await serving((response) => {
    closed = once(response, "close");
    response.writeHead(200, headers).write(start);
  });
  expect(await failureOf(url)).toMatchObject({
    reason: "tooLarge",
    message: "The reply is larger than 1 KB",
  });
  await closed;
});

test.each([[{}], [{ "content-length": 100 }]])("a body that is cut off is a failure: %o", async (headers) => {
  const url = await serving((response) =>
    response.writeHead(200, headers).write("a", () => response.destroy()),
  );
  expect(await failureOf(url)).toMatchObject({ reason: "cutOff" });
});

test("a server that falls silent is given up before the deadline", async () => {
  const url = await serving((response) => response.writeHead(200).write("a"));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const failure = await failureOf(url, { onProgress: () => vi.advanceTimersByTime(20_000) });
  expect(failure).toMatchObject({ reason: "timeout", message: expect.stringContaining("in 20 seconds") });
});

test("the deadline and the caller's signal each end a download", async () => {
  const url = await serving(() => {});
  expect(await failureOf(url, { timeoutMs: 10 })).toMatchObject({ reason: "timeout" });
  expect(await failureOf(url, { signal: AbortSignal.abort("cancelled") })).toBe("cancelled");
});

test("a failure to connect names the likeliest cause", async () => {
  const url = await serving((response) => response.destroy());
  expect((await failureOf(url)).message).toContain("could not be reached");
  browser.permissions.contains.mockResolvedValue(false);
  expect((await failureOf(url)).message).toContain("no permission to read 127.0.0.1");
  vi.stubGlobal("navigator", { onLine: false });
  expect((await failureOf(url)).message).toBe("The browser is offline");
});

test("only http and https addresses are downloaded", async () => {
  expect(await failureOf("data:text/plain,a.example")).toMatchObject({ reason: "address" });
});
