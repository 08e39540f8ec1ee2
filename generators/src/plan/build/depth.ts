import type { Type } from "../format/types.js";
import { isRecursive, listReachable } from "../types.js";

const MAX_DEPTH = 64;

/** Gives the most levels that a credential may have, if one of its types contains itself. */
export function findViewDepth(root: Type): number | undefined {
  return listReachable(root).some((type) => type.kind === "named" && isRecursive(type))
    ? MAX_DEPTH
    : undefined;
}

/** Gives the most levels that a credential may have, if its checks would follow a value to any depth. */
export function findCheckDepth(root: Type): number | undefined {
  const isUnbounded = (type: Type): boolean => type.kind === "any" || (type.kind === "object" && type.open);
  const comparesAnything = listReachable(root).some(
    (type) =>
      type.kind === "list" &&
      (type.unique || type.uniqueBy !== undefined) &&
      listReachable(type).some(isUnbounded),
  );
  return comparesAnything ? MAX_DEPTH : findViewDepth(root);
}
