/** The source of a call to `script`, for a page to run. The transpiler wraps named functions in `__name`. */
export function sourceOf<Args extends unknown[]>(script: (...args: Args) => unknown, ...args: Args): string {
  return `((__name) => (${script})(...${JSON.stringify(args)}))((f) => f)`;
}

/** Runs `script` in a page of Playwright's or Puppeteer's. */
export function runIn<Args extends unknown[], Result>(
  page: { evaluate(source: string): Promise<unknown> },
  script: (...args: Args) => Result,
  ...args: Args
): Promise<Awaited<Result>> {
  return page.evaluate(sourceOf(script, ...args)) as Promise<Awaited<Result>>;
}
