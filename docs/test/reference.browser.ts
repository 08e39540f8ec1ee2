import { validateDeveloperCredential } from "@beltic/verify/validate";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { DESKTOP, PHONE, useSite } from "./harness.js";

const site = useSite();

const PAGE = "reference/developer-v1.html";
const byId = (page: Page, id: string) => page.locator(`[id="${id}"]`);
const choose = (page: Page, name: string, value: string) =>
  page.getByRole("combobox", { name }).selectOption(value);
const listShown = (page: Page) =>
  page.locator('[id^="field-"]:visible').evaluateAll((all) => all.map(({ id }) => id.slice("field-".length)));

/** Waits until a heading is near the top of the window, with nothing over it. */
const expectArrival = (page: Page, id: string) =>
  expect
    .poll(() =>
      byId(page, id).evaluate((heading) => {
        const { left, top } = heading.getBoundingClientRect();
        return top < 300 && heading.contains(document.elementFromPoint(left + 4, top + 4));
      }),
    )
    .toBe(true);

test("the page opens with a valid sample, and the code that validates it", async () => {
  const page = await site.open(PAGE);
  const files = page.locator(".opening figure");
  expect(await files.locator("figcaption").allInnerTexts()).toEqual([
    "credential.json",
    "validate.ts",
    "validate.py",
  ]);
  const [sample, typescript, python] = await files.locator("pre").allInnerTexts();
  const now = new Date(/new Date\("(.+)"\)/.exec(typescript)[1]);
  expect(validateDeveloperCredential(JSON.parse(sample), { now, strict: true }).errors).toEqual([]);
  expect(python).toContain("from beltic_credentials import validate_developer_credential");
  expect((await files.first().boundingBox()).y).toBeLessThan(DESKTOP.viewport.height / 2);
});

test.each(["developer", "agent", "basic-person", "proof-of-age"])(
  "each field of %s has an example, and a link at the side",
  async (name) => {
    const page = await site.open(`reference/${name}-v1.html`);
    await page.locator('.VPDocAsideOutline a[href^="#field-"]').first().waitFor();
    const lacking = await page
      .locator('[id^="field-"]')
      .evaluateAll((all) =>
        all.flatMap((heading) =>
          heading.closest(".variant").querySelector("pre") &&
          document.querySelector(`.VPDocAsideOutline a[href="#${heading.id}"]`)
            ? []
            : heading.id,
        ),
      );
    expect(lacking).toEqual([]);
  },
);

test("long parts are folded", async () => {
  const page = await site.open(PAGE);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(20_000);
  expect(await byId(page, "field-proof.created").isVisible()).toBe(false);
  await page.locator(".entry:has(#field-proof) > .inner > summary").click();
  expect(await byId(page, "field-proof.created").isVisible()).toBe(true);
});

test("a link to a field shows its assurance, which does not contradict itself", async () => {
  const page = await site.open(`${PAGE}#field-legalName`);
  await expectArrival(page, "field-legalName");
  const row = page.locator(".about:has(#field-legalName)").getByRole("row", { name: /^Assurance/ });
  expect(await row.getByRole("cell").last().innerText()).toBe(
    "Production needs beltic_verified or higher.\nOutside production, a self-attested value only gets a warning.",
  );
});

describe("a link opens the folds around its target", () => {
  test.each(["field-publicKey.publicKeyJwk.kty", "type-Jurisdiction", "rule-website-uses-https"])(
    "when the page loads at %s",
    async (id) => {
      await expectArrival(await site.open(`${PAGE}#${id}`), id);
    },
  );

  test("from the page, also a second time", async () => {
    const page = await site.open(PAGE);
    for (const _ of [1, 2]) {
      await page.locator('.about:has(#field-kybTier) a[href="#type-KybTier"]').click();
      await expectArrival(page, "type-KybTier");
      await page.getByText(/^Show the \d+ types$/).click();
    }
  });

  test("from the side", async () => {
    const page = await site.open(PAGE);
    for (const id of ["field-proof", "field-proof.created"]) {
      await page.locator(`.VPDocAsideOutline a[href="#${id}"]`).click();
      await expectArrival(page, id);
    }
  });

  test("from a phone's outline", async () => {
    const page = await site.open(PAGE, PHONE);
    await page.getByRole("button", { name: "On this page" }).click();
    await page.locator('.VPLocalNavOutlineDropdown a[href="#field-registeredAddress.city"]').click();
    await expectArrival(page, "field-registeredAddress.city");
  });

  test("from a search on another page", async () => {
    const page = await site.open("glossary.html");
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("streetAddress");
    await page.locator('.VPLocalSearchBox a.result[href$="#field-registeredAddress.streetAddress"]').click();
    await expectArrival(page, "field-registeredAddress.streetAddress");
  });
});

describe("the filter", () => {
  test("keeps to a category, a sensitivity and a profile, on the page and at the side", async () => {
    const page = await site.open(PAGE);
    await choose(page, "Category", "Contact");
    const contact = ["website", "registeredAddress", "businessEmail", "businessPhone", "securityEmail"];
    expect(await listShown(page)).toEqual(contact);
    expect(await page.locator('.VPDocAsideOutline a[href^="#field-"]:visible').allInnerTexts()).toEqual(
      contact,
    );

    await choose(page, "Sensitivity", "restricted");
    expect(await listShown(page)).toEqual(["registeredAddress", "businessPhone"]);

    await choose(page, "Seen by profile", "merchant");
    await page.locator(".inner > summary:visible").click();
    expect(await listShown(page)).toEqual([
      "registeredAddress",
      "registeredAddress.region",
      "registeredAddress.country",
      "businessPhone",
    ]);
    expect(await page.locator(".field-filter").getByRole("status").innerText()).toMatch(/^4 of \d+$/);

    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run(".fields"));
    expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
  });

  test("finds a field inside a fold by its name, says when nothing matches, and clears", async () => {
    const page = await site.open(PAGE, PHONE);
    const name = page.getByRole("searchbox", { name: "Field name" });
    await name.fill(" POSTAL");
    expect(await listShown(page)).toEqual(["registeredAddress", "registeredAddress.postalCode"]);
    await name.fill("no such field");
    expect(await listShown(page)).toEqual([]);
    await page.getByText("No field matches the filter.").waitFor();
    await page.getByRole("button", { name: "Clear" }).click();
    expect(await listShown(page)).toEqual(expect.arrayContaining(["legalName", "proof"]));
  });

  test("gives way to a link to a field that it hides", async () => {
    const page = await site.open(PAGE);
    await choose(page, "Category", "Contact");
    await page
      .getByRole("row", { name: /^Claim iss/ })
      .getByRole("link")
      .click();
    await expectArrival(page, "field-issuerDid");
    expect(await page.getByRole("combobox", { name: "Category" }).inputValue()).toBe("");
  });

  test("starts afresh on another credential's page", async () => {
    const page = await site.open(PAGE);
    await choose(page, "Category", "Contact");
    await page.locator(".VPSidebar").getByRole("link", { name: "ProofOfAge" }).click();
    await byId(page, "field-ageStatement").waitFor();
    await page.getByRole("searchbox", { name: "Field name" }).fill("levelOf");
    expect(await listShown(page)).toEqual(["levelOfConfidence"]);
  });
});
