import { type JsonObject, valueAt } from "@beltic/core/runtime";
import { quoted, Reporter } from "../load/diagnostics.js";
import { resolvePattern } from "../load/patterns.js";
import { type FormatName, getFormat, isFormatName } from "../model/formats.js";
import type { Origin, Report } from "./report.js";

/** The formats of JSON Schema that the language has, and how each differs from Ajv's. */
const FORMATS: ReadonlyMap<unknown, readonly [format: FormatName, difference?: string]> = new Map([
  ["date", ["date"]],
  ["email", ["email"]],
  [
    "date-time",
    [
      "date-time",
      "is stricter than Ajv's: it needs a capital T and Z, a colon in the offset, at most nine decimals, and Z on a leap second",
    ],
  ],
  ["time", ["time", "is stricter than Ajv's: it needs a capital Z, or a colon in the offset"]],
  ["uuid", ["uuid", "is stricter than Ajv's: it takes no urn:uuid: prefix"]],
  [
    "uri",
    ["uri", "is stricter than Ajv's: an address in brackets must be plain IPv6, and a port must be digits"],
  ],
  ["url", ["url", "differs from Ajv's: it takes local hosts, but no ftp and only ASCII"]],
  ["duration", ["duration", "is looser than Ajv's: it lets weeks stand beside other units"]],
]);

export function importFormat(name: string, at: Origin, report: Report): FormatName | undefined {
  const [format, difference] = FORMATS.get(name) ?? [];
  if (!format) report.noteFormat(at, `The format ${quoted(name)} is not checked.`, { isChecked: false });
  if (difference) report.noteFormat(at, `The type ${format} ${difference}.`, { isChecked: true });
  return format;
}

/** Recognises the format that a schema spells out, if Beltic wrote it and nobody has changed it. */
export function ownFormat(schema: JsonObject): FormatName | undefined {
  const name = valueAt(schema["x-beltic"], "format");
  if (typeof name !== "string" || !isFormatName(name)) return undefined;
  const format = getFormat(name);
  const isIntact =
    "codes" in format
      ? JSON.stringify(schema.enum) === JSON.stringify(format.codes)
      : schema.pattern === format.pattern;
  return isIntact ? name : undefined;
}

/** Gives the pattern, without the backslashes that the `u` flag refuses, unless the language cannot take it. */
export function importPattern(pattern: string, at: Origin, report: Report): string | undefined {
  const repaired = repairPattern(pattern);
  if (repaired === undefined)
    return report.lose(at, `The pattern is not checked. ${findPatternFault(pattern)}`);
  if (repaired !== pattern)
    report.note(at, "The pattern lost its needless backslashes, which the u flag refuses.");
  return repaired;
}

/** Does what {@link importPattern} does, and reports nothing. */
export function repairPattern(pattern: string): string | undefined {
  if (findPatternFault(pattern) === undefined) return pattern;
  const repaired = pattern.replace(/\\([\s\S])/g, (whole, character: string) => {
    if (character === "-") return "\\x2d";
    return /[A-Za-z0-9^$\\.*+?()[\]{}|/]/.test(character) ? whole : character;
  });
  return findPatternFault(repaired) === undefined ? repaired : undefined;
}

function findPatternFault(text: string): string | undefined {
  const reporter = new Reporter();
  resolvePattern({ text, at: { file: "", line: 1, column: 1 } }, reporter);
  return reporter.diagnostics()[0]?.message;
}
