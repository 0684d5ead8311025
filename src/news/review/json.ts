import { z } from "zod";
import { parseJson } from "../../text/json.ts";
import { webUrl } from "../../text/links.ts";
import { errorAt, type Parsed, START } from "../../text/problem.ts";
import { MB } from "../../text/size.ts";
import { newestFirst } from "../article.ts";
import type { Story } from "../search/merge.ts";
import { isoTime, REVIEW_FORMAT, REVIEW_VERSION, type Review } from "./review.ts";

export const MAX_REVIEW_BYTES = 30 * MB;
const MAX_PROBLEMS = 100;

export function toJson({ title, terms, created, stories }: Review): string {
  const articles = stories.map(({ id: _, time, ...story }) => ({
    ...story,
    date: time === undefined ? undefined : isoTime(time),
  }));
  const file = { format: REVIEW_FORMAT, version: REVIEW_VERSION, title, terms, created: isoTime(created) };
  return `${JSON.stringify({ ...file, articles }, null, 2)}\n`;
}

const text = z.string("must be text");
const address = text.transform((given) => webUrl(given)?.href).pipe(z.string("must be an http(s) address"));
const time = text.transform(Date.parse).pipe(z.number().min(Date.UTC(1500)).max(Date.UTC(2500)));
const source = z.object({ key: text, name: text }, "must have a key and a name");
/** A faulty detail is dropped, and its article kept. */
const detail = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

const articleSchema = z.object(
  {
    title: text.min(1, "must not be empty"),
    url: address,
    source,
    sources: detail(z.array(source).min(1)),
    date: detail(time),
    author: detail(text),
    excerpt: detail(text),
    publisher: detail(z.object({ name: text, url: detail(address) })),
    image: detail(z.object({ src: address, alt: detail(text), title: detail(text) })),
  },
  "must be an object",
);

const fileSchema = z.object({
  format: z.literal(REVIEW_FORMAT),
  version: z.number(),
  title: text.catch(""),
  terms: text.catch(""),
  created: time.catch(() => Date.now()),
  articles: z.array(z.unknown()),
});

/** Opens what `toJson` wrote. A faulty article loses no other. */
export function parseReview(json: string): Parsed<Review> {
  const { value: document, problems } = parseJson(json);
  if (!document) return { value: undefined, problems };
  const refuse = (message: string) => ({ value: undefined, problems: [errorAt(START, message)] });
  const { data: file } = fileSchema.safeParse(document.data);
  if (!file) return refuse("This is not a press review that Winnow exported as JSON");
  if (file.version > REVIEW_VERSION) return refuse("This press review is from a newer version of Winnow");

  const stories: Story[] = [];
  for (const [index, entry] of file.articles.entries()) {
    const { data, error } = articleSchema.safeParse(entry);
    if (data) {
      const { date, sources = [data.source], ...article } = data;
      stories.push({ ...article, time: date, sources, id: String(index) });
    } else if (problems.length < MAX_PROBLEMS) {
      const { path = [], message = "" } = error.issues[0] ?? {};
      const cause = `Article ${index + 1} is left out: ${path.join(".") || "it"} ${message}`;
      problems.push(errorAt(document.locate(["articles", index, ...path]), cause));
    }
  }
  const { title, terms, created } = file;
  return { value: { title, terms, created, stories: stories.sort(newestFirst) }, problems };
}
