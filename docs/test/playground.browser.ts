import { createPrivateKey, createPublicKey } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateKey, initIssuer } from "@beltic/issuer";
import type { BrowserContextOptions, Page } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  box,
  copy,
  editor,
  field,
  paste,
  press,
  readAfterCursor,
  tab,
  tokenBox,
  underlined,
  verdict,
} from "./controls.js";
import { PHONE, useSite } from "./harness.js";

const site = useSite();
const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const corporation = JSON.parse(read("examples/developer/corporation.json"));
const vectors = JSON.parse(read("packages/schemas/vectors/tokens.json"));
const vector = (name: string) => vectors.find((each: { name: string }) => each.name === name);

const outcomes = (page: Page) => expect.poll(() => page.locator(".steps .outcome b").allInnerTexts());
const times = (count: number, outcome: string) => Array(count).fill(outcome);
const afterCursor = (page: Page) => readAfterCursor(editor(page));
const EXAMPLE_TIME = "2026-12-01T00:00";

async function open(name: string, options?: BrowserContextOptions) {
  const page = await site.open(`playground.html#${name.toLowerCase()}`, options);
  page.setDefaultTimeout(15_000);
  await page.locator(".playground").waitFor();
  return page;
}

async function setClock(page: Page) {
  await box(page, "Fixed clock").check();
  await box(page, "Time in UTC").fill(EXAMPLE_TIME);
}

async function downloaded(page: Page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the manifest")]);
  return JSON.parse(readFileSync(await download.path(), "utf8"));
}

async function newIssuer() {
  const store = mkdtempSync(join(tmpdir(), "beltic-playground-"));
  const now = () => new Date("2026-12-01");
  const issuer = await initIssuer({
    store,
    did: "did:web:issuer.example",
    url: "https://issuer.example",
    now,
  });
  onTestFinished(async () => {
    await issuer.close();
    rmSync(store, { recursive: true });
  });
  return issuer;
}

