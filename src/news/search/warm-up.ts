import { readHeadlines } from "../query.ts";
import type { Source } from "../source/source.ts";

const ADDRESS = "https://example.org/";
const FEED = `<rss><channel><item><title>A</title><link>${ADDRESS}</link>
  <pubDate>Thu, 12 Mar 2026 09:30:00 GMT</pubDate><description>&lt;p>B</description></item></channel></rss>`;

/**
 * Reads a made-up feed as if `source` had sent it. The first reply costs several times as much as the
 * others, in compiling and in month names, and this pays for that while the real ones are on their way.
 */
export async function warmUp(source: Source): Promise<void> {
  const reply = { url: ADDRESS, contentType: "", bytes: new TextEncoder().encode(FEED) };
  await readHeadlines({ ...source, headlinesUrl: ADDRESS }, { transport: async () => reply });
}
