import { sep } from "node:path";
import type { Diagnostic } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import { findFolderWith } from "../input/project.js";
import { shortPath } from "./diagnostics.js";

/** Formats a diagnostic as a GitHub workflow command, which marks its line in a pull request. */
export function formatAnnotation(cwd: string, diagnostic: Diagnostic): string {
  const { severity, code, message, line, column } = diagnostic;
  // GitHub reads the path from the top of the repository, wherever the step runs.
  const file = shortPath(findFolderWith(".git", cwd) ?? cwd, diagnostic.file).replaceAll(sep, "/");
  const place = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},col=${column}`;
  return `::${severity} ${place},title=${code}::${escaped(message, /[%\r\n]/g)}`;
}

function escaped(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, encodeURIComponent));
}
