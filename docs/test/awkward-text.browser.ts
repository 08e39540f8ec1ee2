import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { generate, resolveProject } from "@beltic/generators";
import { afterAll, beforeAll, expect, test } from "vitest";
import { FOLDERS } from "../.vitepress/folders.js";
import { buildSite } from "./build.js";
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

// Inside the site's package, where the pages can find Vue.
const cache = join(FOLDERS.pages, ".vitepress/cache");
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, "fixture-"));

beforeAll(async () => {
  const pages = join(folder, "pages");
  const files = {
    "spec/awkward/v1.yaml": JSON.stringify(SPEC),
    "beltic.config.yaml": "outputs: { docs: { dir: pages/reference } }",
    "pages/index.md": "# Home",
    "pages/.vitepress/theme/index.ts": 'export { default } from "../../../../../theme/index.js";',
    "pages/.vitepress/config.ts": `import { siteConfig } from "../../../../site.js";
      export default siteConfig(${JSON.stringify({ pages, repository: folder })});`,
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  cpSync(join(FOLDERS.pages, "public"), join(pages, "public"), { recursive: true });
  expect((await generate(await resolveProject({ cwd: folder }))).diagnostics).toEqual([]);
  buildSite(join(folder, "site"), pages);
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
    expect.soft(await page.locator(`#field-text${at} + p`).innerText()).toBe(`${text}\n${text}`);
  }
  for (const pattern of PATTERNS) expect.soft(rows).toContainEqual(["Limits", `Matches ${pattern}.`]);
  const headings = await page.locator("h3").allTextContents();
  expect(headings.map((heading) => heading.replace(/ \u200b$/, ""))).toEqual(expect.arrayContaining(AWKWARD));
});
