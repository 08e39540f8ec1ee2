import { type Check, concrete, type FieldCheck, listLeaves, listSubjects } from "../../../../plan/index.js";
import { literal } from "../../../syntax.js";
import { around, type Code, call, inTurn, type Statement, statement, ternary } from "../code/statements.js";
import type { Reader } from "../conditions.js";
import { isScanned } from "../formats.js";
import type { Target } from "./gates.js";

/**
 * Spells the check of one field.
 *
 * @param spellUse Gives the calls that check the field's value.
 */
export function spellField(
  { name, mayBe }: FieldCheck,
  { module, locals, instants }: Reader,
  spellUse: (target: Target) => Code[],
): Statement[] {
  const [key, value] = [literal(name), locals.read([name])];
  const calls = spellUse({ module, key, value });
  if (mayBe.length === 1) {
    const hasValue = module.runtime(mayBe[0] === "null" ? "checkNullable" : "checkOptional");
    return inTurn([call(hasValue, "run", key, value), ...calls]);
  }
  const [first = call(module.runtime("checkPresent"), "run", key, value), ...others] = calls;
  const instant = instants?.get(name);
  if (!instant) return inTurn([...(mayBe.length > 0 ? [`${value} != null`] : []), first, ...others]);
  return [
    statement(
      around(`const ${instant} = `, mayBe.length > 0 ? ternary(`${value} == null`, "NaN", first) : first),
    ),
  ];
}

/** Lists the fields that rules compare as times, and whose one check gives the instant, so that it is parsed once. */
export function listParsedFields(checks: readonly Check[]): string[] {
  const compared = checks
    .flatMap((check) =>
      check.check === "rule" ? [check.when ?? [], ...check.clauses.map(({ brokenIf }) => brokenIf)] : [],
    )
    .flat()
    .flatMap(listLeaves)
    .flatMap((leaf) => (leaf.kind === "value" && leaf.test.operator === "time" ? listSubjects(leaf) : []));
  const names = new Set(compared.flatMap(({ path }) => (path.length === 1 ? path : [])));
  return checks.flatMap((check) => {
    if (check.check !== "field" || check.mayBe.length === 1 || !names.has(check.name)) return [];
    const [only, ...others] = concrete(check.type).checks;
    return only?.check === "format" && isScanned(only.format) && others.length === 0 ? check.name : [];
  });
}
