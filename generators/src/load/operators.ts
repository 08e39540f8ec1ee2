import type { Subject, Test } from "../model/conditions.js";
import { FORMAT_NAMES, hasFormat, isFormatName } from "../model/formats.js";
import type { Bound, Duration, Scalar, TimeRelation } from "../model/terms.js";
import { findTimeFormat, listForms, type Type } from "../model/types.js";
import { quoted, type Reporter } from "./diagnostics.js";
import { type Node, readNumber, readWord, type Word } from "./nodes.js";
import { hasField, resolvePath } from "./paths.js";
import { resolvePattern } from "./patterns.js";
import type { Scope } from "./scope.js";
import { quoteIt } from "./shape.js";

/** Where a test stands: the value that it tests, and the object in which other fields are looked up. */
export interface Site {
  readonly subject: Subject;
  readonly holder: Type;
  readonly scope: Scope;
}

type Resolver = (operand: Node, operator: Word, site: Site) => Test | undefined;

/** The operators that resolve to one test of one value. */
export const OPERATORS: ReadonlyMap<string, Resolver> = new Map<string, Resolver>([
  ["in", (operand, _, site) => resolveOneOf(operand, site)],
  ["atLeast", (operand, operator, site) => resolveBound("atLeast", operand, operator, site)],
  ["atMost", (operand, operator, site) => resolveBound("atMost", operand, operator, site)],
  ["multipleOf", resolveMultiple],
  ["is", resolveFormat],
  ["matches", resolveMatches],
  ["sameAs", resolveSameAs],
  ["prefixedBy", resolvePrefixedBy],
  ...(["before", "after", "notBefore", "notAfter"] as const).map((relation): [string, Resolver] => [
    relation,
    (operand, operator, site) => resolveTime(relation, operand, operator, site),
  ]),
  ["within", resolveWithin],
]);

const mayBe = (wanted: Type["kind"]) => (type: Type) =>
  listForms(type).some(({ kind }) => kind === wanted || kind === "any");

const KINDS = {
  list: { noun: "a list", fits: mayBe("list") },
  number: { noun: "a number", fits: mayBe("number") },
  string: { noun: "a string", fits: mayBe("string") },
  date: { noun: "a date or date-time", fits: (type: Type) => findTimeFormat(type) !== undefined },
  text: {
    noun: "a string or enum",
    fits: (type: Type) => listForms(type).every(({ kind }) => kind === "string" || kind === "enum"),
  },
  scalar: {
    noun: "a string, number, boolean or enum",
    fits: (type: Type) =>
      listForms(type).every(({ kind }) => ["string", "number", "boolean", "enum"].includes(kind)),
  },
};

/** Checks whether the subject is of the kind that an operator works on. Reports it at `word` if not. */
export function demandKind(
  kind: keyof typeof KINDS,
  word: Word,
  { subject, scope }: Omit<Site, "holder">,
): boolean {
  if (KINDS[kind].fits(subject.type)) return true;
  scope.reporter.error(
    "type-mismatch",
    word.at,
    `This works on ${KINDS[kind].noun}, which ${nameSubject(subject)} is not.`,
  );
  return false;
}

function nameSubject({ path }: Subject): string {
  return path.length > 0 ? quoted(path.join(".")) : "an item of this list";
}

/** Resolves a bare value or a list of values. */
export function resolveOneOf(node: Node, site: Site): Test | undefined {
  const values = (node.kind === "list" ? node.items : [node]).map((item) => resolveValue(item, site));
  return values.length > 0 && values.every((value) => value !== undefined)
    ? { operator: "in", values: [...new Set(values)] }
    : undefined;
}

function resolveValue(node: Node, { subject, scope: { reporter } }: Site): Scalar | undefined {
  if (node.kind !== "scalar" || node.value === null) {
    return reporter.error(
      "invalid-value",
      node.at,
      'A value belongs here. To test for null, use "present: false".',
    );
  }
  const { value, raw, at } = node;
  const forms = listForms(subject.type);
  const known = forms.flatMap((form) => (form.kind === "enum" ? form.values.map((each) => each.value) : []));
  const fits = forms.some((form) => {
    if (form.kind === "number" && form.values) return form.values.some((each) => each === value);
    if (form.kind !== "string") return form.kind === "any" || form.kind === typeof value;
    return typeof value === "string" && (!form.format || hasFormat(value, form.format));
  });
  if (fits || (typeof value === "string" && known.includes(value))) return value;

  const numbers = forms.flatMap((form) => (form.kind === "number" && form.values) || []);
  if (typeof value === "number" && numbers.length > 0)
    return reporter.error(
      "unknown-name",
      at,
      `${raw} is not a value of ${nameSubject(subject)}, which has ${numbers.join(", ")}.`,
    );
  const textual = known.length > 0 || forms.some(({ kind }) => kind === "string");
  if (typeof value !== "string" && textual) return reporter.error("invalid-value", at, quoteIt(raw, value));
  if (known.length > 0) {
    reporter.unknown(`a value of ${nameSubject(subject)}`, { text: raw, at }, known);
    return undefined;
  }
  const type = forms.map((form) => (form.kind === "string" && form.format) || form.kind).join(" or ");
  const advice = type === "list" ? ' Test its items with "contains" or "every".' : "";
  return reporter.error(
    "type-mismatch",
    at,
    `${nameSubject(subject)} is of type ${type}, so it cannot be ${quoted(raw)}.${advice}`,
  );
}

