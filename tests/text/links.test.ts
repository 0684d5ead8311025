import { expect, test } from "vitest";
import { destinationOf } from "../../src/text/links.ts";

const TARGET = "https://example.org/a?b=1&c=%C3%A9";
const escaped = encodeURIComponent(TARGET);

test.each([
  `/url?sa=t&q=${escaped}`,
  `https://www.google.co.uk/url?q=&url=${escaped}`,
  `https://www.bing.com/ck/a?!&&p=1&u=a1${Buffer.from(TARGET).toString("base64url")}&ntb=1`,
  `http://www.bing.com/news/apiclick.aspx?url=${escaped}`,
  `//duckduckgo.com/l/?uddg=${escaped}&rut=1`,
  `https://r.search.yahoo.com/_ylt=A/RV=2/RU=${escaped}/RK=2/RS=x-`,
  `/url?q=${encodeURIComponent(`https://duckduckgo.com/l/?uddg=${escaped}`)}`,
])("%s is unwrapped", (link) => {
  expect(destinationOf(link, "https://www.google.com/search?q=x")?.href).toBe(TARGET);
});

test.each([
  "https://www.google.com/goto?url=CAESopaque",
  "http://www.baidu.com/link?url=opaque",
  "https://www.bing.com/ck/a?u=a1%%%",
  "https://www.google.com/url?q=javascript:alert(1)",
  "mailto:someone@example.org",
  "https://*.com/",
])("%s has no destination", (link) => {
  expect(destinationOf(link)).toBeUndefined();
});

test("another site's /url is an ordinary page", () => {
  expect(destinationOf(`https://notgoogle.com/url?q=${escaped}`)?.hostname).toBe("notgoogle.com");
});
