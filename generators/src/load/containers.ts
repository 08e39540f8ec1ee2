import {
  findField,
  type KeyLimits,
  type ListType,
  listChildren,
  listForms,
  type MapType,
  type ObjectType,
  type Type,
} from "../model/types.js";
import { quoted } from "./diagnostics.js";
import { child, isTrue, type Node, readEntries, readItems, readWord, readWords, type Word } from "./nodes.js";
import { resolveOneOf } from "./operators.js";
import { isBroken } from "./paths.js";
import { resolvePattern } from "./patterns.js";
import { whenResolved } from "./recursion.js";
import type { Scope } from "./scope.js";
import { resolveRange, resolveType } from "./types.js";

/** Resolves a list. `const` is short for a `startsWith` of the list's whole length. */
export function resolveList(node: Node, scope: Scope): ListType {
  const constant = child(node, "const");
  const positions = readItems(constant ?? child(node, "startsWith"));
  const startsWith = positions.map((position) => readWords(position).map((word) => word.text));
  const [minItems, maxItems] = constant
    ? [positions.length, positions.length]
    : resolveRange(node, "minItems", "maxItems", scope);
  for (const key of constant ? ["startsWith", "minItems", "maxItems"] : []) {
    const extra = child(node, key);
    if (extra)
      scope.reporter.error(
        "type-mismatch",
        extra.at,
        `"const" gives the whole list, so leave out ${quoted(key)}.`,
      );
  }
  const values = [...new Set(startsWith.flat())].map((value) => ({ value }));
  const content = child(node, "items")
    ? resolveItems(node, scope)
    : { items: { kind: "enum", values } as const };
  const { items } = content;
  const uniqueBy = readWord(child(node, "uniqueBy"));
  whenResolved(scope, () => {
    if (isBroken(items)) return;
    for (const position of positions)
      resolveOneOf(position, { subject: { path: [], type: items }, holder: items, scope });
    if (uniqueBy) checkItemField(uniqueBy, items, scope);
  });
  return {
    kind: "list",
    ...content,
    minItems,
    maxItems,
    unique: isTrue(child(node, "unique")),
    ...(startsWith.length > 0 && { startsWith }),
    uniqueBy: uniqueBy?.text,
    contains: resolveContains(node, scope),
  };
}

function checkItemField(word: Word, items: Type, { reporter }: Scope): void {
  const forms = listForms(items);
  const mayHave = forms.some((form) =>
    form.kind === "object" ? findField(form, word.text) : form.kind === "map" || form.kind === "any",
  );
  const names = forms.flatMap((form) => (form.kind === "object" ? form.fields.map(({ name }) => name) : []));
  if (!mayHave) reporter.unknown("a field of this list's items", word, names);
}

function resolveContains(node: Node, scope: Scope): ListType["contains"] {
  const written = child(node, "contains");
  const count = child(node, "minContains") ?? child(node, "maxContains");
  if (!written)
    return count && scope.reporter.error("missing-key", count.at, 'This count needs "contains" beside it.');
  const [min, max] = resolveRange(node, "minContains", "maxContains", scope);
  return { type: resolveType(written, scope), min: min ?? (max === 0 ? 0 : 1), max };
}

/** Resolves a map. */
export function resolveMap(node: Node, scope: Scope): MapType {
  return { kind: "map", ...resolveItems(node, scope), ...resolveKeyLimits(node, scope) };
}

function resolveItems(node: Node, scope: Scope): Pick<MapType, "items" | "nullItems"> {
  const items = child(node, "items");
  return { items: resolveType(items, scope), ...(isTrue(child(items, "nullable")) && { nullItems: true }) };
}

function resolveKeyLimits(node: Node, scope: Scope): KeyLimits {
  const [minKeys, maxKeys] = resolveRange(node, "minKeys", "maxKeys", scope);
  const written = child(node, "keys");
  if (!written) return { minKeys, maxKeys };
  const type = resolveType(written, scope);
  whenResolved(scope, () => {
    if (!isBroken(type) && listForms(type).some(({ kind }) => kind !== "string" && kind !== "enum"))
      scope.reporter.error(
        "type-mismatch",
        written.at,
        "A key is text, so its type must be a string, a format or an enum of texts.",
      );
  });
  return { minKeys, maxKeys, keys: { type } };
}

/** Resolves what an object says of its keys, apart from its fields. */
export function resolveOtherKeys(node: Node, scope: Scope): Omit<ObjectType, "kind" | "fields" | "rules"> {
  const written = child(node, "open");
  const others = written?.kind === "map" ? resolveOtherValue(written, scope) : undefined;
  const open = others !== undefined || isTrue(written);
  const patternKeys = readEntries(child(node, "patternKeys")).map(({ key, value }) => ({
    pattern: resolvePattern(key, scope.reporter) ?? "",
    type: resolveOtherValue(value, scope),
  }));
  const needless = open ? undefined : (child(node, "keys") ?? child(node, "patternKeys"));
  if (needless)
    scope.reporter.error(
      "missing-key",
      needless.at,
      'This is about the keys besides the fields, so it needs "open" beside it.',
    );
  return { open, others, ...resolveKeyLimits(node, scope), ...(patternKeys.length > 0 && { patternKeys }) };
}

function resolveOtherValue(node: Node, scope: Scope): Type {
  const type = resolveType(node, scope);
  whenResolved(scope, () => {
    // A view shows or hides the other keys as a whole, so nothing in them may ask for less.
    if (!hasOwnParts(type) && !child(node, "nullable")) return;
    const message =
      'The type of the other keys takes no object, "sensitivity" or "nullable". Use a map for those.';
    scope.reporter.error("type-mismatch", node.at, message);
  });
  return type;
}

function hasOwnParts(root: Type): boolean {
  const types = new Set([root]);
  for (const type of types) {
    const isMarked = type.kind === "union" && type.alternatives.some(({ sensitivity }) => sensitivity);
    if (type.kind === "object" || isMarked) return true;
    for (const inner of listChildren(type)) types.add(inner);
  }
  return false;
}
