import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { locateLink } from "../src/config/repository.js";

const repository = fileURLToPath(new URL("../../..", import.meta.url));
const FOLDERS = { repository, pages: join(repository, "docs") };

test.each([
  ["verifying.md#keys", "/verifying.md"],
  ["reference", "/reference/"],
  ["../spec", "/source/spec.html"],
  ["../README.md", "/source/README.html"],
  ["../.ci/run", "/source/dot-ci/run.html"],
  ["../packages/schemas/generated/basic-person-v1.schema.json", "/schemas/basic-person-v1.schema.json"],
  ["../missing.md", undefined],
  ["../..", undefined],
  ["%|px", undefined],
  ["https://issuer.example/spec", undefined],
])("a link to %s leads to %s on the site", (href, url) => {
  expect(locateLink(href, join(FOLDERS.pages, "cli.md"), FOLDERS)?.url).toBe(url);
});
