import { Names } from "../model/names.js";
import type { LinkedPlan, Plan } from "./format/plan.js";
import { DATA_KEYS, REFERENCE_KEYS } from "./link.js";

/** Writes a linked plan as plain JSON. An entry's id says where it is first used, such as `Address.street`. */
export function serialisePlan({ credentials, vocabulary, sharedTypes, formats, messages }: LinkedPlan): Plan {
  const tables = {
    types: new Map<string, unknown>(),
    projections: new Map<string, unknown>(),
    formats: new Map<string, unknown>(),
  };
  const ids = new Map<object, readonly [id: string, table: Map<string, unknown>]>();
  const names = { types: new Names(), projections: new Names(), formats: new Names() };

  const refer = (entry: object, table: keyof typeof tables, place: string): string => {
    const known = ids.get(entry)?.[0];
    if (known !== undefined) return known;
    const id = names[table].claim("name" in entry ? String(entry.name) : place);
    ids.set(entry, [id, tables[table]]);
    return id;
  };
  const write = (value: unknown, key: string, place: string): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (DATA_KEYS.has(key)) return JSON.parse(JSON.stringify(value));
    const table = REFERENCE_KEYS.get(key);
    if (table) return refer(value, table, place + (STEPS[key] ?? ""));
    if (Array.isArray(value)) return value.map((item) => write(item, "", place + findStep(item, key)));
    const copy: Record<string, unknown> = {};
    for (const name in value) {
      const part = Reflect.get(value, name);
      if (part !== undefined) copy[name] = write(part, name, place);
    }
    return copy;
  };

  for (const format of formats) refer(format, "formats", "");
  const shared = sharedTypes.map((type) => refer(type, "types", ""));
  const writeEntry = (entry: object, id: string): unknown =>
    write(entry, "", "kind" in entry && entry.kind === "named" ? `${id}=` : id.replace(/=$/, ""));
  // A type is named for the place that holds it, not for a rule that happens to reach it first.
  for (const { id, type } of credentials) refer(type, "types", id);
  for (const [entry, [id]] of ids) writeEntry({ ...entry, rules: undefined, checks: undefined }, id);
  const written = credentials.map((credential) => write(credential, "", credential.id));
  for (const [entry, [id, table]] of ids) table.set(id, writeEntry(entry, id));
  // The two forms of each part differ only in their references.
  return {
    planVersion: 1,
    credentials: written,
    vocabulary: write(vocabulary, "", ""),
    sharedTypes: shared,
    types: Object.fromEntries(tables.types),
    projections: Object.fromEntries(tables.projections),
    formats: Object.fromEntries(tables.formats),
    messages,
  } as Plan;
}

const STEPS: Readonly<Record<string, string>> = { items: "[]", each: "[]", others: ".*" };

/** What an item of a list adds to the id of an entry that is first used inside it. */
function findStep(item: { readonly name?: unknown; readonly profile?: unknown }, list: string): string {
  if (list === "fields" || list === "members") return `.${item.name}`;
  if (list === "views") return `@${item.profile}`;
  return list === "alternatives" ? "|" : "";
}
