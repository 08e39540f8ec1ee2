// The connectives of conditions. The model and the plan have leaves of their own, and share these.

type AnyLeaf =
  | { readonly kind: "presence"; readonly present: boolean }
  | { readonly kind: "value"; readonly negated: boolean; readonly ifAbsent: boolean };

type Formula<Leaf> =
  | Leaf
  | { readonly kind: "all"; readonly conditions: readonly Formula<Leaf>[] }
  | { readonly kind: "any"; readonly conditions: readonly Formula<Leaf>[] };

/** Joins conditions by one connective, and flattens those that have it already. */
export function combine<Leaf extends AnyLeaf>(
  kind: "all" | "any",
  conditions: readonly Formula<Leaf>[],
): Formula<Leaf> {
  const parts = conditions.flatMap((part) =>
    "conditions" in part && part.kind === kind ? part.conditions : [part],
  );
  return parts.length === 1 && parts[0] ? parts[0] : { kind, conditions: parts };
}

export function allOf<Leaf extends AnyLeaf>(conditions: readonly Formula<Leaf>[]): Formula<Leaf> {
  return combine<Leaf>("all", conditions);
}

export function anyOf<Leaf extends AnyLeaf>(conditions: readonly Formula<Leaf>[]): Formula<Leaf> {
  return combine<Leaf>("any", conditions);
}

/** Gives the condition that holds exactly when this one does not. */
export function negate<Leaf extends AnyLeaf>(condition: Formula<Leaf>): Formula<Leaf> {
  switch (condition.kind) {
    case "all":
      return anyOf<Leaf>(condition.conditions.map(negate<Leaf>));
    case "any":
      return allOf<Leaf>(condition.conditions.map(negate<Leaf>));
    case "presence":
      return { ...condition, present: !condition.present };
    case "value":
      return { ...condition, negated: !condition.negated, ifAbsent: !condition.ifAbsent };
  }
}
