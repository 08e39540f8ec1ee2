import { join } from "node:path";
import { expect, test } from "vitest";
import { FOLDERS } from "../.vitepress/folders.js";
import { manualGroups, referenceGroup } from "../.vitepress/navigation.js";
import { linkedPlaces, locateLink, pagesIn, pathIn } from "../.vitepress/repository.js";

test("every page but the home page is in the sidebar once (add a new one to .vitepress/navigation.ts)", () => {
  const listed = [...manualGroups(FOLDERS.pages), referenceGroup(FOLDERS.pages)].flatMap(({ items }) =>
    items.map(({ link }) => `${link.slice(1).replace(/\/$/, "/index")}.md`),
  );
  const pages = pagesIn(FOLDERS.pages).map((file) => pathIn(FOLDERS.pages, file));
  expect(["index.md", ...listed].sort()).toEqual(pages.sort());
});

test.each([
  ["verifying.md#keys", "/verifying.md"],
  ["reference", "/reference/"],
  ["../spec", "/source/spec.html"],
  ["../README.md", "/source/README.html"],
  ["../.ci/run", "/source/dot-ci/run.html"],
  ["../packages/schemas/generated/basic-person-v1.schema.json", "/schemas/basic-person-v1.schema.json"],
  ["../missing.md", undefined],
  ["../..", undefined],
  ["https://issuer.example/spec", undefined],
])("a link to %s leads to %s on the site", (href, url) => {
  expect(locateLink(href, join(FOLDERS.pages, "cli.md"), FOLDERS)?.url).toBe(url);
});

test("a linked folder takes its files along", () => {
  expect(linkedPlaces(FOLDERS).map(({ url }) => url)).toContain("/source/spec/developer/v1.yaml.html");
});
