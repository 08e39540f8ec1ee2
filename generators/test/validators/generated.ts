import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { emitValidators } from "../../src/emit/typescript/validators/index.js";
import { contextFor } from "../compile.js";

/** Prints a plan's validators, and gives the `credentials` and the `forms` that the code exports. */
export async function loadGenerated(plan) {
  const folder = await mkdtemp(join(tmpdir(), "beltic-validators-"));
  try {
    for (const { path, content } of emitValidators(plan, contextFor())) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), content);
    }
    const contents = 'export { credentials } from "./index.js"; export { forms } from "./forms.js";';
    const stdin = { contents, resolveDir: folder };
    const { outputFiles } = await build({ stdin, bundle: true, globalName: "generated", write: false });
    return new Function(`${outputFiles[0].text}; return generated;`)();
  } finally {
    await rm(folder, { recursive: true });
  }
}
