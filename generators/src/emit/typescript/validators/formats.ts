import { constantCase } from "../../../model/names.js";
import type { Format } from "../../../plan/index.js";
import { literal, propertyKey, regexLiteral } from "../../syntax.js";
import type { Module, Reference } from "./code/module.js";
import { around, call, record } from "./code/statements.js";

/** How the name of each format's constant ends. No other constant's may, so that any module can import them. */
export const FORMAT_SUFFIX = "_FORMAT";

/** Whether the runtime reads a format by character, with no regular expression. */
export function isScanned({ name }: Format): boolean {
  return name === "date" || name === "date-time";
}

/** Declares the constant that describes a format, on first use. Dates are scanned, and need only their wording. */
export function declareFormat(format: Format, module: Module): Reference {
  const wanted = constantCase(format.name) + FORMAT_SUFFIX;
  if (module.declarations.has(wanted)) return { module, name: wanted };
  const form = literal(format.form);
  if (isScanned(format)) return module.constant(wanted, undefined, form);
  if ("pattern" in format) return declarePattern(wanted, format, module);
  const mistakes = Object.entries(format.mistakes ?? {}).map(
    ([wrong, right]) => `${propertyKey(wrong)}: ${literal(right)}`,
  );
  const parts = [
    around(
      "codes: ",
      call(
        `/* @__PURE__ */ ${module.runtime("codesFrom")}`,
        literal(groupByInitial(format.codes).join(" ")),
        literal(format.codes[0]?.length ?? 0),
      ),
    ),
    `form: ${form}`,
    ...(mistakes.length > 0 ? [around("mistakes: ", record(mistakes))] : []),
  ];
  return module.constant(wanted, module.runtimeType("scalars", "CodeList"), record(parts));
}

export function declarePattern(
  wanted: string,
  {
    pattern,
    form,
    nonAsciiForm,
  }: { readonly pattern: string; readonly form: string; readonly nonAsciiForm?: string },
  module: Module,
): Reference {
  const parts = [`regex: ${regexLiteral(pattern)}`, `form: ${literal(form)}`];
  if (nonAsciiForm) parts.push(`nonAsciiForm: ${literal(nonAsciiForm)}`);
  return module.constant(wanted, module.runtimeType("scalars", "Pattern"), record(parts));
}

/** Groups sorted codes as `codesFrom` reads them. */
function groupByInitial(codes: readonly string[]): string[] {
  const initials = [...new Set(codes.map((code) => code.charAt(0)))];
  return initials.map(
    (initial) =>
      `${initial}${codes.flatMap((code) => (code.startsWith(initial) ? code.slice(1) : [])).join("")}`,
  );
}
