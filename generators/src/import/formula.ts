import type { Scalar } from "../model/terms.js";

/** A condition that is yet to be written as a `when` or a `then`, which treat absent values differently. */
export type Formula = boolean | Junction | Presence | Check;

interface Junction {
  readonly kind: "all" | "any";
  readonly parts: readonly Formula[];
}

interface Presence {
  readonly kind: "presence";
  readonly path: readonly string[];
  readonly operator: "present" | "given";
  readonly negated: boolean;
}

export interface Check {
  readonly kind: "check";
  readonly path: readonly string[];
  readonly operator: string;
  readonly operand?: Scalar | readonly Scalar[];
  /** For `contains` and `every`. */
  readonly item?: Formula;
  readonly negated: boolean;
  /** The result on an absent value. Not set while the value cannot be absent. */
  readonly ifAbsent?: boolean | undefined;
}

/** Ends the translation of a rule that the language cannot state. */
export class Inexpressible extends Error {}

export const all = (parts: readonly Formula[]): Formula => joined("all", parts);
export const any = (parts: readonly Formula[]): Formula => joined("any", parts);

function joined(kind: Junction["kind"], written: readonly Formula[]): Formula {
  const neutral = kind === "all";
  const distinct = new Map<string, Formula>();
  for (const part of written.flatMap((each) => listOperands(each, kind))) {
    if (part === !neutral) return part;
    if (part === neutral) continue;
    if (
      typeof part === "object" &&
      part.kind === "check" &&
      part.operator === "in" &&
      part.negated === neutral
    ) {
      const key = JSON.stringify([part.path, part.ifAbsent]);
      const earlier = distinct.get(key);
      const values = typeof earlier === "object" && earlier.kind === "check" ? earlier.operand : [];
      distinct.set(key, { ...part, operand: [...new Set([values ?? [], part.operand ?? []].flat())] });
    } else distinct.set(JSON.stringify(part), part);
  }
  const parts = [...distinct.values()];
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? neutral);
}

function listOperands(formula: Formula, kind: Junction["kind"]): readonly Formula[] {
  return typeof formula === "object" && "parts" in formula && formula.kind === kind
    ? formula.parts
    : [formula];
}

export function not(formula: Formula): Formula {
  if (typeof formula === "boolean") return !formula;
  if ("parts" in formula) return (formula.kind === "all" ? any : all)(formula.parts.map(not));
  const negated = !formula.negated;
  return formula.kind === "presence" || formula.ifAbsent === undefined
    ? { ...formula, negated }
    : { ...formula, negated, ifAbsent: !formula.ifAbsent };
}

export function presence(operator: Presence["operator"], path: readonly string[]): Formula {
  return { kind: "presence", path, operator, negated: false };
}

export function check(path: readonly string[], operator: string, operand: Check["operand"]): Formula {
  return Array.isArray(operand) && operand.length === 0
    ? false
    : { kind: "check", path, operator, operand, negated: false };
}

/** Builds `contains` or `every`, for a value that is a list. */
export function quantified(path: readonly string[], operator: "contains" | "every", item: Formula): Formula {
  const isEvery = operator === "every";
  if (item === isEvery) return item;
  if (typeof item === "boolean")
    return isEvery ? check(path, "empty", true) : not(check(path, "empty", true));
  const parts = listOperands(item, isEvery ? "all" : "any");
  return (isEvery ? all : any)(
    parts.map((part) => ({ kind: "check", path, operator, item: part, negated: false })),
  );
}

export function listLeaves(formula: Formula): (Presence | Check)[] {
  if (typeof formula === "boolean") return [];
  return "parts" in formula ? formula.parts.flatMap(listLeaves) : [formula];
}

/** Gives the result when no test finds a value that it can pass: at `path` one of another kind, and below it none. */
export function onStranger(formula: Formula, path: readonly string[] | undefined): boolean {
  if (typeof formula === "boolean") return formula;
  if ("parts" in formula)
    return formula.parts[formula.kind === "all" ? "every" : "some"]((part) => onStranger(part, path));
  return formula.kind === "check" && formula.path.length !== path?.length
    ? formula.ifAbsent === true
    : formula.negated;
}

/** Extends a formula about a value at `path` to give `result` where that value is absent. */
export function orAbsent(formula: Formula, path: readonly string[], result: boolean): Formula {
  const settled = (part: Formula): Formula => {
    if (typeof part === "boolean" || part.kind === "presence") return part;
    return "parts" in part
      ? { ...part, parts: part.parts.map(settled) }
      : { ...part, ifAbsent: part.ifAbsent ?? result };
  };
  const extended = settled(formula);
  if (onStranger(extended, undefined) === result) return extended;
  return result
    ? any([not(presence("present", path)), extended])
    : all([presence("present", path), extended]);
}
