// web-ext ships no types. Its commands take the options of its command line, in camel case.
declare module "web-ext" {
  export const cmd: { run(options: Record<string, unknown>): Promise<unknown> };
}
