// The playground's controls, as the browser tests work them.
import { deflateSync } from "node:zlib";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

export const tab = (page: Page, name: string) =>
  page.getByRole("tablist", { name: "Playground" }).getByRole("tab", { name }).click();
export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
export const box = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const specBox = (page: Page) => box(page, "Spec, as YAML");
export const editor = (page: Page) => box(page, "Credential, as JSON or YAML");
export const tokenBox = (page: Page) => page.getByRole("textbox", { name: "Token" });
export const field = (page: Page, pointer: string) => page.locator(`[data-pointer="${pointer}"]`).last();
export const verdict = (page: Page) => expect.poll(() => page.locator(".playground .verdict").innerText());
export const underlined = (page: Page) => expect.poll(() => page.locator(".cm-lintRange").allTextContents());

/** Pastes over all that a code box holds. */
export async function paste(code: Locator, text: string): Promise<void> {
  await code.press("ControlOrMeta+a");
  await code.evaluate((node, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    node.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** Copies from a code box, which draws only the lines in sight. The keys make the selection. */
export async function copy(code: Locator, keys = "ControlOrMeta+a"): Promise<string> {
  await code.press(keys);
  return code.evaluate((node) => {
    const clipboardData = new DataTransfer();
    node.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true, cancelable: true }));
    return clipboardData.getData("text/plain");
  });
}

/** Reads a code box from its cursor on, if it has the focus. */
export async function readAfterCursor(code: Locator): Promise<string> {
  const hasFocus = await code.evaluate((node) => node === document.activeElement);
  return hasFocus ? copy(code, "ControlOrMeta+Shift+End") : "no focus";
}

/** Opens one of the Spec tab's outputs, and waits for the compiler. */
export async function showOutput(page: Page, name: string): Promise<Locator> {
  await page.getByRole("tablist", { name: "Outputs" }).getByRole("tab", { name }).click();
  await page.locator('#output-panel[aria-busy="false"]').waitFor({ timeout: 60_000 });
  return box(page, "Output");
}

/** Writes the link to a spec's files. Links that were shared must go on opening, so the form is spelt out here. */
export function linkTo(files: unknown): string {
  return `playground.html#spec=${deflateSync(JSON.stringify(files)).toString("base64url")}`;
}
