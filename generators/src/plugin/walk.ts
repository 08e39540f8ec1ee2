import type { Credential, Field, FieldPath, ObjectType, Sensitivity, Type } from "../plan/index.js";

/** A field, and where it stands in a credential. */
export interface PlacedField {
  readonly field: Field;
  /** The keys that lead to it, with `*` for any item of a list or a map. */
  readonly path: FieldPath;
  /** The field's own sensitivity, or the one that it inherits. */
  readonly sensitivity: Sensitivity;
  /** The other paths under which the walk lists the fields inside this one. Mostly there is none. */
  readonly listedAt: readonly FieldPath[];
}

interface Place<Held extends Type = Type> {
  readonly type: Held;
  readonly path: FieldPath;
  readonly sensitivity: Sensitivity;
}

/**
 * Lists the fields of a linked credential at every depth, each followed by those inside it.
 *
 * An object that is used again with the same sensitivity is not entered again: `listedAt` says where its fields
 * are. So the list stays short when a type contains itself, or is shared many times over.
 *
 * @example
 * ```ts
 * for (const { path, field } of walkFields(credential)) console.log(path.join("."), field.required);
 * ```
 */
export function walkFields({ type }: Pick<Credential, "type">): PlacedField[] {
  const placed: PlacedField[] = [];
  const entered = new Map<ObjectType, Partial<Record<Sensitivity, FieldPath>>>();

  function enter(object: Place<ObjectType>): void {
    entered.set(object.type, { ...entered.get(object.type), [object.sensitivity]: object.path });
    for (const field of object.type.fields) {
      const path = [...object.path, field.name];
      const sensitivity = field.sensitivity ?? object.sensitivity;
      const listedAt: FieldPath[] = [];
      placed.push({ field, path, sensitivity, listedAt });
      for (const inner of findObjects({ type: field.type, path, sensitivity })) {
        const earlier = entered.get(inner.type)?.[inner.sensitivity];
        if (earlier) listedAt.push(earlier);
        else enter(inner);
      }
    }
  }
  // A credential's own fields all state their sensitivity, so none inherits this one.
  enter({ type, path: [], sensitivity: "internal" });
  return placed;
}

/** Finds the objects that a value is or holds, without passing through a field. */
function findObjects(start: Place): Place<ObjectType>[] {
  const visited = new Map<Type, readonly Sensitivity[]>();
  function visit({ type, path, sensitivity }: Place): Place<ObjectType>[] {
    const before = visited.get(type) ?? [];
    if (before.includes(sensitivity)) return [];
    visited.set(type, [...before, sensitivity]);
    const visitItems = (items: Type): Place<ObjectType>[] =>
      visit({ type: items, path: [...path, "*"], sensitivity });
    switch (type.kind) {
      case "object":
        return [{ type, path, sensitivity }, ...(type.others ? visitItems(type.others) : [])];
      case "named":
        return visit({ type: type.type, path, sensitivity });
      case "list":
      case "map":
        return visitItems(type.items);
      case "union":
        return type.alternatives.flatMap((each) =>
          visit({ type: each.type, path, sensitivity: each.sensitivity ?? sensitivity }),
        );
      case "string":
      case "number":
      case "boolean":
      case "enum":
      case "any":
        return [];
    }
  }
  return visit(start);
}
