import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

it.each([
  [7, "../../node_modules/typescript/bin/tsc"],
  [5, "../node_modules/typescript5/bin/tsc"],
])("TypeScript %i gives the verdicts that the .check.ts files expect", (major, compiler) => {
  const tsc = (...args: string[]) =>
    spawnSync(process.execPath, [here(compiler), ...args], { encoding: "utf8" });
  expect(tsc("--version").stdout).toContain(`Version ${major}.`);
  expect(tsc("--project", here("."))).toMatchObject({ stdout: "", stderr: "", status: 0 });
});
