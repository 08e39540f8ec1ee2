import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { validateWorkflow } from "@action-validator/core";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readJson, root } from "./project.js";

const folder = join(root, ".github/workflows");

describe.each(readdirSync(folder))("the workflow %s", (file) => {
  const text = readFileSync(join(folder, file), "utf8");

  test("meets GitHub's schema", () => {
    expect(validateWorkflow(text).errors).toEqual([]);
    expect(validateWorkflow(text.replace("runs-on:", "run-on:")).errors).not.toEqual([]);
  });

  test("grants write access only job by job", () => {
    expect([{}, { contents: "read" }]).toContainEqual(parse(text).permissions);
  });

  test("runs only scripts that exist", () => {
    const scripts = text.match(/(?<=npm run )[\w:]+/g);
    expect(Object.keys(readJson(root, "package.json").scripts)).toEqual(
      expect.arrayContaining(scripts ?? []),
    );
  });
});
