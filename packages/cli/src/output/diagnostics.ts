import { isAbsolute, relative, sep } from "node:path";
import { type Diagnostic, formatDiagnostic } from "@beltic/generators";
import { count, type Output } from "./output.js";

/** A spec's diagnostics, in the shape of a validation result. */
interface SpecReport {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** Makes a path relative when it is absolute and lies under `cwd`. */
export function shortPath(cwd: string, path: string): string {
  if (!isAbsolute(path)) return path;
  const short = relative(cwd, path);
  return short.split(sep)[0] === ".." || isAbsolute(short) ? path : short || ".";
}

export function reportOn(cwd: string, diagnostics: readonly Diagnostic[]): SpecReport {
  const shown = diagnostics.map((diagnostic) => ({ ...diagnostic, file: shortPath(cwd, diagnostic.file) }));
  return {
    errors: shown.filter(({ severity }) => severity === "error"),
    warnings: shown.filter(({ severity }) => severity === "warning"),
  };
}

export async function printDiagnostics(output: Output, { errors, warnings }: SpecReport): Promise<void> {
  for (const diagnostic of [...errors, ...warnings]) await output.line(`${formatDiagnostic(diagnostic)}\n`);
}

export function countDiagnostics({ errors, warnings }: SpecReport): string {
  return `${count(errors.length, "error")} and ${count(warnings.length, "warning")}`;
}
