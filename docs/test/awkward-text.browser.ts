import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSite } from "@beltic/site";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BASE } from "./build.js";
import { useSite } from "./harness.js";

const AWKWARD = [
  "O'Neil & Sons",
  "^(low|high)$",
  "{{name}}",
  "did:web:<domain>",
  '`a` */ $b$ "c" {.d} :smile: :-)',
  "<script>console.error(1)</script>",
  "[[toc]] <!--@include: ./index.md-->",
  "import.meta.env and process.env.NODE_ENV",
];
const PATTERNS = ["^(low|high)$", "^\\{\\{name\\}\\}$", "^did:web:<domain>$", "^O'Neil & Sons$"];

const field = (more: object) => ({ type: "string", sensitivity: "public", ...more });
const SPEC = {
  name: "Awkward",
  version: "1.0.0",
  description: AWKWARD.join(" "),
  fields: Object.fromEntries([
    ...AWKWARD.map((text, at) => [`text${at}`, field({ description: text, label: text, category: text })]),
    ...PATTERNS.map((pattern, at) => [`pattern${at}`, field({ pattern })]),
    ["choice", field({ type: "enum", values: AWKWARD })],
  ]),
  rules: AWKWARD.map((text, at) => ({
    id: `r${at}`,
    severity: "error",
    when: { choice: text },
    // biome-ignore lint/suspicious/noThenProperty: the spec language calls it so.
    then: { [`text${at}`]: { present: true } },
    message: text,
  })),
};

const TITLE = "</title><mark>O'Neil</mark> & {{ sons }}";
const folder = mkdtempSync(join(tmpdir(), "beltic-awkward-"));

beforeAll(async () => {
  const spec = join(folder, "spec");
  mkdirSync(join(spec, "awkward"), { recursive: true });
  writeFileSync(join(spec, "awkward/v1.yaml"), JSON.stringify(SPEC, null, 2));
  const built = await buildSite({ spec, out: join(folder, "site"), base: BASE, title: TITLE });
  expect(built.diagnostics).toEqual([]);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const site = useSite(() => join(folder, "site"));

test("awkward descriptions, patterns and values are shown exactly, each in one cell", async () => {
  const page = await site.open("reference/awkward-v1.html");
  const rows = await page
    .locator("tr")
    .evaluateAll((all) => all.map((row) => [...row.cells].map(({ textContent }) => textContent)));
  for (const [at, text] of AWKWARD.entries()) {
    expect.soft(rows).toContainEqual([`text${at}`, "string", "no", "public", text]);
    expect
      .soft(rows)
      .toContainEqual([`r${at}`, "", "error", `When choice is ${text}, text${at} must be present.`]);
    expect.soft(await page.locator(`.title:has(#field-text${at}) + p`).innerText()).toBe(`${text}\n${text}`);
  }
  for (const pattern of PATTERNS) expect.soft(rows).toContainEqual(["Limits", `Matches ${pattern}.`]);
  const headings = await page.locator("h3").allTextContents();
  expect(headings.map((heading) => heading.replace(/ \u200b$/, ""))).toEqual(expect.arrayContaining(AWKWARD));
});

test("the title and a description stay text on the home page", async () => {
  const page = await site.open("");
  expect(await page.title()).toBe(TITLE);
  expect(await page.locator(".VPHero .name").innerText()).toBe(TITLE);
  expect(await page.locator(".VPFeature .details").innerText()).toBe(SPEC.description);
  expect(await page.locator("mark").count()).toBe(0);
});

test("the playground has the spec's texts as they are", async () => {
  const page = await site.open("playground.html#form");
  const choices = page.locator('[data-pointer="/choice"] option');
  await expect.poll(async () => (await choices.allTextContents()).slice(1)).toEqual(AWKWARD);
});
