/** Whatever a release offered is still there. Unlike the snapshots in test/api, these lists are never updated. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { RELEASES } from "./releases.js";
import { listExports, listFlags } from "./surface.js";

const root = join(import.meta.dirname, "../..");
const lost = (released: string[], today: string[]) => released.filter((line) => !today.includes(line));

/** Asks Node itself, since the tests' own imports go to the source. */
const LOAD = `
  for (const subpath of process.argv.slice(1)) {
    const loaded = await import(subpath, subpath.endsWith(".json") ? { with: { type: "json" } } : undefined);
    for (const name of Object.keys(loaded)) console.log(subpath, name, "is a value");
  }`;

describe.each(RELEASES)("of release $name", ({ lines }) => {
  it("every export is still declared, with its members and its arguments", () => {
    expect(lost(lines("exports.txt"), listExports(root))).toEqual([]);
  });

  it("every subpath still loads, with the values that it had", () => {
    const args = ["--no-warnings", "--input-type=module", "--eval", LOAD, ...lines("subpaths.txt")];
    const loaded = execFileSync(process.execPath, args, { cwd: join(root, "test"), encoding: "utf8" });
    const values = lines("exports.txt").filter((line) => line.endsWith(" is a value"));
    expect(lost(values, loaded.split("\n"))).toEqual([]);
  });

  it("every command still takes its arguments and flags", async () => {
    const today = await listFlags(async (line) => (await beltic(root, line)).stdout);
    expect(lost(lines("flags.txt"), today)).toEqual([]);
  });
});