describe("the editor", () => {
  test("offers every example, and only the invalid one has errors", async () => {
    const page = await open("Credential");
    const names = readdirSync(new URL("../../examples", import.meta.url), {
      recursive: true,
      encoding: "utf8",
    });
    for (const name of names.filter((each) => each.endsWith(".json"))) {
      await box(page, "Example").selectOption(name);
      await verdict(page).toMatch(name.startsWith("invalid") ? /^Invalid/ : /^Valid/);
    }
  });

  test("finds a fault as it is typed, and moves the cursor to it", async () => {
    const page = await open("Credential");
    await paste(editor(page), "# A comment\nlegalName: Example\nentityType: corporation");
    await page.keyboard.type("s");
    await underlined(page).toContain("entityType");
    await page.locator(".cm-lintRange", { hasText: "entityType" }).hover();
    expect(await page.locator(".cm-tooltip").innerText()).toContain("entityType is not");
    const finding = page.locator(".findings li", { hasText: "entityType is not" });
    await finding.getByRole("button", { name: "Line 3, column 1" }).click();
    expect(await afterCursor(page)).toBe("entityType: corporations");
    expect(await finding.getByRole("link").getAttribute("href")).toMatch(
      /developer-v1.html#field-entityType$/,
    );
  });

  test("places a syntax error and a repeated key by line and column", async () => {
    const page = await open("Credential");
    for (const [text, place, rest] of [
      ['\uFEFF{\r\n  "a": 1\r\n  "b": 2 }', "Line 3, column 3", '"b": 2 }'],
      ['{ "a": 1, "a": 2 }', "Line 1, column 11", '"a": 2 }'],
      ["a: 1\nb: 2\na: 3", "Line 3, column 1", "a: 3"],
      ["[{}, { }]", "Line 1, column 6", "{ }]"],
    ] as const) {
      await paste(editor(page), text);
      await press(page, place);
      expect(await afterCursor(page)).toBe(rest);
    }
  });

  test("obeys the switches for production, strict and the clock", async () => {
    const page = await open("Credential");
    await box(page, "Time in UTC").fill("2027-04-01T00:00");
    await verdict(page).toMatch(/^Valid .* 0 errors, [1-9]/);
    await box(page, "Strict").check();
    await verdict(page).toMatch(/^Invalid .* 0 warnings/);
    await box(page, "Strict").uncheck();
    await box(page, "Time in UTC").fill("2026-12-01T00:00");
    await paste(editor(page), JSON.stringify({ ...corporation, website: "http://robotics.example" }));
    await verdict(page).toMatch(/0 errors, 1 warning\./);
    await box(page, "Production").check();
    await verdict(page).toMatch(/1 error, 0 warnings/);
  });

  test("highlights JSON, and judges an example by its own clock but pasted text by today's", async () => {
    const page = await open("Credential");
    await page.clock.setFixedTime("2031-01-01");
    const colours = (selector: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((node) => getComputedStyle(node).color);
    expect(await colours(".tok-propertyName")).not.toBe(await colours(".tok-string"));

    await editor(page).press("ControlOrMeta+End");
    await page.keyboard.type(" ");
    await verdict(page).toMatch(/^Valid .* 0 warnings/);
    expect(await box(page, "Time in UTC").inputValue()).toBe(EXAMPLE_TIME);

    await paste(editor(page), JSON.stringify(corporation));
    await verdict(page).not.toMatch(/^Valid .* 0 warnings/);
    expect(await box(page, "Fixed clock").isChecked()).toBe(false);
  });

  test("links every finding to an anchor that exists", async () => {
    const page = await open("Credential");
    await setClock(page);
    const links = new Set<string>();
    for (const file of readdirSync(new URL("../../packages/schemas/generated", import.meta.url))) {
      if (!file.endsWith(".conformance.json")) continue;
      const { credential, cases } = JSON.parse(read(`packages/schemas/generated/${file}`));
      await box(page, "Type").selectOption(credential);
      const odd = { $schema: 1, toolsList: [{ toolId: 1 }], registeredAddress: { stray: 1 } };
      const texts = [odd, ...cases.map((each: { credential: unknown }) => each.credential)].map((each) =>
        JSON.stringify(each),
      );
      await editor(page).focus();
      const found = await editor(page).evaluate(async (code, all) => {
        const hrefs = [];
        for (const value of all) {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", value);
          code.dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true }));
          code.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
          await Promise.resolve();
          hrefs.push(
            ...Array.from(document.querySelectorAll<HTMLAnchorElement>(".findings a"), ({ href }) => href),
          );
        }
        return hrefs;
      }, texts);
      for (const href of found) links.add(href);
    }
    const pages = new Map<string, string>();
    for (const link of links) {
      const [url = "", anchor] = link.split("#");
      if (!pages.has(url)) pages.set(url, await (await fetch(url)).text());
      expect(pages.get(url)?.includes(anchor ? `id="${anchor}"` : "<h1"), link).toBe(true);
    }
    expect([...links].map((link) => link.split("#")[1])).toEqual(
      expect.arrayContaining([
        "field-~24~schema",
        "field-toolsList.toolId",
        "field-registeredAddress",
        "rule-dates-are-not-in-the-future",
      ]),
    );
  });
});

