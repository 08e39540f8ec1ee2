import { listChildren, type Type } from "../../../plan/index.js";

/**
 * Finds the types that pass a test, or that hold one that does at any depth. It works from the inside out, so
 * types may contain themselves.
 */
export function findHolders(
  roots: readonly Type[],
  test: (type: Type) => boolean,
  listParts: (type: Type) => Type[] = listChildren,
): Set<Type> {
  const parents = new Map<Type, Type[]>(roots.map((root) => [root, []]));
  // A loop over a map or a set also visits what is added on the way.
  for (const type of parents.keys()) {
    for (const part of listParts(type)) {
      const known = parents.get(part);
      if (known) known.push(type);
      else parents.set(part, [type]);
    }
  }
  const holders = new Set([...parents.keys()].filter(test));
  for (const type of holders) for (const parent of parents.get(type) ?? []) holders.add(parent);
  return holders;
}
