// The site of a project that `beltic new` wrote, with the toolchain installed by npm from its tarballs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { PACKAGES, root, run, tarballOf } from "../../test/packed/project.js";
import { BASE } from "./build.js";
import { box, copy, editor, field, paste, press, showOutput, specBox, tab, verdict } from "./controls.js";
import { useSite } from "./harness.js";

const folder = mkdtempSync(join(tmpdir(), "beltic-own-site-"));
const project = join(folder, "passes");
const specFile = join(project, "spec/pass/v1.yaml");

beforeAll(async () => {
  await run(root, "npm", "run", "pack");
  await run(folder, "npm", "install", "--prefix", ".", ...PACKAGES.map((name) => tarballOf(name)));
  await run(folder, "npx", "beltic", "new", "passes", "--name", "@acme/passes");
  // Node would look there for a dependency that the project lacks.
  rmSync(join(folder, "node_modules"), { recursive: true });
  await run(project, "npm", "install");
  await run(project, "npx", "beltic", "site", "--base", BASE);
}, 900_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const site = useSite(() => join(project, "site"));

test("the home page leads to the reference, which has the schema to download", async () => {
  const page = await site.open("");
  expect(await page.title()).toBe("@acme/passes");
  await page.locator("a", { hasText: "Pass 1.0.0" }).click();
  await page.locator("#field-memberName").waitFor();
  const link = page.locator('a[download="pass-v1.schema.json"]').first();
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  const published = readFileSync(join(project, "package/pass-v1.schema.json"), "utf8");
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).properties).toEqual(
    JSON.parse(published).properties,
  );
});

test("each tab of the playground works on the project's spec", async () => {
  const page = await site.open("playground.html");
  expect(await copy(specBox(page))).toBe(readFileSync(specFile, "utf8"));
  expect(await copy(await showOutput(page, "Types"))).toContain("export interface Pass {");
  expect(await copy(await showOutput(page, "Python"))).toContain("def validate_pass(");
  await verdict(page).toBe("The spec compiles, and has no contradictions.");

  await tab(page, "Views");
  expect(await box(page, "Example").inputValue()).toBe("pass.json");
  expect(await page.getByRole("region", { name: "merchant" }).innerText()).toContain("hasEmail: true");

  await tab(page, "Credential");
  const { email: _, ...rest } = JSON.parse(await copy(editor(page)));
  await paste(editor(page), JSON.stringify(rest));
  expect(await page.locator(".findings a").getAttribute("href")).toBe(
    `${BASE}reference/pass-v1.html#rule-gold-needs-email`,
  );

  await tab(page, "Token");
  for (const [name, words] of [
    ["Good", /^Valid/],
    ["Tampered", /^Rejected at the signature/],
    ["Presentation", /^Valid/],
  ] as const) {
    await press(page, name);
    await verdict(page).toMatch(words);
  }

  await tab(page, "Form");
  await field(page, "/memberName").locator("input").fill("Example Member");
  await field(page, "/level").locator("select").selectOption("basic");
  await verdict(page).toMatch(/^Ready/);
});

test("with --dev, the pages follow the spec: an edit, a fault, and a new credential, which gets a sample", async () => {
  const command = join(project, "node_modules/@beltic/cli/bin/beltic.js");
  const server = spawn(process.execPath, [command, "site", "--dev"], {
    cwd: project,
    env: { ...process.env, NODE_PATH: "" },
  });
  const ended = once(server, "exit");
  onTestFinished(async () => {
    server.kill("SIGINT");
    await ended;
  });
  let url = "";
  for await (const line of createInterface(server.stdout)) {
    url = /http:\S+/.exec(line)?.[0] ?? "";
    if (url) break;
  }
  server.stdout.resume();

  const spec = readFileSync(specFile, "utf8");
  const page = await site.open(`${url}reference/pass-v1.html`);
  writeFileSync(specFile, spec.replace("type: email", "type: emial"));
  await page.locator("vite-error-overlay").getByText('Did you mean "email"?').waitFor();
  writeFileSync(specFile, spec.replace("Where to reach the member.", "Where to write."));
  await page.getByText("Where to write.").first().waitFor();
  await page.close();

  mkdirSync(join(project, "spec/locker"));
  writeFileSync(
    join(project, "spec/locker/v1.yaml"),
    "{ name: Locker, version: 1.0.0, fields: { size: { type: integer, required: true, sensitivity: public } } }",
  );
  const readSettings = () => fetch(`${url}@siteData`).then((response) => response.text(), String);
  await expect.poll(readSettings, { timeout: 60_000 }).toContain("/reference/locker-v1");
  const playground = await site.open(`${url}playground.html`);
  await box(playground, "File of the spec").selectOption("locker/v1.yaml");
  expect(await copy(await showOutput(playground, "Schema"))).toContain('"title": "Locker"');
  await tab(playground, "Credential");
  await box(playground, "Example").selectOption("A sample of locker-v1");
  await verdict(playground).toMatch(/^Valid locker-v1/);
}, 240_000);
