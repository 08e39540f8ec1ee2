import { validate } from "@beltic/core/runtime";
import { quoted } from "../../load/diagnostics.js";
import {
  compileCheck,
  isNullable,
  type LinkedPlan,
  type Location,
  listReachable,
  listRules,
  type Type,
} from "../../plan/index.js";
import { readsClock } from "../clock.js";
import { CASE_CLOCK } from "../conformance.js";
import { kept } from "../solver/literals.js";
import type { Remark } from "./remark.js";

interface Owner {
  readonly name: string;
  readonly type: Type;
  readonly examples?: readonly unknown[];
  readonly location: Location;
}

/** Reports each example that its type refuses. Rules that read the clock are left out, since any date grows old. */
export function lintExamples({ credentials, sharedTypes }: LinkedPlan): Remark[] {
  return listReachable(...credentials.map(({ type }) => type), ...sharedTypes).flatMap((type) => {
    if (type.kind === "named") return checkExamples(type, false);
    return type.kind === "object"
      ? type.fields.flatMap((field) => checkExamples(field, isNullable(field)))
      : [];
  });
}

function checkExamples({ name, type, examples, location }: Owner, mayBeNull: boolean): Remark[] {
  if (!examples) return [];
  const timed = new Set(listRules(type).flatMap(({ rule }) => (readsClock(kept(rule)) ? rule.id : [])));
  return examples.flatMap((example, index): Remark[] => {
    if (example === null && mayBeNull) return [];
    // As the one field of an object, the example gets findings that call it by its name.
    const checks = [{ check: "object" }, { check: "field", name, type, mayBe: [] }] as const;
    const check = compileCheck({ type: { kind: "object", fields: [], rules: [], open: true, checks } });
    const fault = validate(check, { [name]: example }, { now: CASE_CLOCK }).errors.find(
      ({ code }) => !timed.has(code),
    );
    if (!fault) return [];
    const message = `Example ${index + 1} of ${quoted(name)} is not valid: ${fault.message}`;
    return [{ code: "invalid-example", severity: "error", message, at: location }];
  });
}
