import type { BrowserContext, Page } from "@playwright/test";
import type { Browser as Firefox } from "puppeteer-core";
import type { Browser } from "webextension-polyfill";
import type { BrowserName } from "../../src/cli/browsers.ts";
import {
  builtExtension,
  FIREFOX_ORIGIN,
  type LaunchOptions,
  launchChromium,
  launchFirefox,
} from "./launch.ts";
import { click, until } from "./user.ts";
import type { Web } from "./web.ts";

declare const chrome: Browser & {
  developerPrivate: {
    addHostPermission(id: string, host: string): Promise<void>;
    updateProfileConfiguration(change: { inDeveloperMode: boolean }): Promise<void>;
  };
};

/** Any document of chrome://extensions has its private API, and this one has nothing to draw. */
const EXTENSIONS_PAGE = "chrome://extensions/strings.m.js";

type ContextOptions = Parameters<typeof launchChromium>[2];

/** Playwright's context, or Puppeteer's browser: they agree on these. */
type Session = Pick<BrowserContext, "newPage" | "close"> & { pages(): Page[] | Promise<Page[]> };

/**
 * A browser with Winnow in it. In Firefox its pages are Puppeteer's, so a test for both browsers keeps
 * to what the two share (`evaluate`, `waitForSelector`, `keyboard`, `mouse`, `screenshot`) and to user.ts.
 */
export class Driver {
  /** Console errors and uncaught exceptions of the extension. A test fails if any is left here. */
  readonly errors: string[] = [];
  #bridge: Promise<Page> | undefined;

  private constructor(
    readonly browser: BrowserName,
    /** `chrome-extension://ID` or `moz-extension://UUID`. */
    readonly origin: string,
    private readonly session: Session,
  ) {}

