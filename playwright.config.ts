import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  reporter: "list",
  // Every test runs in Chromium, and those with @firefox in their title in Firefox too.
  projects: [{ name: "chrome" }, { name: "firefox", grep: /@firefox/ }],
});
