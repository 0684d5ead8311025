import browser from "webextension-polyfill";
import { optionsUrl } from "../platform/pages.ts";
import type { Feature } from "./feature.ts";

export const welcome: Feature = {
  handlers: {},
  listen() {
    browser.runtime.onInstalled.addListener(({ reason }) => {
      if (reason === "install") void browser.tabs.create({ url: optionsUrl("welcome") });
    });
  },
};