  static async start(
    browser: BrowserName,
    web: Web,
    options: LaunchOptions & { context?: ContextOptions } = {},
  ): Promise<Driver> {
    const launch = { extension: builtExtension(browser), ...options };
    let driver: Driver;
    if (browser === "firefox") {
      driver = new Driver(browser, FIREFOX_ORIGIN, (await launchFirefox(web, launch)) as unknown as Session);
    } else {
      const context = await launchChromium(web, launch, options.context);
      const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent("serviceworker"));
      driver = new Driver(browser, `chrome-extension://${new URL(worker.url()).host}`, context);
      driver.#collectErrors(context);
    }
    await driver.#whenPrepared();
    return driver;
  }

  /** Playwright's context, in Chromium only. */
  get context(): BrowserContext {
    return this.session as BrowserContext;
  }

  async pages(): Promise<Page[]> {
    return this.session.pages();
  }

  async open(url: string): Promise<Page> {
    const page = await this.session.newPage();
    await page.goto(url);
    return page;
  }

  /** Opens one of Winnow's pages, such as `options/index.html#rules`. */
  async openPage(path: string): Promise<Page> {
    return this.#openOwn(`src/pages/${path}`, "body *");
  }

  /** Opens the popup in a tab, as it would be over the tab whose address starts with `over`. */
  async openPopup(over: string, panel = ""): Promise<Page> {
    const id = await this.inExtension(
      async (prefix) => (await chrome.tabs.query({})).findLast((tab) => tab.url?.startsWith(prefix))?.id,
      over,
    );
    // A real click on the toolbar grants activeTab; a test has to grant the host instead.
    if (id === undefined) throw new Error(`No tab that Winnow may see is at ${over}`);
    return this.openPage(`popup/index.html?tab=${id}#${panel}`);
  }

  /** Runs `script` in a page of the extension, where `chrome` has all its APIs. */
  async inExtension<Result, Argument = undefined>(
    script: (argument: Argument) => Result | Promise<Result>,
    argument?: Argument,
  ): Promise<Result> {
    return (await this.#bridgePage()).evaluate(script as (argument: unknown) => Result, argument);
  }

  /** Sends a message as one of Winnow's pages would, and throws if it fails. */
  async send<Reply>(message: { type: string } & Record<string, unknown>): Promise<Reply> {
    const reply = await this.inExtension((sent) => chrome.runtime.sendMessage(sent), message);
    const failure = (reply as { failure?: unknown } | null)?.failure;
    if (typeof failure === "string") throw new Error(failure);
    return reply as Reply;
  }

  /** Makes the user's answer "Allow" when Winnow asks for these hosts. Firefox allows all. */
  async approve(...origins: string[]): Promise<void> {
    if (this.browser === "firefox") return;
    const page = await this.open(EXTENSIONS_PAGE);
    await page.evaluate(
      async ({ id, hosts }) => {
        for (const host of hosts) await chrome.developerPrivate.addHostPermission(id, host);
      },
      { id: new URL(this.origin).host, hosts: origins },
    );
    await page.close();
  }

  /** Grants hosts outright. */
  async grant(...origins: string[]): Promise<void> {
    await this.approve(...origins);
    const page = await this.#bridgePage();
    await page.bringToFront();
    await page.evaluate((hosts) => {
      document.body.replaceChildren(
        Object.assign(document.createElement("button"), { textContent: "Grant" }),
      );
      document.body.onclick = () =>
        chrome.permissions
          .request({ origins: hosts })
          .then(() => document.body.append(document.createElement("hr")));
    }, origins);
    await click(page, "Grant");
    await page.waitForSelector("hr");
  }

  /** Stops Chromium's worker, as the browser does after 30 idle seconds. */
  async stopWorker(): Promise<void> {
    const devtools = await this.context.newCDPSession(await this.#bridgePage());
    await devtools.send("ServiceWorker.enable");
    await devtools.send("ServiceWorker.stopAllWorkers");
    await devtools.detach();
  }

  /** Loads the extension anew under the open tabs, as an update does. Its own pages close. */
  async update(): Promise<void> {
    if (this.browser === "chrome") {
      await this.switchTo(false);
      await this.switchTo(true);
    } else {
      await (this.session as unknown as Firefox).installExtension(builtExtension("firefox"));
      this.#bridge = undefined;
    }
    await this.#whenPrepared();
  }

  /** Switches the extension off or on. Chromium only. */
  async switchTo(enabled: boolean): Promise<void> {
    const page = await this.open(EXTENSIONS_PAGE);
    await page.evaluate(
      async (given) => {
        await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
        await chrome.management.setEnabled(given.id, given.enabled);
      },
      { id: new URL(this.origin).host, enabled },
    );
    await page.close();
    this.#bridge = undefined;
  }

  close(): Promise<void> {
    return this.session.close();
  }

  /** Any answer means that the background has finished preparing. */
  #whenPrepared(): Promise<unknown> {
    return this.send({ type: "changeSettings", change: {} });
  }

  /** A document of the extension that runs none of its code. */
  #bridgePage(): Promise<Page> {
    this.#bridge ??= this.#openOwn("icons/16.png", "img");
    return this.#bridge;
  }

  async #openOwn(path: string, selector: string): Promise<Page> {
    const page = await this.session.newPage();
    if (this.browser === "firefox") page.on("pageerror", (error) => this.errors.push(String(error)));
    const navigation = page.goto(`${this.origin}/${path}`);
    // Firefox loads the page but never reports it.
    if (this.browser === "firefox") navigation.catch(() => {});
    else await navigation;
    await until(
      () => page.evaluate((wanted) => document.querySelector(wanted) !== null, selector).catch(() => false),
      async () => `${path} did not load`,
    );
    return page;
  }

  #collectErrors(context: BrowserContext): void {
    context.on("console", (message) => {
      if (message.type() === "error" && message.location().url.startsWith(this.origin))
        this.errors.push(message.text());
    });
    context.on("weberror", (event) => {
      const { stack = "" } = event.error();
      if (stack.includes(this.origin) || event.page()?.url().startsWith(this.origin))
        this.errors.push(String(event.error()));
    });
  }
}
