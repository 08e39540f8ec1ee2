import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { beforeAll, describe, expect, it } from "vitest";
import { PYTHON } from "../../scripts/python.js";
import { packageFor, packageFrom, root, run } from "./kit.js";

const ruff = new Workspace(
  {
    "line-length": 110,
    "target-version": "py310",
    lint: { "extend-select": ["E4", "E7", "E9", "F", "W", "B", "I", "UP"] },
  },
  PositionEncoding.Utf32,
);

/** pyright gives up on a function with too many branches. */
const WIDE = {
  name: "Wide",
  fields: Object.fromEntries(
    Array.from({ length: 400 }, (_, index) => [
      `site${index}`,
      { type: "url", maxLength: 99, sensitivity: "public" },
    ]),
  ),
};

describe.each(["ours", "harbour", "yard", "awkward", "wide"] as const)("the Python package of %s", (name) => {
  let folder: string;
  let sources: [path: string, text: string][];
  beforeAll(async () => {
    ({ folder } = await (name === "wide" ? packageFrom(name, WIDE) : packageFor(name)));
    sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".py"))
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]);
  });

  it("passes Ruff's checks for Python 3.10, and is laid out as Ruff would", () => {
    const findings = sources.flatMap(([path, text]) =>
      ruff
        .check(text)
        .map(({ code, message, start_location }) => `${path}:${start_location.row} ${code} ${message}`),
    );
    expect(findings).toEqual([]);
    expect(sources.filter(([, text]) => ruff.format(text) !== text).map(([path]) => path)).toEqual([]);
  });

  it("passes pyright in strict mode for Python 3.10", () => {
    const pyright = join(root, "test/node_modules/pyright/index.js");
    const options = ["--project", folder, "--pythonpath", PYTHON, "--warnings", "--stats"];
    expect(run(process.execPath, [pyright, ...options])).toContain(`Found ${sources.length} source files`);
  });
});
