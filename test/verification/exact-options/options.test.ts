import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

it("every optional option takes undefined under exactOptionalPropertyTypes", () => {
  const tsc = [here("../../../node_modules/typescript/bin/tsc"), "--project", here(".")];
  expect(spawnSync(process.execPath, tsc, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
