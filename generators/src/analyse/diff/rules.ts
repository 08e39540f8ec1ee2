import { quoted } from "../../load/diagnostics.js";
import {
  allOf,
  type Condition,
  fingerprint,
  listClauses,
  listForms,
  negate,
  type Rule,
  type Severity,
} from "../../plan/index.js";
import { listRuleLeaves } from "../leaves.js";
import { describeSteps } from "../places.js";
import type { Focus, Step } from "../solver/problem.js";
import { compareProperties, type Difference } from "./change.js";

const WEIGHTS: Record<Severity, number> = { warning: 0, production: 1, error: 2 };

/** Compares the rules of an object that stands at `steps`. */
export function compareRules(
  before: readonly Rule[],
  after: readonly Rule[],
  steps: readonly Step[],
): Difference[] {
  const place = describeSteps(steps);
  const old = new Map(before.map((rule) => [rule.id, rule]));
  const ids = new Set(after.map(({ id }) => id));
  const gone = before.filter(({ id }) => !ids.has(id));
  for (const rule of after.filter(({ id }) => !old.has(id))) {
    const renamed = gone.find((each) => each.severity === rule.severity && haveSameConditions(each, rule));
    if (!renamed) continue;
    old.set(rule.id, renamed);
    gone.splice(gone.indexOf(renamed), 1);
  }
  return [
    ...gone.map(
      ({ id }): Difference => ({ bump: "minor", place, message: `The rule ${quoted(id)} is gone.` }),
    ),
    ...after.flatMap((rule) => {
      const earlier = old.get(rule.id);
      const wording = earlier
        ? compareProperties(
            earlier,
            rule,
            ["message", "description", "ref"],
            "patch",
            place,
            ` of the rule ${quoted(rule.id)}`,
          )
        : [];
      const message = describeChange(earlier, rule);
      if (!message) return wording;
      const probes = rule.severity === "warning" ? [] : listProbes(earlier, rule, steps);
      return [
        { bump: "minor", place, message, probes, production: rule.severity === "production" } as const,
        ...wording,
      ];
    }),
  ];
}

function describeChange(before: Rule | undefined, after: Rule): string | undefined {
  const { id, severity } = after;
  if (!before) return `The rule ${quoted(id)} is new, with severity ${severity}.`;
  if (before.id !== id)
    return `The rule ${quoted(before.id)} is renamed to ${quoted(id)}. That is the code of its findings, so a program that looks for the old code must change.`;
  if (before.severity !== severity)
    return `The severity of the rule ${quoted(id)} changed from ${before.severity} to ${severity}.`;
  return haveSameConditions(before, after) ? undefined : `The conditions of the rule ${quoted(id)} changed.`;
}

function haveSameConditions(before: Rule, after: Rule): boolean {
  return fingerprintBeside(before, after) === fingerprintBeside(after, before);
}

/**
 * Fingerprints a rule's conditions. A bound on an ordered enum lists the values that meet it, so those that the
 * other rule's enums lack are left out: that a value came or went is a change to the enum.
 */
function fingerprintBeside({ when, demands }: Rule, other: Rule): string {
  const known = new Set<unknown>(
    listRuleLeaves(other)
      .flatMap(({ type }) => listForms(type))
      .flatMap((form) => (form.kind === "enum" ? form.values.map(({ value }) => value) : [])),
  );
  const narrow = (condition: Condition): Condition => {
    if ("conditions" in condition) return { ...condition, conditions: condition.conditions.map(narrow) };
    if (condition.kind === "presence") return condition;
    const { test } = condition;
    if ("condition" in test) return { ...condition, test: { ...test, condition: narrow(test.condition) } };
    if (test.operator !== "in" || !test.rank) return condition;
    return { ...condition, test: { ...test, values: test.values.filter((value) => known.has(value)) } };
  };
  return [when && narrow(when), narrow(demands)].map(fingerprint).join();
}

/** Makes a probe for each clause that the rule did not demand just as firmly before. */
function listProbes(
  before: Rule | undefined,
  { severity, when, demands }: Rule,
  steps: readonly Step[],
): Focus[] {
  const isComparable =
    before && WEIGHTS[before.severity] >= WEIGHTS[severity] && fingerprint(before.when) === fingerprint(when);
  const demanded = new Set(isComparable ? listClauses(before.demands).map(fingerprint) : []);
  return listClauses(demands)
    .filter((clause) => !demanded.has(fingerprint(clause)))
    .map((clause) => ({ steps, goal: allOf([...(when ? [when] : []), negate(clause)]) }));
}
