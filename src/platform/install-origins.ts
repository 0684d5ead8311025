/** The sites that the install prompt names. All others are granted later, by the user's click. */
export const INSTALL_ORIGINS = [
  "https://www.google.com/*",
  "https://www.bing.com/*",
  "https://duckduckgo.com/*",
  "https://html.duckduckgo.com/*",
  "https://lite.duckduckgo.com/*",
];
