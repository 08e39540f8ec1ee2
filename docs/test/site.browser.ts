import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { FOLDERS } from "../.vitepress/folders.js";
import { PHONE, useSite, visit } from "./harness.js";

const site = useSite();

const FILES = readdirSync(inject("site"), { recursive: true }).map((file) => file.replaceAll(sep, "/"));
const PAGES = FILES.filter((file) => file.endsWith(".html") && file !== "404.html");

test("every page loads cleanly on a phone, without sideways scrolling, a dead link or a missing picture", async () => {
  const page = await site.open("", { ...PHONE, colorScheme: "dark" });
  const found = new Map();
  for (const path of PAGES) {
    await visit(page, site.url(path));
    const facts = await page.evaluate(() => ({
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      ids: [...document.querySelectorAll("[id]")].map(({ id }) => id),
      links: [...document.links].map(({ href }) => href),
      broken: [...document.images].filter((image) => image.naturalWidth === 0).map(({ src }) => src),
    }));
    expect.soft({ path, ...facts }).toMatchObject({ path, overflow: 0, broken: [] });
    found.set(path, { ids: new Set(facts.ids), links: new Set(facts.links) });
  }

  // Links to other sites are never followed.
  const isOurs = (href: string) => new URL(href).origin === new URL(site.url()).origin;
  const isAlive = (href: string) => {
    const [file, anchor] = href.slice(site.url().length).split("#").map(decodeURIComponent);
    const target = file.replace(/(^|\/)$/, "$1index.html");
    return (
      href.startsWith(site.url()) && FILES.includes(target) && (!anchor || found.get(target)?.ids.has(anchor))
    );
  };
  const links = [...found].flatMap(([path, facts]) =>
    [...facts.links].filter(isOurs).map((href) => ({ path, href })),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(({ href }) => !isAlive(href))).toEqual([]);
}, 300_000);

test.each([
  ["beneficialOwnersCount", "reference/developer-v1.html#field-beneficialOwnersCount"],
  ["playground", "playground.html#playground"],
  ["seven steps", "verifying.html#the-seven-steps"],
])("a search for %s leads to its section", async (words, target) => {
  const page = await site.open("");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill(words);
  await page.locator(`.VPLocalSearchBox a.result[href$="${target}"]`).click();
  await page.waitForURL(site.url(target));
  const top = () =>
    page.locator(`[id="${target.split("#")[1]}"]`).evaluate((node) => node.getBoundingClientRect().top);
  await expect.poll(async () => Math.abs(await top())).toBeLessThan(300);
});

test("the playground's code is loaded on no other page", async () => {
  const page = await site.open("verifying.html");
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toContain("PlaygroundPage");
  await page.locator(".VPNavBarMenuLink", { hasText: "Playground" }).click();
  await expect.poll(loaded).toContain("PlaygroundPage");
});

test("a code block that is a file shows its name, which is not copied with it", async () => {
  const page = await site.open("authoring.html");
  const names = readFileSync(join(FOLDERS.pages, "authoring.md"), "utf8").match(/(?<=^```.* title=")[^"]+/gm);
  expect(await page.locator("figure.file figcaption:visible").allInnerTexts()).toEqual(names);
  expect(await page.locator("figure.file pre").first().innerText()).not.toContain(names[0]);
});

describe("the developer credential's reference", () => {
  test("downloads each schema as it is published", async () => {
    const page = await site.open("reference/developer-v1.html");
    const names = [];
    for (const link of await page
      .getByRole("row", { name: /^Downloads/ })
      .getByRole("link")
      .all()) {
      const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
      const published = join(FOLDERS.repository, "packages/schemas/generated", download.suggestedFilename());
      expect(readFileSync(await download.path(), "utf8")).toBe(readFileSync(published, "utf8"));
      names.push(download.suggestedFilename());
    }
    expect(names).toEqual(
      ["schema", "strict.schema", "disclosure", "conformance"].map(
        (kind) => `developer-credential-v1.${kind}.json`,
      ),
    );
  });

  test.each([
    [
      "entitytype",
      "registeredAddress",
      { corporation: "required", sole_proprietorship: "", individual: "forbidden" },
    ],
    [
      "kybtier",
      "pepRiskLevel",
      {
        tier_1_basic: "",
        tier_2_standard: "required\nshould not be not_assessed",
        tier_4_maximum: "required\nshould not be not_assessed",
      },
    ],
  ])("shows in the matrix by %s when %s is needed", async (matrix, field, expected) => {
    const page = await site.open("reference/developer-v1.html");
    for (const fold of await page.getByText("Show the demands").all()) await fold.click();
    const [headings, ...rows] = await page
      .locator(`#by-${matrix} + p + * tr`)
      // biome-ignore lint/performance/useDomNodeTextContent: only innerText keeps the line breaks in a cell.
      .evaluateAll((all) => all.map((row) => [...row.cells].map(({ innerText }) => innerText)));
    const cells = rows.find(([name]) => name === field);
    const byValue = headings.flatMap((values, at) => values.split("\n").map((value) => [value, cells[at]]));
    expect(Object.fromEntries(byValue)).toMatchObject(expected);
  });
});
