import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import config from "../.vitepress/config.js";
import { DESKTOP, PHONE, useSite } from "./harness.js";

const site = useSite();

const LINKS = config.themeConfig.sidebar.flatMap(({ items }) => items);
const isPlayground = ({ link }) => link === "/playground";
const addressFor = (link: string) => site.url(link.slice(1) + (link.endsWith("/") ? "" : ".html"));
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

test.each([
  ["on a desktop", DESKTOP],
  ["in a phone's menu", PHONE],
])("the sidebar leads to every page %s", async (_, screen) => {
  const page = await site.open("verifying.html", screen);
  const links = page.locator(".VPSidebar a");
  expect(await links.count()).toBe(LINKS.length);

  // The playground has no sidebar to go on from, so it comes last.
  for (const { text, link } of [
    ...LINKS.filter((each) => !isPlayground(each)),
    ...LINKS.filter(isPlayground),
  ]) {
    if (screen === PHONE) await press(page, "Menu");
    await links.filter({ has: page.getByText(text, { exact: true }) }).click();
    await page.waitForURL(addressFor(link));
    if (link !== "/reference/") await expect.poll(() => page.locator("h1").textContent()).toContain(text);
    await expect.poll(() => page.locator(".VPSidebar.open").count()).toBe(0);
  }
});

test.each([
  ["on a desktop", DESKTOP, ".VPDocAsideOutline"],
  ["on a phone", PHONE, ".VPLocalNavOutlineDropdown"],
])("the outline leads to a heading under another %s", async (_, screen, outline) => {
  const page = await site.open("reference/developer-v1.html", screen);
  if (screen === PHONE) await press(page, "On this page");
  await page.locator(`${outline} li li a[href="#by-kybtier"]`).click();
  const top = () => page.locator("#by-kybtier").evaluate((node) => node.getBoundingClientRect().top);
  await expect.poll(async () => Math.abs(await top())).toBeLessThan(300);
});
