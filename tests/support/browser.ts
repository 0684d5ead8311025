// Just enough of the extension API for a module that only reads strings and storage. Import it first.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { beforeEach, vi } from "vitest";

const folder = resolve(import.meta.dirname, "../../_locales/en");
const strings = Object.assign(
  {},
  ...readdirSync(folder).map((file) => JSON.parse(readFileSync(resolve(folder, file), "utf8"))),
);

export const stored = new Map();

export const browser = {
  i18n: {
    getMessage: (key, values) => strings[key]?.message.replace(/\$(\d)/g, (_, n) => values[n - 1]) ?? "",
  },
  permissions: { contains: vi.fn(async () => true) },
  runtime: { id: "winnow", sendMessage: async () => {} },
  storage: {
    local: {
      get: async (keys) => Object.fromEntries([...stored].filter(([key]) => keys?.includes(key) ?? true)),
      set: vi.fn(async (items) => {
        for (const [key, value] of Object.entries(items)) stored.set(key, value);
      }),
    },
  },
};

Object.assign(globalThis, { browser, chrome: browser });

beforeEach(() => {
  stored.clear();
  vi.resetAllMocks();
});