describe("the views", () => {
  const row = (page: Page, profile: string, name: string) =>
    page.getByRole("region", { name: profile }).locator(`[data-field="${name}"]`).innerText();
  const corners = (page: Page) =>
    page
      .locator(".views section")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

  test("stand side by side, and mark what is withheld or reduced", async () => {
    const page = await open("Views");
    expect(await row(page, "merchant", "pepRiskLevel")).toMatch(/withheld/);
    expect(await row(page, "elevated", "pepRiskLevel")).toMatch(/^pepRiskLevel\s+none$/);
    expect(await row(page, "merchant", "businessPhone")).toMatch(/reduced\s+hasBusinessPhone: true$/);
    expect(await row(page, "merchant", "registeredAddress")).toMatch(/streetAddress: withheld.*country: US/s);
    expect(await row(page, "regulator", "registeredAddress")).toContain("100 Example Avenue");
    expect(new Set((await corners(page)).map(({ top }) => top)).size).toBe(1);
    await box(page, "Only what is withheld or reduced").check();
    expect(await page.locator('[data-field="legalName"]').count()).toBe(0);
  });

  test("are stacked on a phone, where no tab is wider than the screen", async () => {
    const page = await open("Views", PHONE);
    expect(new Set((await corners(page)).map(({ top }) => top)).size).toBe(3);
    for (const name of ["Spec", "Credential", "Views", "Token", "Form"]) {
      await tab(page, name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(
        PHONE.viewport.width,
      );
    }
  });
});

describe("a token", () => {
  test("passes or fails as each example says", async () => {
    const page = await open("Token");
    for (const [name, expected, words] of [
      ["Good", times(7, "passed"), /^Valid/],
      ["Tampered", ["passed", "passed", "failed", ...times(4, "skipped")], /^Rejected at the signature/],
      ["Presentation", times(7, "passed"), /^Valid/],
      ["Revoked", [...times(5, "passed"), "failed", "skipped"], /^Rejected at the status/],
      ["did:key, no status list", [...times(5, "passed"), "not checked", "passed"], /^Not verified/],
    ] as const) {
      await press(page, name);
      await outcomes(page).toEqual(expected);
      await verdict(page).toMatch(words);
    }
  });

  test.each(["eddsa-developer", "es256-bare", "flattened"])(
    "is not called valid until its key and its lists are pasted: %s",
    async (name) => {
      const { token, documents } = vector(name);
      const { "https://issuer.example/.well-known/did.json": did, ...lists } = documents;
      const key = createPublicKey({ key: did.verificationMethod[0].publicKeyJwk, format: "jwk" });
      const page = await open("Token");
      await setClock(page);
      await paste(tokenBox(page), typeof token === "string" ? `Bearer ${token}\n` : JSON.stringify(token));
      await outcomes(page).toEqual(["passed", "not checked", ...times(5, "skipped")]);
      await verdict(page).toBe("Not verified: the key could not be checked.");

      await box(page, "Issuer's public key").fill(String(key.export({ type: "spki", format: "pem" })));
      await verdict(page).toBe("Not verified: the status could not be checked.");
      // The two status lists, and `revocationListUrl`, which is asked while the revocation list is missing.
      await page.getByText("Published documents (3)").click();
      for (const [url, list] of Object.entries(lists))
        if (typeof list === "string") await box(page, url).fill(list);
      await verdict(page).toMatch(/^Valid/);

      await page.getByText("Audience, nonce and policy").click();
      await box(page, "Policy").fill('{ "minKybTier": "tier_3_enhanced" }');
      await verdict(page).toMatch(/^Rejected at the policy/);
    },
  );

  test("is decoded as it is pasted, and marked as unverified until every step has passed", async () => {
    const page = await open("Token");
    const decoded = page.getByRole("region", { name: "Decoded token" });
    const { token } = vector("es256-developer");
    const [header, payload] = token
      .split(".", 2)
      .map((part) => JSON.parse(Buffer.from(part, "base64url").toString()));
    await paste(tokenBox(page), token);
    expect(await decoded.innerText()).toMatch(/^Unverified/);
    expect(JSON.parse(await copy(box(page, "Header")))).toEqual(header);
    expect(JSON.parse(await copy(box(page, "Payload")))).toEqual(payload);

    await press(page, "Presentation");
    await expect.poll(() => decoded.innerText()).toMatch(/^Verified/);
    expect(await copy(box(page, "Disclosures"))).toContain(corporation.legalName);
    await press(page, "Tampered");
    expect(await decoded.innerText()).toMatch(/^Unverified/);
  });

  test("is judged by today's clock when it is pasted over an example", async () => {
    const page = await open("Token");
    await page.clock.setFixedTime("2031-01-01");
    await press(page, "Good");
    await verdict(page).toMatch(/^Valid as of 2026-12-01/);
    await paste(tokenBox(page), vector("es256-developer").token);
    await verdict(page).toMatch(/^Rejected at the claims step, as of 2031-01-01/);
  });

  test("is refused a private key, and a did:key is given no other key", async () => {
    const page = await open("Token");
    await press(page, "did:key, no status list");
    const { privateKey, publicKey } = generateKey("ES256");
    const jwk = createPrivateKey(privateKey).export({ format: "jwk" });
    for (const [key, words] of [
      [privateKey, /^This is a private key/],
      ["no key", /^The key must be/],
      [JSON.stringify(jwk), /^This is a private key/],
      [publicKey, /^Not verified: the status/],
    ] as const) {
      await box(page, "Issuer's public key").fill(key);
      await verdict(page).toMatch(words);
    }
    await paste(tokenBox(page), "no token");
    await verdict(page).toMatch(/^Rejected at the parse/);
  });

  test("is verified under a content security policy with no unsafe-eval", async () => {
    const page = await open("Token");
    const policy =
      "default-src 'self' data:; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'";
    await page.route(site.url("playground.html"), async (route) => {
      const response = await route.fetch();
      const probe = "<script>try { new Function('') } catch (error) { window.refused = error.name }</script>";
      const body = (await response.text()).replace("</head>", `${probe}</head>`);
      await route.fulfill({ body, contentType: "text/html", headers: { "Content-Security-Policy": policy } });
    });
    await page.reload();
    for (const [name, words] of [
      ["Good", /^Valid/],
      ["Tampered", /^Rejected/],
      ["Presentation", /^Valid/],
    ] as const) {
      await press(page, name);
      await verdict(page).toMatch(words);
    }
    expect(await page.evaluate(() => Reflect.get(window, "refused"))).toBe("EvalError");
  });
});

describe("the form", () => {
  test("shows no error until a question is touched, or the reader asks", async () => {
    const page = await open("Form");
    await verdict(page).toBe("Answer the questions to get a manifest.");
    const faults = page.locator('.playground :is(.error, .warning, .bad, [aria-invalid="true"])');
    for (const type of await box(page, "Form for").locator("option").allTextContents()) {
      await box(page, "Form for").selectOption(type.trim());
      expect(await faults.count(), type).toBe(0);
    }
    await box(page, "Form for").selectOption("developer-v1");
    await field(page, "/legalName").locator("input").press("Tab");
    await verdict(page).toBe("Not ready: 1 error, 0 warnings.");
    await press(page, "Show what is missing");
    await verdict(page).toMatch(/^Not ready: \d\d+ errors/);
  });

  test("asks what earlier answers call for, and gives a manifest that an issuer accepts", async () => {
    const page = await open("Form");
    await setClock(page);
    const type = (pointer: string, text: string) => field(page, pointer).locator("input").fill(text);
    const choose = (pointer: string, label: string) =>
      field(page, pointer).locator("select").selectOption(label);
    expect(await page.getByRole("button", { name: "Download the manifest" }).isDisabled()).toBe(true);

    await choose("/entityType", "corporation");
    await type("/incorporationDate", "2019-05-14");
    await choose("/entityType", "individual");
    expect(await field(page, "/incorporationDate").locator(".fault").count()).toBe(1);
    await type("/incorporationDate", "");
    expect(await field(page, "/incorporationDate").count()).toBe(0);
    await type("/businessEmail", "nobody");
    expect(await field(page, "/businessEmail").locator(".fault").innerText()).toMatch(/email/);

    await press(page, "Show what is missing");
    await page.getByRole("button", { name: /^Go to Legal/ }).click();
    await page.keyboard.type("Example Person");
    await type("/incorporationJurisdiction/country", "US");
    await choose("/businessRegistrationStatus", "not_applicable");
    await type("/website", "https://person.example");
    await type("/businessEmail", "agents@person.example");
    await type("/businessPhone", "+1 302 555 0117");
    await choose("/taxIdExists", "no");
    await choose("/kybTier", "tier_0_unverified");
    await type("/subjectDid", "did:web:person.example");
    await choose("/publicKey/type", "Multikey");
    await type("/publicKey/publicKeyMultibase", corporation.publicKey.publicKeyMultibase);
    await verdict(page).toMatch(/^Ready/);

    const manifest = await downloaded(page);
    expect(manifest).toMatchObject({ legalName: "Example Person", taxIdExists: false });
    expect(manifest).not.toHaveProperty("incorporationDate");
    const issued = await (await newIssuer()).issue(manifest, { acceptWarnings: true });
    expect(issued.token).toMatch(/^eyJ/);
  });

  test("takes lists, maps and unions, for an agent that its developer's issuer accepts", async () => {
    const page = await open("Form");
    const issuer = await newIssuer();
    await box(page, "Start from").selectOption("developer/corporation.json");
    const developer = await issuer.issue(await downloaded(page));

    await box(page, "Form for").selectOption("agent-v1");
    await box(page, "Start from").selectOption("agent/parts-buyer.json");
    await field(page, "/developerCredentialId").locator("input").fill(developer.id);
    await field(page, "/modalitySupport").getByLabel("audio").check();

    const uses = field(page, "/approvedUseCases");
    await uses.getByRole("button", { name: "Add" }).click();
    await page.keyboard.type("Ordering spare wheels");
    await uses.getByRole("button", { name: "Remove" }).first().click();

    await field(page, "/dataRetentionByCategory").getByRole("button", { name: "Add" }).click();
    await expect.poll(() => page.locator(".findings").innerText()).toMatch(/needs a key/);
    await page.keyboard.type("logs");
    await page.keyboard.press("Tab");
    await page.keyboard.type("P7D");

    await page
      .locator('fieldset[data-pointer="/harmfulContentRefusalScore"] select')
      .selectOption({ index: 1 });
    await box(page, "Attempts").fill("200");
    await box(page, "Successful attacks").fill("3");
    await verdict(page).toMatch(/^Ready/);

    const manifest = await downloaded(page);
    const { approvedUseCases } = JSON.parse(read("examples/agent/parts-buyer.json"));
    expect(manifest).toMatchObject({
      modalitySupport: expect.arrayContaining(["audio"]),
      approvedUseCases: [...approvedUseCases.slice(1), "Ordering spare wheels"],
      dataRetentionByCategory: { logs: "P7D" },
      harmfulContentRefusalScore: { attempts: 200, successfulAttacks: 3 },
    });
    expect((await issuer.issue(manifest)).token).toMatch(/^eyJ/);
  });

  test("gives back an example that it started from, with a name on every control", async () => {
    const page = await open("Form");
    for (const [type, name] of [
      ["basic-person-v1", "basic-person/full.json"],
      ["proof-of-age-v1", "proof-of-age/range.json"],
    ] as const) {
      await box(page, "Form for").selectOption(type);
      await box(page, "Start from").selectOption(name);
      const { $schema: _, ...example } = JSON.parse(read(`examples/${name}`));
      expect(await downloaded(page)).toEqual(example);
      expect(await page.locator(".playground").ariaSnapshot()).not.toMatch(
        /- (textbox|combobox|checkbox|button)(:| \[|$)/m,
      );
    }
  });
});

test("the tabs follow the arrow keys, have addresses, and keep what was typed", async () => {
  const page = await open("Token");
  await paste(tokenBox(page), "kept");
  await page.getByRole("tab", { name: "Token" }).focus();
  for (const [key, name] of [
    ["ArrowRight", "Form"],
    ["ArrowRight", "Spec"],
    ["End", "Form"],
    ["ArrowLeft", "Token"],
  ] as const) {
    await page.keyboard.press(key);
    expect(await page.locator('[role="tab"][aria-selected="true"]:focus').innerText()).toBe(name);
    await expect.poll(() => page.url()).toBe(site.url(`playground.html#${name.toLowerCase()}`));
  }
  expect(await copy(tokenBox(page))).toBe("kept");
  await page.goto(site.url("playground.html#views"));
  await page.getByRole("tab", { name: "Views", selected: true }).waitFor();
});

test("pasted markup stays text, and no request carries anything away", async () => {
  const markup = "<mark>{{ 1 + 1 }}</mark>";
  const page = await open("Credential");
  await page.waitForLoadState("networkidle");
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const isText = async (selector: string) => {
    await expect.poll(() => page.locator(selector).textContent()).toContain(markup);
    expect(await page.locator(".playground mark").count()).toBe(0);
  };

  await paste(editor(page), JSON.stringify({ ...corporation, legalName: markup, [markup]: 1 }));
  await isText(".findings");
  await tab(page, "Views");
  await isText(".views");
  await tab(page, "Token");
  await press(page, "Good");
  await verdict(page).toMatch(/^Valid/);
  const part = (json: object) => Buffer.from(JSON.stringify(json)).toString("base64url");
  await paste(tokenBox(page), `${part({ alg: "ES256", typ: `application/${markup}` })}.${part({})}.AAAA`);
  await isText(".steps");
  await isText(".decoded");
  await tab(page, "Form");
  await field(page, "/legalName").locator("input").fill(markup);
  await isText(".manifest");
  // VitePress fetches the code of the pages that are linked in sight, and the browser its icon when the address changes.
  expect(
    requests.filter((url) => !url.startsWith(site.url("assets/")) && url !== site.url("logo.svg")),
  ).toEqual([]);
});
