import { printable } from "@beltic/generators/source";
import type { Input, Question } from "@beltic/verify/forms";
import { formatJson } from "../output/output.js";

/** Says what to know before giving an answer, as at most two lines. */
export function helpFor(input: Input): string[] {
  const suggestions = input.kind === "text" ? input.suggestions : undefined;
  return [
    ...(input.limits ? [input.limits.join(" ")] : []),
    ...(suggestions ? [`Usually one of: ${suggestions.join(", ")}.`] : []),
  ];
}

/** Says whether a field is the issuer's to decide or is deprecated, and gives its examples. */
export function adviseOn({ assessed, deprecated, examples = [] }: Question): string[] {
  return [
    ...(assessed ? ["The issuer establishes this, and has the last word on it."] : []),
    ...(deprecated ? [deprecated === true ? "Deprecated." : `Deprecated: ${deprecated}`] : []),
    ...(examples.length > 0 ? [`For example: ${examples.map((each) => formatJson(each)).join(", ")}`] : []),
  ];
}

/** Wraps text into lines that break at spaces. None holds a character that could end it, or drive a terminal. */
export function wrapped(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${Math.max(0, width - 1)}}(?= |$)|\\S+`, "g");
  return text
    .split(/\r\n?|\n/)
    .flatMap((part) => printable(part).match(line) ?? [])
    .map((part) => part.trimEnd());
}
