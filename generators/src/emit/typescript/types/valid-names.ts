import { exportedNames } from "../../../model/names.js";
import { type Field, listChildren, type Type } from "../../../plan/index.js";
import type { Catalogue, Entry } from "./catalogue.js";
import { planRules, type RulePlan } from "./groups.js";
import { findHolders } from "./holders.js";
import type { Declaration } from "./module.js";

/** The `Valid…` type of an entry. */
export interface ValidType extends Declaration {
  /** For an object, its error rules. */
  readonly rules?: RulePlan | undefined;
  /** For an object, the fields whose own types are narrowed. */
  readonly parts: readonly Field[];
  /** The interface that narrows those fields, when the object's own rules narrow it further. */
  readonly withValidParts?: Declaration | undefined;
}

/** Names a `Valid…` type for each credential, and for each other type that error rules narrow at any depth. */
export function nameValidTypes({ sorted, names }: Catalogue): Map<Entry, ValidType> {
  const types = sorted.map(({ type }) => type);
  const rulePlans = new Map<Type, RulePlan>();
  for (const type of types) if (type.kind === "object") rulePlans.set(type, planRules(type));
  const narrowed = findHolders(
    types,
    (type) => hasGroups(rulePlans.get(type)),
    // The other keys of an open object are `unknown`, whatever their type.
    (type) => (type.kind === "object" ? type.fields.map((field) => field.type) : listChildren(type)),
  );

  const validTypes = new Map<Entry, ValidType>();
  for (const entry of sorted) {
    const { name, module, type, credential } = entry;
    if (!credential && !narrowed.has(type)) continue;
    const rules = rulePlans.get(type);
    const parts = type.kind === "object" ? type.fields.filter((field) => narrowed.has(field.type)) : [];
    validTypes.set(entry, {
      name: credential ? exportedNames(credential).valid : names.claim(`Valid${name}`),
      module,
      rules,
      parts,
      withValidParts:
        parts.length > 0 && hasGroups(rules)
          ? { name: names.claim(`${name}WithValidParts`), module }
          : undefined,
    });
  }
  return validTypes;
}

/** Tells whether any of an object's own rules narrows its type. */
export function hasGroups(rules: RulePlan | undefined): boolean {
  return rules !== undefined && (rules.leading !== undefined || rules.groups.length > 0);
}
