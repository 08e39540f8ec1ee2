import { isDeepStrictEqual } from "node:util";
import {
  allOf,
  anyOf,
  type Condition,
  clausesOf,
  leavesOf,
  negate,
  type Presence,
  type Rule,
  subjectsOf,
  type ValueTest,
} from "../../../model/conditions.js";
import type { Field, ObjectType } from "../../../model/types.js";
import { describeCondition } from "../../../model/wording.js";

/** A condition, or what it comes to whatever the answers are. */
export type Verdict = Condition | boolean;

/** What an object's rules say about asking for one of its fields. The verdicts read only earlier fields. */
export interface Needs {
  readonly required: Verdict;
  /** Counts only when `required` does not hold. */
  readonly irrelevant: Verdict;
  readonly sentences: readonly string[];
}

type Leaf = Presence | ValueTest;

export function needsOf(field: Field, { fields, rules }: ObjectType): Needs {
  const earlier = new Set(fields.slice(0, fields.indexOf(field)).map(({ name }) => name));
  const isKnown = (leaf: Leaf): boolean => subjectsOf(leaf).every(({ path }) => earlier.has(path[0] ?? ""));
  const isOwn = (part: Condition): part is Leaf => "path" in part && part.path[0] === field.name;
  const demands = (part: Condition): boolean => isOwn(part) && part.kind === "presence" && part.present;
  const forbids = (part: Condition): boolean =>
    isOwn(part) && part.kind === "presence" && !part.present && part.path.length === 1;

  const stated = rules.filter(({ assuranceCheck }) => !assuranceCheck);
  const wanting = stated.filter((rule) => leavesOf(rule.demands).some(demands));
  const insisting = (test: (part: Condition) => boolean): Rule[] =>
    stated.filter((rule) => rule.severity === "error" && clausesOf(rule.demands).some(test));
  const [requiring, forbidding] = [insisting(demands), insisting(forbids)];

  /** Whether any of these rules fires, with a stand-in for each test that cannot be made yet. */
  const fires = (some: readonly Rule[], assume: (leaf: Leaf) => boolean): Verdict =>
    combined(
      "any",
      some.map(({ when }) => (when ? reduced(when, (leaf) => (isKnown(leaf) ? leaf : assume(leaf))) : true)),
    );
  // The question is whether the field may be left out, so a test of the field itself finds it absent.
  const ifSkipped = (later: boolean) => (leaf: Leaf) =>
    !isOwn(leaf) ? later : leaf.kind === "presence" ? !leaf.present : leaf.ifAbsent;
  const wanted = wanting.length === 0 || fires(wanting, ifSkipped(true));
  const required = fires(requiring, ifSkipped(false));
  const unwanted =
    typeof wanted === "boolean" ? !wanted : isDeepStrictEqual(wanted, required) || negate(wanted);
  const sentence = (lead: string, { when }: Rule): string =>
    when ? `${lead} when ${describeCondition(when)}.` : `${lead}.`;

  return {
    required,
    // A spec that says when a field is forbidden means it to be allowed in the cases between.
    irrelevant: forbidding.length > 0 ? fires(forbidding, () => false) : unwanted,
    sentences: [
      ...new Set([
        ...wanting.map((rule) => sentence(requiring.includes(rule) ? "Required" : leadOf(rule), rule)),
        ...forbidding.map((rule) => sentence("Not allowed", rule)),
      ]),
    ],
  };
}

function leadOf({ severity }: Rule): string {
  return { error: "May be needed", production: "Needed in production", warning: "Recommended" }[severity];
}

/** Negation sits only on leaves, so a leaf taken as false can only make the whole false, and the same for true. */
function reduced(condition: Condition, replace: (leaf: Leaf) => Verdict): Verdict {
  if (condition.kind === "presence" || condition.kind === "value") return replace(condition);
  return combined(
    condition.kind,
    condition.conditions.map((part) => reduced(part, replace)),
  );
}

function combined(kind: "all" | "any", parts: readonly Verdict[]): Verdict {
  const decisive = kind === "any";
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => typeof part !== "boolean");
  return open.length === 0 ? !decisive : (decisive ? anyOf : allOf)(open);
}
