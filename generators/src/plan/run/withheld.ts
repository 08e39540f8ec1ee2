import type { JsonObject, Run, Truth } from "@beltic/core/runtime";
import * as runtime from "@beltic/core/runtime";
import { listSubjects, toPointer } from "../conditions.js";
import type { Check, WithheldCheck } from "../format/checks.js";
import type { Condition } from "../format/conditions.js";
import { findSearch, listFailures } from "../weighing.js";
import { holds, readPath } from "./conditions.js";

/** Records which rules a presentation leaves undecided on an object that has these checks. */
export function weighWithheld(
  run: Run,
  object: JsonObject,
  { inside, entries }: WithheldCheck,
  checks: readonly Check[],
): void {
  for (const rule of checks) {
    if (rule.check !== "rule") continue;
    const failures = listFailures(rule).map(
      ({ at, brokenIf }) => [at, weigh(run, brokenIf, object)] as const,
    );
    runtime.weighRule(run, rule.id, rule.when ? weigh(run, rule.when, object) : true, ...failures);
  }
  for (const { name, isObject, rules } of inside) runtime.weighRulesInside(run, name, isObject, ...rules);
  for (const { id, reads } of entries) runtime.weighEntries(run, id, ...reads);
}

/** Says whether a condition holds, or gives `undefined` when that depends on what is withheld. */
function weigh(run: Run, condition: Condition, holder: unknown): Truth {
  if (condition.kind === "all" || condition.kind === "any") {
    const combine = condition.kind === "all" ? runtime.allShown : runtime.anyShown;
    return combine(...condition.conditions.map((part) => weigh(run, part, holder)));
  }
  const result = holds(condition, holder, run.now);
  const search = findSearch(condition);
  if (!search)
    return runtime.ifShown(run, result, ...listSubjects(condition).map(({ path }) => toPointer(path)));
  const { sought, ifFound } = search;
  const list = readPath(holder, condition.path);
  return runtime.seekShown(
    run,
    result,
    condition.path,
    list,
    ifFound,
    (item) => !sought || weigh(run, sought, item),
  );
}
