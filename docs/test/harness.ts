import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { DESKTOP, launchChromium } from "./browser.js";
import { BASE } from "./build.js";

export { DESKTOP, PHONE } from "./browser.js";

export interface Site {
  /** The address of a path below the site's base. */
  url(path?: string): string;
  /**
   * Opens a page, by its path or by its whole address on another server of the test's, and waits until Vue has taken
   * it over. When the test ends the page is closed, and the test fails if the page logged an error or asked for
   * anything but that site's files.
   */
  open(path: string, options?: BrowserContextOptions): Promise<Page>;
}

/** Serves a built site on loopback to a browser, for the tests of the calling file or suite. */
export function useSite(folder: () => string = () => inject("site")): Site {
  const server = createServer();
  let browser: Browser;
  const url = (path = ""): string =>
    `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}${path}`;

  beforeAll(async () => {
    const serve = sirv(folder(), { dev: true });
    server.on("request", (request, response) => {
      if (!request.url?.startsWith(BASE)) return response.writeHead(404).end();
      request.url = request.url.slice(BASE.length - 1);
      serve(request, response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function open(path: string, options: BrowserContextOptions = {}): Promise<Page> {
    const address = new URL(path, url());
    const context = await browser.newContext({ ...DESKTOP, ...options });
    const faults: string[] = [];
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await context.route(
      ({ origin }) => origin !== address.origin,
      (route) => {
        faults.push(`A request left the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on("weberror", (thrown) => faults.push(`Uncaught: ${thrown.error().stack}`));
    context.on("console", (message) => {
      if (message.type() === "error") faults.push(`${message.text()} (${message.location().url})`);
    });
    const page = await context.newPage();
    await visit(page, address.href);
    return page;
  }

  return { url, open };
}

/** Loads an address in a page that is already open, and waits until Vue has taken it over. */
export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.waitForFunction(() => "__vue_app__" in (document.querySelector("#app") ?? {}));
}
