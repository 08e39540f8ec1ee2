import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Group, Link } from "@beltic/site/vitepress";

/** The manual's pages by file name, in reading order. A name with no file is left out. */
const MANUAL: Readonly<Record<string, readonly string[]>> = {
  "Start here": ["install", "tutorial", "playground", "glossary"],
  "Accept credentials": ["verifying", "policy", "requests", "disclosure", "security"],
  "Issue credentials": ["manifests", "issuing", "service", "reviewing", "operating", "w3c", "signing"],
  "Define credentials": ["project", "authoring", "editor", "importing", "plugins"],
  "Fit your stack": ["frameworks", "python", "setups", "conformance"],
  "Look up": [
    "cli",
    "spec-language",
    "lint-and-diff",
    "outputs",
    "api/",
    "verifier",
    "sd-jwt",
    "issuer",
    "plan",
  ],
  Background: ["architecture", "decisions", "benchmarks", "releasing"],
};

/** The sidebar's groups for the manual in a folder. Each page goes by its own title. */
export function manualGroups(pages: string): Group[] {
  return Object.entries(MANUAL)
    .map(([text, names]) => ({ text, items: names.flatMap((name) => linkTo(pages, name)) }))
    .filter(({ items }) => items.length > 0);
}

function linkTo(pages: string, name: string): Link[] {
  // The site's build writes these pages, so they may not be there yet.
  if (name === "api/") return [{ text: "API reference", link: "/api/" }];
  const file = join(pages, `${name}.md`);
  if (!existsSync(file)) return [];
  return [{ text: /^# (.+)/m.exec(readFileSync(file, "utf8"))?.[1] ?? name, link: `/${name}` }];
}
