const files = import.meta.glob<string>("../../builtin-serpinfo/*.yml", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The definitions that come with Winnow. An id is its file's name. */
export const BUILTIN_SERPINFO: { id: string; text: string }[] = Object.entries(files).map(([path, text]) => ({
  id: path.slice(path.lastIndexOf("/") + 1, -".yml".length),
  text,
}));
