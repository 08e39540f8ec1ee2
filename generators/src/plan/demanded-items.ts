import type { Condition } from "./format/conditions.js";
import type { Field, ObjectType } from "./format/types.js";
import { concrete } from "./types.js";

/** Lists the texts that a list must hold: those that it starts with, then those that a rule always demands. */
export function listDemandedItems({ name, type: written }: Field, { rules }: ObjectType): string[] {
  const type = concrete(written);
  const pickOnly = (values: readonly unknown[]): string[] =>
    values.length === 1 && typeof values[0] === "string" ? [values[0]] : [];
  const listSought = (condition: Condition): string[] => {
    if (condition.kind === "all") return condition.conditions.flatMap(listSought);
    if (condition.kind !== "value" || condition.negated || condition.path.join(".") !== name) return [];
    const item = condition.test.operator === "contains" ? condition.test.condition : undefined;
    return item?.kind === "value" && !item.negated && item.test.operator === "in"
      ? pickOnly(item.test.values)
      : [];
  };
  const first = type.kind === "list" ? (type.startsWith ?? []).flatMap(pickOnly) : [];
  const sought = rules.flatMap(({ when, demands }) => (when ? [] : listSought(demands)));
  return [...new Set([...first, ...sought])];
}
