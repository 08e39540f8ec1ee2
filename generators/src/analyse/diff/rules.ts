import { quoted } from "../../load/diagnostics.js";
import { allOf, fingerprint, listClauses, negate, type Rule, type Severity } from "../../plan/index.js";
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

function describeChange(before: Rule | undefined, { id, severity, when, demands }: Rule): string | undefined {
  if (!before) return `The rule ${quoted(id)} is new, with severity ${severity}.`;
  if (before.severity !== severity)
    return `The severity of the rule ${quoted(id)} changed from ${before.severity} to ${severity}.`;
  const isSame =
    fingerprint(before.when) === fingerprint(when) && fingerprint(before.demands) === fingerprint(demands);
  return isSame ? undefined : `The conditions of the rule ${quoted(id)} changed.`;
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
