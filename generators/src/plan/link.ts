import type { Credential, LinkedPlan, Plan } from "./format/plan.js";
import type { Format, NamedType } from "./format/types.js";

type Table = "types" | "projections" | "formats";

/** The keys that hold a reference wherever they hold text, and the table that each refers to. */
export const REFERENCE_KEYS: ReadonlyMap<string, Table> = new Map([
  ["type", "types"],
  ["items", "types"],
  ["others", "types"],
  ["projection", "projections"],
  ["each", "projections"],
  ["format", "formats"],
]);

/** The keys under which the spec's author chooses the keys, so that none of those is a reference. */
export const DATA_KEYS: ReadonlySet<string> = new Set(["assurance", "claims", "examples", "mistakes"]);

const linked = new WeakMap<Plan, LinkedPlan>();

/**
 * Replaces each id in a plan by the entry that it names, so that code can follow `field.type` directly. An entry
 * is one object however often it is used, and the plan itself is left as it is.
 *
 * @example
 * ```ts
 * for (const { type } of linkPlan(plan).credentials) console.log(type.fields.map((field) => field.type.kind));
 * ```
 */
export function linkPlan(plan: Plan): LinkedPlan {
  const known = linked.get(plan);
  if (known) return known;
  const entries = new Map<object, object>();
  // Entries are filled from a queue, since a chain of references can be longer than the stack is deep.
  const follow = (table: Table, id: string): object => {
    const entry = Object.hasOwn(plan[table], id) ? plan[table][id] : undefined;
    if (!entry) throw new TypeError(`The plan's ${table} have no entry ${JSON.stringify(id)}.`);
    const target = entries.get(entry) ?? {};
    entries.set(entry, target);
    return target;
  };
  const link = (value: unknown, key = ""): unknown => {
    const table = typeof value === "string" && REFERENCE_KEYS.get(key);
    if (table) return follow(table, value);
    if (typeof value !== "object" || value === null || DATA_KEYS.has(key)) return value;
    if (Array.isArray(value)) return value.map((item) => link(item));
    const copy: Record<string, unknown> = { ...value };
    for (const name in copy) copy[name] = link(copy[name], name);
    return copy;
  };
  // The two forms of each part differ only in their references.
  const result: LinkedPlan = {
    credentials: link(plan.credentials) as Credential[],
    sharedTypes: plan.sharedTypes.map((id) => follow("types", id) as NamedType),
    formats: Object.keys(plan.formats).map((name) => follow("formats", name) as Format),
    vocabulary: plan.vocabulary,
    messages: plan.messages,
  };
  for (const [entry, target] of entries) Object.assign(target, link(entry));
  linked.set(plan, result);
  return result;
}
