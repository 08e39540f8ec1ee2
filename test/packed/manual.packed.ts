import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { readBlocks } from "./manual.js";
import { PACKAGES, readJson, root, run } from "./project.js";

test("the tutorial works from an empty folder, word for word", async () => {
  const start = join(inject("scratch"), "tutorial");
  mkdirSync(start);
  const [install, ...blocks] = readBlocks("docs/tutorial.md");
  await run(start, "bash", "-ec", install.code);
  const project = join(start, readdirSync(start)[0]);
  let printed = "";
  for (const { language, title, isOutput, code } of blocks) {
    if (title) writeFileSync(join(project, title), code);
    else if (language === "sh") printed = await run(project, "bash", "-ec", `exec 2>&1\n${code}`);
    else if (isOutput) for (const part of code.split(/^ *…\n/m)) expect(printed).toContain(part);
  }
  expect(blocks.filter(({ isOutput }) => isOutput)).not.toEqual([]);
}, 600_000);

test("the manual lists the tarballs that each package needs", () => {
  const listNeeds = (name: string): string[] =>
    Object.keys(readJson(inject("packed"), "node_modules/@beltic", name, "package.json").dependencies ?? {})
      .flatMap((each) => /^@beltic\/(.+)/.exec(each)?.[1] ?? [])
      .flatMap((each) => [each, ...listNeeds(each)]);
  const rows = readFileSync(join(root, "docs/install.md"), "utf8").matchAll(
    /^\| `@beltic\/(\w+)` .*\|(.*)\|$/gm,
  );
  expect(
    Object.fromEntries(Array.from(rows, ([, name, needs]) => [name, new Set(needs.match(/\w+/g))])),
  ).toEqual(
    Object.fromEntries(
      PACKAGES.filter((name) => name !== "core").map((name) => [name, new Set(listNeeds(name))]),
    ),
  );
});
