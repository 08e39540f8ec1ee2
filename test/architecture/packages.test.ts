import { expect, it } from "vitest";
import { type Import, listSourceFolders, listViolations, parseImports, readImports } from "./imports.js";

const BELOW_ISSUER = ["verify", "core", "types", "schemas"];

/** The packages that each one may import. */
const ALLOWED = {
  cli: ["server", "site", "generators", "issuer", ...BELOW_ISSUER],
  server: ["issuer", ...BELOW_ISSUER],
  site: ["generators", "issuer", ...BELOW_ISSUER],
  docs: ["site", "generators", "issuer", ...BELOW_ISSUER],
  issuer: BELOW_ISSUER,
  verify: ["core", "types"],
  // These two must run when every generated folder is empty.
  generators: ["core"],
  core: [],
};

const findOwner = (path: string) => /^(?:packages\/|(?=generators\/|docs\/))([^/]+)/.exec(path)?.[1];

function judge({ file, target }: Import) {
  const own = findOwner(file);
  const named = /^@beltic\/([^/]+)/.exec(target)?.[1];
  if (target === "@beltic/verify/internal") return "that subpath is deprecated";
  if (named && named !== own && !ALLOWED[own]?.includes(named)) return `${own} may not depend on ${named}`;
  if (/^(packages|generators)\//.test(target) && findOwner(target) !== own)
    return "another package is imported by its name";
  if (target.includes("/generated/runtime/") && !file.includes("/generated/"))
    return "hand-written code uses @beltic/core/runtime";
  return undefined;
}

it("imports between the packages run one way, and through their exports", () => {
  const imports = listSourceFolders().flatMap(readImports);
  expect(imports).toContainEqual({ file: "packages/issuer/src/index.ts", target: "@beltic/core/errors" });
  expect(listViolations(imports, judge)).toEqual([]);
});

it.each([
  ["packages/verify/src/a.ts", 'import { a } from "@beltic/issuer";', "verify may not depend on issuer"],
  ["packages/core/src/a.ts", 'import type { A } from "@beltic/types";', "core may not depend on types"],
  ["packages/server/src/a.ts", 'export * from "@beltic/site";', "server may not depend on site"],
  ["packages/unlisted/src/a.ts", 'import "@beltic/core/json";', "unlisted may not depend on core"],
  ["generators/src/a.ts", 'await import("@beltic/verify/validate");', "generators may not depend on verify"],
  ["packages/cli/src/a.ts", 'import { a } from "@beltic/verify/internal";', "deprecated"],
  ["packages/cli/src/a.ts", 'import { a } from "../../issuer/src/a.js";', "by its name"],
  [
    "docs/.vitepress/A.vue",
    '<script setup>import a from "../../packages/cli/src/a.js";</script>',
    "by its name",
  ],
  ["packages/verify/src/a.ts", 'import { a } from "./generated/runtime/run.js";', "@beltic/core/runtime"],
])("%s may not say %s", (file, text, complaint) => {
  expect(listViolations(parseImports(file, text), judge)).toEqual([expect.stringContaining(complaint)]);
});
