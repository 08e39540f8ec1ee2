import {
  allOf,
  anyOf,
  type Condition,
  findField,
  listClauses,
  negate,
  type ObjectType,
} from "../../plan/index.js";

/**
 * Regroups the demands of `belowMinimum`, so that a schema tests the overall level once for each minimum. Each clause
 * says that a field is absent, or its entry is enough, or it has no entry and the overall level is enough. That
 * is the same as: no present field has a low entry, and each has an entry unless the overall level is enough.
 */
export function regroupMinimums(demands: Condition, credential: ObjectType): Condition {
  const notLow: Condition[] = [];
  const byMinimum = new Map<string | undefined, { overall: Condition; entries: Condition[] }>();
  for (const clause of listClauses(demands)) {
    const [absent, enough, inherits] = clause.kind === "any" ? clause.conditions : [];
    // A nested field can also go by the entries of what holds it, so its clause stays as it is.
    if (absent?.kind === "presence" && absent.path.length > 1) {
      notLow.push(clause);
      continue;
    }
    const [noEntry, ...overall] = inherits ? listClauses(inherits) : [];
    if (absent?.kind !== "presence" || enough?.kind !== "value" || enough.test.operator !== "in" || !noEntry)
      throw new Error("A clause of belowMinimum is not of the form that the loader writes.");
    // The structure demands a required field already, and plain tests merge into one list of properties.
    const excuses = findField(credential, absent.path[0] ?? "")?.required ? [] : [absent];
    const minimum = enough.test.rank?.level;
    const group = byMinimum.get(minimum) ?? { overall: allOf(overall), entries: [] };
    byMinimum.set(minimum, group);
    group.entries.push(anyOf([...excuses, negate(noEntry)]));
    notLow.push(anyOf([...excuses, { ...enough, ifAbsent: true }]));
  }
  const covered = [...byMinimum.values()].map(({ overall, entries }) => anyOf([overall, allOf(entries)]));
  return allOf([...notLow, ...covered]);
}
