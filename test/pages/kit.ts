import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { DESKTOP, launchChromium } from "../../docs/test/browser.js";

/**
 * Gives the tests of a file a function that opens a page, signed in with a client's key. A test fails if the page
 * throws, breaks its Content-Security-Policy, asks for anything at another origin, or puts the key in a URL.
 */
export function prepareBrowser() {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async function open({ server }, { key }, path = "/", options = {}) {
    const context = await browser.newContext({ ...DESKTOP, ...options });
    context.setDefaultTimeout(20_000);
    const faults = [];
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    context.on("request", (request) => {
      if (!request.url().startsWith(`${server.url}/`)) faults.push(`A request left: ${request.url()}`);
      if (key && request.url().includes(key)) faults.push("The key is in a URL.");
    });
    context.on("weberror", (thrown) => faults.push(`Uncaught: ${thrown.error().stack}`));
    context.on("console", (message) => {
      // The browser logs each refusal, and the tests cause many.
      if (message.type() === "error" && !message.text().startsWith("Failed to load resource"))
        faults.push(message.text());
    });
    const page = await context.newPage();
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(server.url + path);
    if (key) await signIn(page, key);
    return page;
  };
}

export async function signIn(page, key) {
  await page.getByLabel("API key").fill(key);
  await press(page, "Sign in");
}

/** Waits until the page is loaded and its form has the server's answer to all that was entered. */
export async function settle(page) {
  await page.locator("form[aria-busy=true]").waitFor({ state: "detached" });
  await page.waitForLoadState();
}

export async function press(page, name, role = "button") {
  await page.getByRole(role, { name, exact: true }).click();
  await settle(page);
}

export const follow = (page, name) => press(page, name, "link");

/** The field at a JSON Pointer. Of a union, it is the alternative in use. */
export const field = (page, pointer) => page.locator(`[data-pointer="${pointer}"]`).last();

export const control = (page, pointer) =>
  field(page, pointer).locator(":scope > :is(input, select, textarea)");

export const mainText = (page) => page.locator("main").innerText();

export const alertText = (page) => page.locator("#alert").innerText();

/** Enters a value as a person would, in each of its fields that the form asks for. */
export async function enter(page, value, pointer = "") {
  const place = field(page, pointer);
  if (pointer !== "" && (await place.count()) === 0) return;
  if (Array.isArray(value)) {
    const hasTicks = (await place.locator(":scope > .ticks").count()) > 0;
    for (const [index, item] of value.entries()) {
      if (hasTicks) await place.getByLabel(item, { exact: true }).check();
      else await place.locator(":scope > button").click();
      await settle(page);
      if (!hasTicks) await enter(page, item, `${pointer}/${index}`);
    }
  } else if (typeof value === "object" && value !== null) {
    const include = place.locator(":scope > .tick input");
    if ((await include.count()) > 0) await include.check();
    await settle(page);
    for (const [key, part] of Object.entries(value)) await enter(page, part, `${pointer}/${key}`);
  } else {
    const box = control(page, pointer);
    if (await box.evaluate(({ tagName }) => tagName === "SELECT")) await box.selectOption(String(value));
    else await box.fill(String(value ?? "")).then(() => box.blur());
    await settle(page);
  }
}

/** Takes an action on the credential whose page is open. */
export async function act(page, verb, reason = "") {
  await follow(page, verb);
  if (reason) await page.getByLabel("Reason").fill(reason);
  if (["Revoke", "Renew", "Erase"].includes(verb)) await page.getByLabel("cannot be undone").check();
  await press(page, verb);
}
