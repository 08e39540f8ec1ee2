import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { generate, resolveProject } from "@beltic/generators";
import { generateKey } from "@beltic/issuer";
import type { Page } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  box,
  copy,
  editor,
  field,
  linkTo,
  paste,
  press,
  readAfterCursor,
  showOutput,
  specBox,
  tab,
  tokenBox,
  underlined,
  verdict,
} from "./controls.js";
import { useSite } from "./harness.js";

const site = useSite();

const SPEC = `name: Locker
version: 1.0.0
fields:
  size: { type: enum, values: [small, large], required: true, sensitivity: public }
  code: { type: string, sensitivity: restricted }
rules:
  - { id: large-has-code, severity: error, when: { size: large }, then: { code: { present: true } } }
`;
const CLEAN = "The spec compiles, and has no contradictions.";
const compiles = (page: Page) =>
  expect.poll(() => page.locator(".verdict").innerText(), { timeout: 60_000 }).toBe(CLEAN);
const readNotice = (page: Page) => expect.poll(() => page.locator(".notice").innerText());

async function open(path = "playground.html") {
  const page = await site.open(path);
  await compiles(page);
  return page;
}

describe("the Spec tab", () => {
  test("is the first, and shows a fault and a contradiction in place", async () => {
    const page = await open();
    await paste(specBox(page), SPEC.replace("type: string", "type: strng"));
    await verdict(page).toBe("The spec does not compile: 1 error, 0 warnings.");
    await underlined(page).toEqual(["strng"]);
    expect(await page.locator(".findings").innerText()).toContain('Did you mean "string"?');
    await press(page, "Line 5, column 17");
    expect(await readAfterCursor(specBox(page))).toMatch(/^strng/);

    const clash = "  - { id: never-a-code, severity: error, then: { code: { present: false } } }\n";
    await paste(specBox(page), SPEC + clash);
    await verdict(page).toMatch(/^The spec compiles, but lint finds/);
    expect(await page.locator(".findings").innerText()).toMatch(/large/);
    await underlined(page).not.toEqual([]);

    await paste(specBox(page), SPEC);
    await verdict(page).toBe(CLEAN);
    await underlined(page).toEqual([]);
  });

  test("shows the very files that generate writes, and each profile's view", async () => {
    const folder = mkdtempSync(join(tmpdir(), "beltic-spec-tab-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "spec/ticket"), { recursive: true });
    writeFileSync(join(folder, "spec/ticket/v1.yaml"), SPEC);
    await generate(await resolveProject({ cwd: folder, spec: "spec", out: "out", python: "credentials" }));

    const page = await open();
    await paste(specBox(page), SPEC);
    for (const [name, kind, path] of [
      ["Schema", "schemas", "ticket-v1.schema.json"],
      ["Types", "types", "ticket-v1.ts"],
      ["Validator", "validators", "ticket-v1/validate.ts"],
      ["Python", "python", "credentials/_locker.py"],
    ]) {
      expect(await copy(await showOutput(page, name))).toBe(
        readFileSync(join(folder, "out", kind, path), "utf8"),
      );
      expect(await box(page, "File").inputValue()).toBe(path);
    }
    const views = JSON.parse(await copy(await showOutput(page, "Views")));
    expect([Object.keys(views.merchant), Object.keys(views.regulator)]).toEqual([["size"], ["size", "code"]]);
  });

  test("alone loads the compiler, and its large parts only when they are looked at", async () => {
    const page = await site.open("playground.html#credential");
    const requests: string[] = [];
    page.context().on("request", (request) => requests.push(request.url()));
    await page.reload();
    for (const name of ["Views", "Token", "Form"]) await tab(page, name);
    expect([page.workers(), requests.filter((url) => url.includes("/compiler/"))]).toEqual([[], []]);

    await tab(page, "Spec");
    await compiles(page);
    expect(page.workers()).toHaveLength(1);
    expect(requests.join()).not.toContain(".wasm");
    await showOutput(page, "Python");
    expect(requests.join()).toContain(".wasm");
  });

  test("hands its spec to the other tabs, which can go back to the site's own", async () => {
    const page = await open();
    await tab(page, "Credential");
    await verdict(page).toMatch(/^Valid developer-v1/);
    await tab(page, "Spec");
    await paste(specBox(page), SPEC);
    await tab(page, "Credential");
    await verdict(page).toMatch(/^Valid ticket-v1/);
    await paste(editor(page), "size: large");
    await expect.poll(() => page.locator(".findings").innerText()).toContain("large-has-code");

    await paste(editor(page), "size: large\ncode: open-sesame");
    await tab(page, "Views");
    expect(await page.getByRole("region", { name: "merchant" }).innerText()).toMatch(/code\s+withheld/);
    await tab(page, "Form");
    await field(page, "/size").locator("select").selectOption("small");
    await verdict(page).toMatch(/^Ready/);

    await tab(page, "Spec");
    await paste(specBox(page), `${SPEC}description: Edited.`);
    await compiles(page);
    await paste(specBox(page), "name: [");
    await tab(page, "Form");
    await readNotice(page).toMatch(/^The spec has a fault/);
    expect(await field(page, "/size").locator("select").inputValue()).toBe("small");

    await box(page, "Spec in use").selectOption("Beltic");
    await field(page, "/legalName").waitFor();
  });

  test("has a token judged by its spec, with the finding in the decoded payload", async () => {
    const page = await open();
    const text = await copy(specBox(page));
    await press(page, "Try a credential");
    await tab(page, "Token");
    await press(page, "Good");
    await verdict(page).toMatch(/^Valid/);
    await tab(page, "Spec");
    await paste(
      specBox(page),
      text.replace("standing, seated, backstage", "pit").replace("zone: backstage", "zone: pit"),
    );
    await tab(page, "Token");
    await verdict(page).toMatch(/^Rejected at the schema step/);
    await underlined(page).toEqual(['"zone"']);
  });

  test("takes more files, and leads to a fault in another", async () => {
    const page = await open();
    await paste(specBox(page), SPEC.replace("type: string", "type: Code"));
    await press(page, "Add a file");
    await page.keyboard.type("shared.yaml\n");
    await paste(specBox(page), "types:\n  Code: { type: text }");
    await box(page, "File of the spec").selectOption("ticket/v1.yaml");
    await press(page, "shared.yaml, line 2");
    expect(await readAfterCursor(specBox(page))).toBe("text }");
    await page.keyboard.type("string }");
    await compiles(page);
  });

  test("compiles the site's own spec", async () => {
    const page = await open();
    await box(page, "Start from").selectOption("Beltic");
    await box(page, "File of the spec").selectOption("developer/v1.yaml");
    await compiles(page);
    expect(JSON.parse(await copy(await showOutput(page, "Schema"))).title).toBe("DeveloperCredential");
  });
});

describe("a link", () => {
  test("brings the spec, and nothing from the other tabs", async () => {
    const page = await open();
    await tab(page, "Credential");
    await paste(editor(page), "code: a-secret");
    await tab(page, "Token");
    await press(page, "Good");
    await paste(tokenBox(page), "another-secret");
    expect(page.url()).toBe(site.url("playground.html#token"));
    await tab(page, "Spec");
    await paste(specBox(page), `${SPEC}# Größe 🎫`);
    await press(page, "Share");

    const link = await box(page, "Link").inputValue();
    const [address, packed] = link.split("#spec=");
    expect(address).toBe(site.url("playground.html"));
    expect(JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString())).toEqual([
      ["ticket/v1.yaml", `${SPEC}# Größe 🎫`],
    ]);

    const other = await open(link.slice(site.url().length));
    await readNotice(other).toMatch(/^This spec came with the link/);
    expect(await copy(specBox(other))).toBe(`${SPEC}# Größe 🎫`);
    await specBox(other).press("ControlOrMeta+End");
    await other.keyboard.type("!");
    await expect.poll(() => other.url()).toBe(site.url("playground.html#spec"));
  });

  test("is not made of a credential, a token or a key that is put in the spec's box", async () => {
    const page = await open();
    await paste(specBox(page), '{ "legalName": "Example" }');
    await verdict(page).toMatch(/does not compile/);
    expect(await page.getByRole("button", { name: "Share" }).isDisabled()).toBe(true);

    const [{ token }] = JSON.parse(
      readFileSync(new URL("../../packages/schemas/vectors/tokens.json", import.meta.url), "utf8"),
    );
    for (const secret of [token, generateKey("ES256").privateKey]) {
      await paste(specBox(page), SPEC + secret.replace(/^/gm, "# "));
      await press(page, "Share");
      await readNotice(page).toMatch(/seems to hold a token or a private key/);
      expect(await box(page, "Link").count()).toBe(0);
    }
  });

  test("brings text that stays text on every tab, and never runs", async () => {
    const words = "<mark>{{ 1 + 1 }}</mark>\"'`*/ console.error(1) /*";
    const spec = {
      name: "Words",
      version: "1.0.0",
      description: words,
      fields: {
        kind: { type: "enum", values: [words, "plain"], label: words, required: true, sensitivity: "public" },
      },
      // biome-ignore lint/suspicious/noThenProperty: the spec language calls it so.
      rules: [{ id: "r", severity: "warning", then: { kind: words }, message: words }],
    };
    const page = await open(linkTo([["words/v1.yaml", JSON.stringify(spec)]]));
    const isText = async () => {
      await expect.poll(() => page.locator("#tab-panel").textContent()).toContain("<mark>{{ 1 + 1 }}</mark>");
      expect(await page.locator(".playground mark").count()).toBe(0);
    };
    for (const name of ["Schema", "Types", "Validator", "Python", "Views"]) {
      await showOutput(page, name);
      await isText();
    }
    for (const name of ["Credential", "Views", "Form"]) {
      await tab(page, name);
      await isText();
    }
  });

  test.each([
    ["cut short", linkTo([["a/v1.yaml", SPEC]]).slice(0, -9), /holds no spec/],
    ["of something else", linkTo({ a: 1 }), /holds no spec/],
    ["to a file outside the spec", linkTo([["../v1.yaml", SPEC]]), /holds no spec/],
    ["to 20 MB", linkTo([["a/v1.yaml", " ".repeat(20_000_000)]]), /over the limit of 1 MB/],
  ])("%s is refused, and the page goes on working", async (_, link, words) => {
    await readNotice(await open(link)).toMatch(words);
  });
});
