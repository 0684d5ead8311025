import { click, expect, test, textOf } from "./support/test.ts";

test("the options page opens and its sections can be reached @firefox", async ({ winnow, web }) => {
  web.serve("https://a.example/", "<title>a</title>");
  await winnow.grant("https://a.example/*");
  const page = await winnow.openPage("options/index.html");
  await click(page, "Backup");
  await expect.poll(() => textOf(page, "h1")).toBe("Backup");
  await winnow.open("https://a.example/");
  const popup = await winnow.openPopup("https://a.example/");
  await expect.poll(() => textOf(popup)).toContain("This page");
});
