import type { Source } from "../source/source.ts";

/**
 * Cookies are for carrying a token step's session to the search, which only works within one site.
 * Across sites, they would let a definition read a page as the logged-in user and post it elsewhere.
 */
export async function usesCookies({ token, search }: Source): Promise<boolean> {
  if (!token || !search) return false;
  const [first, second] = [new URL(token.request.url).hostname, new URL(search.url).hostname];
  if (first === second) return true;
  const { getDomain } = await import("tldts");
  const siteOf = (host: string) => getDomain(host, { allowPrivateDomains: true }) ?? host;
  return siteOf(first) === siteOf(second);
}
