import {
  findOperand,
  fingerprint,
  listSubjects,
  readPath,
  type Scalar,
  type Subject,
  type ValueTest,
} from "../../plan/index.js";
import { equalTo, isRelation, type Literal, passing } from "./literals.js";
import { isOrdering, solveOrdering } from "./ordering.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import type { Search } from "./problem.js";
import { escapePattern } from "./strings.js";

const toKey = ({ path }: Subject): string => JSON.stringify(path);

/** Lists the literals that bear on the values which some literal compares with each other. */
export function listRelatedLiterals(literals: readonly Literal[]): ValueTest[] {
  const compared = new Set(literals.filter(isRelation).flatMap(listSubjects).map(toKey));
  return literals.filter(
    (literal): literal is ValueTest => literal.kind === "value" && compared.has(toKey(literal)),
  );
}

/** Chooses values for the fields that are compared with each other, so that each can then be solved alone. */
export function pinRelations(
  related: readonly ValueTest[],
  hint: unknown,
  search: Search,
): Outcome<Literal[]> {
  const relations = related.filter(isRelation);
  const stated = new Set(relations.map(fingerprint));
  if (relations.some((relation) => stated.has(fingerprint({ ...relation, negated: !relation.negated }))))
    return IMPOSSIBLE;

  const pins = new Map<string, [Subject, Scalar]>();
  if (relations.some(isOrdering)) {
    const placed = solveOrdering(related.filter(isOrdering), hint, search.now);
    if (placed.kind !== "found") return placed;
    for (const [subject, value] of placed.value) pins.set(toKey(subject), [subject, value]);
  }

  const limits: Literal[] = [];
  for (const relation of relations.filter((each) => !isOrdering(each))) {
    const operand = findOperand(relation.test) ?? relation;
    const isPrefix = relation.test.operator === "prefixedBy";
    const [first, second] =
      !isPrefix && pins.has(toKey(relation)) ? [relation, operand] : [operand, relation];
    let value = pins.get(toKey(first))?.[1];
    if (value === undefined) {
      const sharing = (isPrefix || relation.negated ? [first] : [first, second]).map(toKey);
      const goals = related
        .filter((test) => !isRelation(test) && sharing.includes(toKey(test)))
        .map((test) => ({ ...test, path: [] }));
      const outcome = search.solve({ type: first.type, goals, hint: readPath(hint, first.path) });
      if (outcome.kind !== "found") return outcome;
      // `sameAs` and `prefixedBy` are allowed on scalar types alone.
      value = outcome.value as Scalar;
      pins.set(toKey(first), [first, value]);
    }
    if (isPrefix) {
      const pattern = `^${escapePattern(String(value))}`;
      limits.push(passing(second, { operator: "matches", pattern }, relation.negated));
    } else if (relation.negated) limits.push(equalTo(second, [value], true));
    else if ((pins.get(toKey(second))?.[1] ?? value) !== value) return UNDECIDED;
    else pins.set(toKey(second), [second, value]);
  }
  return found([...[...pins.values()].map(([subject, value]) => equalTo(subject, [value])), ...limits]);
}
