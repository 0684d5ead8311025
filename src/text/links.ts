/** `address` as an absolute URL, if it is an http(s) one. */
export function webUrl(address: string, base?: string | URL): URL | undefined {
  try {
    const url = new URL(address, base);
    // No host has a star in it, and in a permission it would stand for every site.
    const isWeb = (url.protocol === "https:" || url.protocol === "http:") && !/\*|%2a/i.test(url.hostname);
    return isWeb ? url : undefined;
  } catch {
    return undefined;
  }
}

interface Redirector {
  host: RegExp;
  path: RegExp;
  /** The wrapped address. Absent where links are opaque. */
  target?(url: URL): string | null | undefined;
}

const parameter =
  (...names: string[]) =>
  (url: URL) =>
    names.map((name) => url.searchParams.get(name)).find((value) => value && /^https?:/i.test(value));

const GOOGLE = /(^|\.)google\.(com?\.)?[a-z]{2,3}$/;
const BING = /(^|\.)bing\.com$/;

const REDIRECTORS: Redirector[] = [
  { host: GOOGLE, path: /^\/(news\/|scholar_)?url$/, target: parameter("url", "q") },
  { host: GOOGLE, path: /^\/imgres$/, target: parameter("imgrefurl") },
  { host: GOOGLE, path: /^\/(goto|aclk)$/, target: parameter("adurl", "url") },
  { host: /(^|\.)googleadservices\.com$/, path: /\/aclk$/ },
  { host: BING, path: /^\/ck\/a$/, target: bingTarget },
  { host: BING, path: /^\/news\/apiclick\.aspx$/, target: parameter("url") },
  { host: BING, path: /^\/acli?c?k$/ },
  { host: /(^|\.)duckduckgo\.com$/, path: /^\/(l\/?|y\.js)$/, target: parameter("uddg") },
  { host: /(^|\.)search\.yahoo\.com$/, path: /\/RU=/, target: yahooTarget },
  { host: /(^|\.)(baidu|sogou)\.com$/, path: /^\/(link|baidu\.php)$/, target: parameter("url") },
  { host: /^m\.baidu\.com$/, path: /\/tc$/ },
  { host: /(^|\.)(ya\.ru|yandex\.[a-z.]{2,6})$/, path: /^\/(an\/)?(count|clck|redir)\// },
];

const MAX_HOPS = 4;

/**
 * Where a link really leads: resolved against `base`, with search engines' redirects unwrapped.
 * Undefined for a link that is not http(s), and for a redirect that hides its target.
 */
export function destinationOf(link: string, base?: string | URL): URL | undefined {
  let url = webUrl(link, base);
  for (let hop = 0; url && hop < MAX_HOPS; hop++) {
    const { hostname, pathname } = url;
    const redirector = REDIRECTORS.find(({ host, path }) => host.test(hostname) && path.test(pathname));
    if (!redirector) return url;
    try {
      url = webUrl(redirector.target?.(url) ?? "");
    } catch {
      return undefined;
    }
  }
  return undefined;
}

/** `u` is `a1` and then the address in URL-safe base 64. */
function bingTarget(url: URL): string | undefined {
  const encoded = url.searchParams.get("u");
  if (!encoded?.startsWith("a1")) return undefined;
  const binary = atob(encoded.slice(2).replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder().decode(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}

function yahooTarget(url: URL): string {
  return decodeURIComponent(url.pathname.match(/\/RU=([^/]*)/)?.[1] ?? "");
}