export function resolveBound(bound: Bound, operand: Node, operator: Word, site: Site): Test | undefined {
  const { subject, scope } = site;
  const enumeration = listForms(subject.type).find((form) => form.kind === "enum");
  if (!enumeration) {
    if (!demandKind("number", operator, site)) return undefined;
    const limit = readNumber(operand) ?? resolveOther(readWord(operand), "number", site);
    return limit === undefined ? undefined : { operator: "bound", bound, limit };
  }
  const { scale } = enumeration;
  if (!scale) {
    const message = `${nameSubject(subject)} has no order. Give it "ordered: true", or list the values here.`;
    return scope.reporter.error("type-mismatch", operator.at, message);
  }
  const word = operand.kind === "scalar" ? { text: operand.raw, at: operand.at } : undefined;
  const level = scope.reporter.oneOf(`on the scale of ${nameSubject(subject)}`, word, scale);
  return level === undefined ? undefined : rankTest(scale, bound, level);
}

export function rankTest(scale: readonly string[], bound: Bound, level: string): Test {
  const rank = scale.indexOf(level);
  const values = bound === "atLeast" ? scale.slice(rank) : scale.slice(0, rank + 1);
  return { operator: "in", values, rank: { bound, level } };
}

function resolveOther(
  word: Word | undefined,
  kind: keyof typeof KINDS,
  { holder, scope }: Site,
): Subject | undefined {
  const subject = word && resolvePath(word, holder, scope);
  return word && subject && demandKind(kind, word, { subject, scope }) ? subject : undefined;
}

function resolveMultiple(operand: Node, operator: Word, site: Site): Test | undefined {
  const divisor = readNumber(operand) ?? 0;
  const usable = demandKind("number", operator, site) && divisor > 0;
  return usable ? { operator: "multipleOf", divisor } : undefined;
}

function resolveFormat(operand: Node, operator: Word, site: Site): Test | undefined {
  const format = site.scope.reporter.oneOf("a format", readWord(operand), FORMAT_NAMES) ?? "";
  return demandKind("string", operator, site) && isFormatName(format)
    ? { operator: "format", format }
    : undefined;
}

function resolveMatches(operand: Node, operator: Word, site: Site): Test | undefined {
  const pattern = resolvePattern(readWord(operand), site.scope.reporter);
  return demandKind("string", operator, site) && pattern !== undefined
    ? { operator: "matches", pattern }
    : undefined;
}

function resolveSameAs(operand: Node, operator: Word, site: Site): Test | undefined {
  const other = demandKind("scalar", operator, site)
    ? resolveOther(readWord(operand), "scalar", site)
    : undefined;
  return other && { operator: "sameAs", other };
}

function resolvePrefixedBy(operand: Node, operator: Word, site: Site): Test | undefined {
  const other = demandKind("text", operator, site)
    ? resolveOther(readWord(operand), "text", site)
    : undefined;
  return other && { operator: "prefixedBy", other };
}

function resolveTime(relation: TimeRelation, operand: Node, operator: Word, site: Site): Test | undefined {
  const word = readWord(operand);
  if (!demandKind("date", operator, site) || !word) return undefined;
  // A field's name may have a dash in it, so a minus needs `now` or a space before it.
  const sign = word.text.search(/\+|(?<=^now|\s)-(?=\s*P)|(?<=^now\s+)-/);
  const point = sign < 0 ? word.text : word.text.slice(0, sign).trimEnd();
  const anchor = resolveAnchor({ text: point, at: word.at }, site);
  if (sign < 0) return anchor && { operator: "time", relation, anchor };
  const text = word.text.slice(sign + 1).trimStart();
  const at = { ...word.at, column: word.at.column + word.text.length - text.length };
  const by = resolveDuration({ text, at }, site.scope.reporter);
  return (
    anchor &&
    by && { operator: "time", relation, anchor, ...(word.text[sign] === "+" ? { plus: by } : { minus: by }) }
  );
}

function resolveAnchor(word: Word, site: Site): Subject | "now" | undefined {
  if (word.text === "now") return word.text;
  const other = resolveOther(word, "date", site);
  if (other || hasField(site.holder, word.text)) return other;
  const { reporter } = site.scope;
  if (/^today(?:-P|$)/i.test(word.text))
    return reporter.replace("unknown-name", word.at, '"today" is not a field. Did you mean "now"?', "now");
  if (!/^\d{4}-\d\d/.test(word.text)) return undefined;
  const message =
    'Fixed dates are not supported. Compare with a date field or with "now", as in "now - P18Y".';
  return reporter.replace("invalid-value", word.at, message);
}

function resolveWithin(operand: Node, operator: Word, site: Site): Test | undefined {
  const duration = resolveDuration(readWord(operand), site.scope.reporter);
  return demandKind("date", operator, site) && duration ? { operator: "within", duration } : undefined;
}

export function resolveDuration(word: Word | undefined, reporter: Reporter): Duration | undefined {
  if (!word) return undefined;
  if (!hasFormat(word.text, "duration")) {
    return reporter.error(
      "invalid-value",
      word.at,
      `${quoted(word.text)} is not an ISO 8601 duration, such as P90D, P2Y or PT4H.`,
    );
  }
  const [date = "", time = ""] = word.text.split("T");
  const amount = (part: string, unit: string): number =>
    Number(new RegExp(`([0-9]+)${unit}`).exec(part)?.[1] ?? 0);
  const months = amount(date, "Y") * 12 + amount(date, "M");
  const days = amount(date, "W") * 7 + amount(date, "D");
  const seconds = amount(time, "H") * 3600 + amount(time, "M") * 60 + amount(time, "S");
  if (months / 12 + (days + seconds / 86_400) / 365 > 10_000) {
    return reporter.error("limit", word.at, "This duration is over the limit of 10,000 years.");
  }
  return { text: word.text, months, days, seconds };
}
