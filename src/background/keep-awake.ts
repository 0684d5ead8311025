import browser from "webextension-polyfill";

/** Both browsers stop the background after 30 idle seconds, and only an API call counts as activity. */
export async function keepAwake<T>(work: Promise<T>): Promise<T> {
  const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 15_000);
  try {
    return await work;
  } finally {
    clearInterval(heartbeat);
  }
}
