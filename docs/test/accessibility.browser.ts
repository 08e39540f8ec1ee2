import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { listSeriousFaults } from "./browser.js";
import { box, field, paste, press, showOutput, specBox, tab, verdict } from "./controls.js";
import { DESKTOP, PHONE, useSite } from "./harness.js";

const site = useSite();

async function expectNoFault(page: Page, where: string) {
  expect.soft(await listSeriousFaults(page), where).toEqual([]);
}

describe.each([
  ["light", "a desktop", DESKTOP],
  ["dark", "a desktop", DESKTOP],
  ["light", "a phone", PHONE],
  ["dark", "a phone", PHONE],
] as const)("axe-core finds no serious fault, %s on %s,", (colorScheme, _, screen) => {
  // Without motion, no colour is measured halfway through a transition.
  const options = { ...screen, colorScheme, reducedMotion: "reduce" } as const;

  test.each([
    ["the home page", ""],
    ["a guide", "tutorial.html"],
    ["the reference's index", "reference/"],
    ["a credential's reference", "reference/proof-of-age-v1.html"],
    [
      "a credential's reference, at a field in a fold",
      "reference/basic-person-v1.html#field-names.nameType.value",
    ],
    ["a credential's reference, at a rule", "reference/basic-person-v1.html#rule-legal-name-is-given"],
    ["the API's index", "api/"],
    ["a module of the API", "api/server.html"],
    ["a source file", "source/spec/vocabulary.yaml.html"],
    ["the page for a wrong address", "404.html"],
  ])("on %s", async (kind, path) => {
    await expectNoFault(await site.open(path, options), kind);
  });

  test("in search", async () => {
    const page = await site.open("glossary.html", options);
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("holder");
    await page.locator(".VPLocalSearchBox .result").first().waitFor();
    await expectNoFault(page, "search");
  });

  test("on each tab of the playground", async () => {
    const page = await site.open("playground.html", options);
    await press(page, "Share");
    await showOutput(page, "Validator");
    await expectNoFault(page, "a spec");
    await paste(specBox(page), "name: Ticket # A comment\nversion: 1");
    await verdict(page).toMatch(/does not compile/);
    await expectNoFault(page, "a spec with a fault");

    await tab(page, "Form");
    await field(page, "/born").locator("input").fill("soon");
    await expectNoFault(page, "a form");
    await tab(page, "Credential");
    await box(page, "Spec in use").selectOption("Beltic");
    await box(page, "Example").selectOption("invalid/developer.json");
    await expectNoFault(page, "a credential");
    await tab(page, "Views");
    await box(page, "Example").selectOption("developer/corporation.json");
    await expectNoFault(page, "views");
    await tab(page, "Token");
    for (const [name, words] of [
      ["Revoked", /^Rejected/],
      ["did:key, no status list", /^Not verified/],
      ["Presentation", /^Valid/],
    ] as const) {
      await press(page, name);
      await verdict(page).toMatch(words);
      await expectNoFault(page, name);
    }
  });
});
