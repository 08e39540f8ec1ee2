import {
  anyOf,
  type Condition,
  clausesOf,
  negate,
  type Rule,
  subjectsOf,
} from "../../../model/conditions.js";
import { rulesOf } from "../../../model/rules.js";
import { concrete, type ObjectType } from "../../../model/types.js";
import { literal } from "../../syntax.js";
import { conditionCode, propertyCode, type Reader, readerFor, valueCode } from "./conditions.js";
import { Locals } from "./locals.js";
import type { Module, Reference } from "./module.js";
import { pointerOf, targetOf } from "./rules.js";
import { around, type Code, call, list, statement } from "./statements.js";

/**
 * Writes the function that finds which of an object's rules a presentation leaves undecided, if it has any.
 * Only the definition refers to it, so a validator of whole credentials neither runs nor bundles it.
 *
 * @param constants The name of each rule's constant.
 */
export function writeWeigher(
  type: ObjectType,
  { module, name: checkName }: Reference,
  constants: ReadonlyMap<Rule, string>,
  formats: Module,
): Reference | undefined {
  const inner = type.fields.flatMap((field) => {
    const ids = rulesOf(field).map(({ rule }) => literal(rule.id));
    if (ids.length === 0) return [];
    const isObject = literal(concrete(field.type).kind === "object");
    return call(module.runtime("weighRulesInside"), "run", literal(field.name), isObject, ...ids);
  });
  // The check of the minimums needs each field's levels, and so weighs itself.
  const entries = type.rules
    .filter(({ assuranceCheck }) => assuranceCheck && assuranceCheck !== "belowMinimum")
    .map(({ id, demands }) => {
      const reads = subjectsOf(demands).map(({ path }) => literal(pointerOf(path)));
      return call(module.runtime("weighEntries"), "run", literal(id), ...reads);
    });
  if (constants.size + inner.length + entries.length === 0) return undefined;
  const locals = new Locals();
  const reader: Reader = {
    module,
    formats,
    now: () => "run.now",
    field: (name) => (name === undefined ? "value" : locals.field(name)),
  };
  const calls = [...constants].map(([{ when, demands }, constant]) => {
    const failures = new Map<string, Condition[]>();
    for (const clause of clausesOf(demands))
      failures.set(targetOf(clause), [...(failures.get(targetOf(clause)) ?? []), negate(clause)]);
    return call(
      module.runtime("weighRule"),
      "run",
      constant,
      when ? truthCode(when, reader) : "true",
      ...[...failures].map(([at, ways]) => list([literal(at), truthCode(anyOf(ways), reader)])),
    );
  });
  return module.declare({
    kind: "function",
    name: module.claim(`${checkName}Withheld`),
    docs: "Finds the rules that a presentation leaves undecided.",
    parameters: [
      ["run", module.runtimeType("run", "Run")],
      [constants.size > 0 ? "value" : "_value", module.runtimeType("values", "JsonObject")],
    ],
    returns: "void",
    body: [...locals.declarations(module), ...[...calls, ...inner, ...entries].map(statement)],
  });
}

/** An expression that says whether a condition holds, and is `undefined` when that depends on what is withheld. */
function truthCode(condition: Condition, reader: Reader): Code {
  const { module } = reader;
  if (condition.kind === "all" || condition.kind === "any") {
    const combine = module.runtime(condition.kind === "all" ? "allShown" : "anyShown");
    return call(combine, ...condition.conditions.map((part) => truthCode(part, reader)));
  }
  const result = conditionCode(condition, readerFor([condition], reader));
  if (
    condition.kind === "presence" ||
    !("condition" in condition.test || condition.test.operator === "empty")
  ) {
    const reads = subjectsOf(condition).map(({ path }) => literal(pointerOf(path)));
    return call(module.runtime("ifShown"), "run", result, ...reads);
  }
  // One item settles each test of a list: a match for `contains`, a mismatch for `every`, any item for `empty`.
  const { test, path, negated } = condition;
  const field = (name: string | undefined): string =>
    name === undefined ? "item" : propertyCode("item", name, module);
  const sought = "condition" in test && (test.operator === "every" ? negate(test.condition) : test.condition);
  return call(
    module.runtime("seekShown"),
    "run",
    result,
    list(path.map(literal)),
    valueCode(path, reader),
    literal((test.operator === "contains") !== negated),
    sought ? around("(item) => ", truthCode(sought, { ...reader, field })) : "() => true",
  );
}
