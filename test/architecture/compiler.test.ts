import { expect, it } from "vitest";
import { type Import, listViolations, parseImports, readImports } from "./imports.js";

const SOURCE = "generators/src";

/** What each of the compiler's folders may import of the others: whole folders, or single files. */
const ALLOWED = {
  browser: ["emit", "analyse", "plan", "load"],
  editor: ["project", "analyse", "plan", "load", "source"],
  project: ["plugin", "import", "emit", "analyse", "plan", "load", "model", "source"],
  import: ["analyse", "plan", "load", "model", "source"],
  emit: ["plugin", "analyse", "plan", "model/names.js"],
  plugin: ["plan", "model/names.js"],
  analyse: ["plan", "load", "model/names.js"],
  plan: ["load", "model"],
  load: ["model", "source"],
  model: [],
  source: [],
};

const WITHOUT_IO = ["browser", "emit", "plugin", "analyse", "plan", "model"];
const IO = /^(node:)?(fs|child_process|net|https?)(\/|$)/;

/** The folder of the compiler that a path is in. The files at its top are in none. */
const findFolder = (path: string) => new RegExp(`^${SOURCE}/([^/]+)/`).exec(path)?.[1];

function judge({ file, target }: Import) {
  const [from, to] = [findFolder(file), findFolder(target)];
  if (!from) return undefined;
  if (WITHOUT_IO.includes(from) && (IO.test(target) || target === `${SOURCE}/assets.js`))
    return `${from} does no I/O`;
  if (target === `${SOURCE}/index.js`) return "the entry point brings every folder with it";
  if (!to || to === from) return undefined;
  const isAllowed = ALLOWED[from]?.some((each) => each === to || target === `${SOURCE}/${each}`);
  return isAllowed ? undefined : `${from} may not depend on ${to}`;
}

const check = (file: string, target: string) =>
  listViolations(parseImports(`${SOURCE}/${file}`, `import type { A } from "${target}";`), judge);

it("imports within the compiler run one way, and only its edge does I/O", () => {
  const imports = readImports(SOURCE);
  expect(imports.map(({ file }) => findFolder(file))).toEqual(expect.arrayContaining(WITHOUT_IO));
  expect(listViolations(imports, judge)).toEqual([]);
});

it.each([
  ["analyse/a.ts", "../emit/a.js", "analyse may not depend on emit"],
  ["emit/docs/a.ts", "../../project/a.js", "emit may not depend on project"],
  ["emit/a.ts", "../import/a.js", "emit may not depend on import"],
  ["import/a.ts", "../emit/a.js", "import may not depend on emit"],
  ["emit/a.ts", "../load/a.js", "emit may not depend on load"],
  ["emit/a.ts", "../model/spec.js", "emit may not depend on model"],
  ["analyse/a.ts", "../model/spec.js", "analyse may not depend on model"],
  ["model/a.ts", "../plan/a.js", "model may not depend on plan"],
  ["unlisted/a.ts", "../model/a.js", "unlisted may not depend on model"],
  ["load/a.ts", "../index.js", "entry point"],
  ["emit/a.ts", "node:fs/promises", "emit does no I/O"],
  ["emit/a.ts", "../assets.js", "emit does no I/O"],
  ["plan/a.ts", "child_process", "plan does no I/O"],
])("%s may not import %s", (file, target, complaint) => {
  expect(check(file, target)).toEqual([expect.stringContaining(complaint)]);
});

it("an emitter may use the model's names", () => {
  expect(check("emit/a.ts", "../model/names.js")).toEqual([]);
});
