import { FORMAT_NAMES, type FormatName, getFormat } from "../../../model/formats.js";
import { constantCase } from "../../../model/names.js";
import { literal, propertyKey, regexLiteral } from "../../syntax.js";
import { Module, type Reference } from "./module.js";
import { around, call, list, record } from "./statements.js";

const constantName = (format: FormatName): string => `${constantCase(format)}_FORMAT`;

export const FORMAT_CONSTANTS = FORMAT_NAMES.map(constantName);

/** Whether the runtime reads a format by character, with no regular expression. */
export function isScanned(format: FormatName | undefined): boolean {
  return format === "date" || format === "date-time";
}

export function formatsModule(): Module {
  return new Module("formats", "the spec's formats");
}

/** The constant that describes a format, declared on first use. Dates are scanned, and need only their wording. */
export function formatConstant(name: FormatName, module: Module): Reference {
  const wanted = constantName(name);
  if (module.declarations.has(wanted)) return { module, name: wanted };
  const format = getFormat(name);
  const form = literal(format.form);
  if (isScanned(name)) return module.constant(wanted, undefined, form);
  if ("pattern" in format) return patternConstant(wanted, format.pattern, format.form, module);
  const mistakes = Object.entries(format.mistakes ?? {}).map(
    ([wrong, right]) => `${propertyKey(wrong)}: ${literal(right)}`,
  );
  const parts = [
    around(
      "codes: ",
      call(
        `/* @__PURE__ */ ${module.runtime("codesFrom")}`,
        list(byInitial(format.codes).map(literal)),
        literal(format.codes[0]?.length ?? 0),
      ),
    ),
    `form: ${form}`,
    ...(mistakes.length > 0 ? [around("mistakes: ", record(mistakes))] : []),
  ];
  return module.constant(wanted, module.runtimeType("scalars", "CodeList"), record(parts));
}

export function patternConstant(
  wanted: string,
  pattern: string,
  form: string | undefined,
  module: Module,
): Reference {
  const parts = [
    `regex: ${regexLiteral(pattern)}`,
    `form: ${literal(form ?? `text that matches ${pattern}`)}`,
  ];
  return module.constant(wanted, module.runtimeType("scalars", "Pattern"), record(parts));
}

/** Sorted codes as `codesFrom` reads them. */
function byInitial(codes: readonly string[]): string[] {
  const initials = [...new Set(codes.map((code) => code.charAt(0)))];
  return initials.map(
    (initial) =>
      `${initial}:${codes.flatMap((code) => (code.startsWith(initial) ? code.slice(1) : [])).join("")}`,
  );
}
