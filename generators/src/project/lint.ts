import { lintSources } from "../analyse/lint/index.js";
import type { Diagnostic } from "../load/diagnostics.js";
import { inFolder, readSpecFiles } from "./folder.js";

/**
 * Checks a spec folder. It reports all that `loadSpec` does and, if that is nothing, what reasoning about the spec
 * finds: rules that do nothing or contradict each other, and disclosure that leaks.
 *
 * @throws {@link ProjectError} when the folder or a file in it cannot be read.
 *
 * @example
 * ```ts
 * const errors = (await lintSpec("spec")).filter(({ severity }) => severity === "error");
 * ```
 */
export async function lintSpec(folder: string): Promise<Diagnostic[]> {
  return inFolder(folder, lintSources(await readSpecFiles(folder)));
}
