/** Every page of an instance has one of these, whatever its name and theme. Alone here, so the popup stays light. */
export const SEARXNG_SELECTOR =
  'meta[name="generator"][content^="searx" i], link[rel="stylesheet"][href*="/themes/simple/"]';
