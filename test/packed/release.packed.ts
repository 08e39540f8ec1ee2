import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { PACKAGES, readJson, root, run, sourceOf, tarballOf } from "./project.js";

const clone = join(inject("scratch"), "release");
const versionOf = (name: string): string => readJson(clone, sourceOf(name), "package.json").version;
const before = new Map<string, string>();

beforeAll(async () => {
  await run(root, "git", "clone", "--quiet", root, clone);
  for (const name of PACKAGES) before.set(name, versionOf(name));
  // What an install from a git URL runs.
  await run(clone, "npm", "run", "prepare");
  writeFileSync(join(clone, "packages/issuer/dist/moved.js"), "");

  // With this, there is something to release even when no changeset is pending.
  const bumps = [...PACKAGES, "python"].map((name) => `"@beltic/${name}": patch`).join("\n");
  writeFileSync(join(clone, ".changeset/dry-run.md"), `---\n${bumps}\n---\n\nA dry run.\n`);
  await run(clone, "npm", "run", "changeset", "version");
  await run(clone, "npm", "run", "pack");
});

test("preparing and packing install nothing for the manual, test/ or the benchmarks", () => {
  const installed = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(installed).toContainEqual(expect.stringMatching(/^commander@/));
  expect(installed.filter((name) => /^(playwright-core|publint|@exodus\+schemasafe)@/.test(name))).toEqual(
    [],
  );
});

test("the Python package gets a version too", () => {
  expect(versionOf("python")).not.toBe("0.0.0");
});

test("a tarball leaves out compiled files whose source is gone", async () => {
  const files = await run(clone, "tar", "-tzf", tarballOf("issuer", clone));
  expect(files).toContain("dist/index.js");
  expect(files).not.toContain("dist/moved.js");
});

describe.each(PACKAGES)("after `changeset version` in a clone of the last commit, @beltic/%s", (name) => {
  test("has a higher version, which for its first release is 0.1.0", () => {
    const [old = "", version] = [before.get(name), versionOf(name)];
    if (old === "0.0.0") expect(version).toBe("0.1.0");
    expect(version.localeCompare(old, "en", { numeric: true })).toBe(1);
    expect(readFileSync(join(clone, sourceOf(name), "CHANGELOG.md"), "utf8")).toContain(`## ${version}\n`);
  });

  test("packs with that version, and with real ranges for the others", async () => {
    const text = await run(clone, "tar", "-xzOf", tarballOf(name, clone), "package/package.json");
    const { version, dependencies = {} } = JSON.parse(text);
    expect(version).toBe(versionOf(name));
    expect(text).not.toMatch(/"(workspace|catalog|link|file):/);
    const declared = readJson(clone, sourceOf(name), "package.json").dependencies ?? {};
    for (const other of PACKAGES.filter((each) => `@beltic/${each}` in declared)) {
      const isPinned = declared[`@beltic/${other}`] === "workspace:*";
      expect(dependencies[`@beltic/${other}`]).toBe(`${isPinned ? "" : "^"}${versionOf(other)}`);
    }
  });
});
