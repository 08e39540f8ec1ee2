import { expect, test } from "vitest";
import { listModules } from "../../scripts/api/modules.js";
import { useSite } from "./harness.js";

const site = useSite();

test("the index leads to a function, with its TSDoc and its example", async () => {
  const page = await site.open("api/");
  await page.getByRole("link", { name: "createVerifier", exact: true }).click();
  await page.waitForURL(site.url("api/verify.html#createverifier"));
  expect(await page.locator("#createverifier ~ p").first().innerText()).toMatch(/^Makes a verifier/);
  const example = page.locator('#createverifier ~ .label:text-is("Example") + div pre').first();
  expect(await example.innerText()).toContain("createVerifier({ trustedIssuers");
});

test.each(listModules())(
  "$specifier has a summary, and a heading for all that it exports",
  async (module) => {
    const page = await site.open(`api/${module.page}.html`);
    expect(await page.locator("h1").innerText()).toContain(module.specifier);
    expect(await page.locator("h1 + p").innerText()).toBe(module.summary);
    const headings = (await page.locator(".vp-doc h3").allInnerTexts()).map(
      (heading) => /^(?:abstract )?([\w$]+)/.exec(heading)[1],
    );
    const exported = Object.keys(await import(module.file.replace(/\.d\.ts$/, ".js")));
    expect(exported).not.toEqual([]);
    expect(headings).toEqual(expect.arrayContaining(exported));
  },
);

test("a search for an export leads to it", async () => {
  const page = await site.open("glossary.html");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("openIssuer");
  await page.locator('.VPLocalSearchBox a.result[href$="api/issuer.html#openissuer"]').click();
  await page.locator("#openissuer").waitFor();
});
