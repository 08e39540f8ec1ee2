import { leavesOf, type Rule, subjectsOf } from "../../../model/conditions.js";
import { concrete, type Field, findTimeFormat, type ObjectType } from "../../../model/types.js";
import { literal } from "../../syntax.js";
import type { Reader } from "./conditions.js";
import { Locals } from "./locals.js";
import { ruleConstant, ruleStatements } from "./rules.js";
import type { Target } from "./scalars.js";
import { around, type Code, call, GAP, inTurn, type Statement, statement, ternary } from "./statements.js";

/**
 * The statements that check an object's fields, and then its rules.
 *
 * @param callsFor The calls that check one field's value.
 * @param weigh The statements that find the rules that a presentation leaves undecided, given each rule's constant.
 * @param more Further statements for the end.
 */
export function objectStatements(
  type: ObjectType,
  { module, formats }: Pick<Reader, "module" | "formats">,
  callsFor: (field: Field, target: Target) => Code[],
  weigh: (constants: ReadonlyMap<Rule, string>) => Statement[],
  more?: (reader: Reader) => Statement[],
): Statement[] {
  const locals = new Locals();
  const rules = type.rules.filter(({ assuranceCheck }) => !assuranceCheck);
  const compared = comparedDates(rules);
  const instants = new Map<string, string>();

  const fields = type.fields.flatMap((field): Statement[] => {
    const { name, type: fieldType, required, absentAs } = field;
    if (!required && !absentAs && concrete(fieldType).kind === "any") return [];
    const target = { module, key: literal(name), value: locals.field(name) };
    const calls = callsFor(field, target);
    const hasValue =
      absentAs &&
      call(
        module.runtime(absentAs === "null" ? "checkNullable" : "checkOptional"),
        "run",
        target.key,
        target.value,
      );
    if (hasValue) return inTurn([hasValue, ...calls]);
    const only = calls[0] ?? call(module.runtime("checkPresent"), "run", target.key, target.value);
    if (
      compared.has(name) &&
      calls.length === 1 &&
      concrete(fieldType).kind === "string" &&
      findTimeFormat(fieldType)
    ) {
      const instant = locals.claim(`${name} at`);
      instants.set(name, instant);
      return [
        statement(
          around(`const ${instant} = `, required ? only : ternary(`${target.value} == null`, "NaN", only)),
        ),
      ];
    }
    return inTurn([...(required ? [] : [`${target.value} != null`]), only, ...calls.slice(1)]);
  });

  const reader: Reader = {
    module,
    formats,
    now: () => "run.now",
    field: (name) => (name === undefined ? "value" : locals.field(name)),
    instant: (name) => instants.get(name),
  };
  const constants = new Map(rules.map((rule) => [rule, ruleConstant(rule, module)]));
  const rest = [
    ...weigh(constants),
    ...[...constants].flatMap(([rule, constant]) => ruleStatements(rule, constant, reader)),
    ...(more?.(reader) ?? []),
  ];
  return [...locals.declarations(module), ...(rest.length > 0 ? [GAP, ...fields, ...rest, GAP] : fields)];
}

/** The object's own fields that its rules compare as dates. */
function comparedDates(rules: ObjectType["rules"]): Set<string | undefined> {
  const leaves = rules.flatMap(({ when, demands }) => [
    ...(when ? leavesOf(when) : []),
    ...leavesOf(demands),
  ]);
  const comparisons = leaves.filter(
    (leaf) => leaf.kind === "value" && ["time", "within"].includes(leaf.test.operator),
  );
  return new Set(comparisons.flatMap(subjectsOf).flatMap(({ path }) => (path.length === 1 ? path : [])));
}
