import { pascalCase, sortBy } from "../../../model/names.js";
import {
  type Credential,
  concrete,
  listOutcomes,
  type ObjectProjection,
  type Projection,
  type Type,
  type View,
} from "../../../plan/index.js";
import type { Catalogue, Entry } from "./catalogue.js";
import { findHolders } from "./holders.js";
import type { Declaration, Module } from "./module.js";

/** The names of the objects inside views. */
export interface ViewNames {
  /** For a type that is seen whole, its one `…View`, and the credentials whose views hold it. */
  readonly whole: ReadonlyMap<Entry, Declaration & { readonly users: ReadonlySet<Credential> }>;
  /**
   * For an object that is seen in part, a name for each field that holds it. Each profile has names of its own,
   * even if it sees what another does, so a new profile takes no name away.
   */
  readonly reduced: ReadonlyMap<Projection, readonly Declaration[]>;
  /** Whether a projection has the plain type: all of it is seen, and it has no `null` for a view to drop. */
  isPlain(projection: Projection): boolean;
  /** Finds the entry of the object that a projection shows. */
  findObject(projection: ObjectProjection): Entry;
}

/** Names the objects inside each profile's view of each credential. */
export function nameViews({ sorted, names, findEntry }: Catalogue): ViewNames {
  const nullable = findHolders(
    sorted.map(({ type }) => type),
    (type: Type) => type.kind === "object" && type.fields.some((field) => !field.required),
  );
  const users = new Map<Entry, Set<Credential>>();
  const reduced = new Map<Projection, Declaration[]>();

  function isPlain({ whole, type }: Projection): boolean {
    return whole && !nullable.has(concrete(type));
  }

  function findObject({ type }: ObjectProjection): Entry {
    const entry = findEntry(concrete(type));
    if (!entry) throw new Error("An object type has no name.");
    return entry;
  }

  /** Lists the nearest objects that a projection shows, each with the start of its name. */
  function listObjects(
    projection: Projection,
    stem: string,
    seen: Set<Projection>,
  ): [ObjectProjection, string][] {
    if (seen.has(projection) || isPlain(projection)) return [];
    seen.add(projection);
    switch (projection.kind) {
      case "object":
        return [[projection, stem]];
      case "list":
      case "map":
        return listObjects(projection.each, `${stem}Item`, seen);
      case "union":
        return projection.alternatives.flatMap((each) =>
          each.projection ? listObjects(each.projection, stem, seen) : [],
        );
      case "scalar":
      case "any":
      case "yearMonth":
        return [];
    }
  }

  /** Goes level by level and opens each object once, so the shortest way to an object names what is inside it. */
  function nameParts(view: View, credential: Credential, module: Module): void {
    const stems = new Map([[view.projection, credential.typeName]]);
    for (const [{ members }, outer] of stems) {
      for (const member of sortBy(members, ({ name }) => name)) {
        const seen = new Set<Projection>();
        const objects = listOutcomes(member).flatMap((outcome) =>
          outcome.kind === "value"
            ? listObjects(outcome.projection, outer + pascalCase(member.name), seen)
            : [],
        );
        for (const [object, stem] of sortBy(objects, ([each]) => findObject(each).name)) {
          if (!stems.has(object)) stems.set(object, stem);
          if (object.whole) {
            const entry = findObject(object);
            users.set(entry, (users.get(entry) ?? new Set<Credential>()).add(credential));
          } else {
            const name = names.claim(`${stem}${pascalCase(view.profile)}View`);
            reduced.set(object, [...(reduced.get(object) ?? []), { name, module }]);
          }
        }
      }
    }
  }

  for (const { credential, module } of sorted) {
    if (!credential) continue;
    for (const view of sortBy(credential.views, ({ profile }) => profile))
      nameParts(view, credential, module);
  }
  const whole = new Map(
    sortBy(users, ([{ name }]) => name).map(([entry, users]) => [
      entry,
      { name: names.claim(`${entry.name}View`), module: entry.module, users },
    ]),
  );
  return { whole, reduced, isPlain, findObject };
}
