import type { Subject } from "../model/conditions.js";
import { findField, listForms, type Type } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import type { Word } from "./nodes.js";
import { BROKEN, type Scope } from "./scope.js";

/** Resolves the value that a dotted path names, starting at a value of type `holder`. */
export function resolvePath(word: Word, holder: Type, scope: Scope): Subject | undefined {
  const path: string[] = [];
  let type = holder;
  let rest = word.text;
  for (;;) {
    if (isBroken(type)) return undefined;
    // A field's own name may have a dot in it.
    const starts = rest.split(".").map((_, index, keys) => keys.slice(0, index + 1).join("."));
    const step = [rest, ...starts].find((key) => typesAt(type, key, false).length > 0) ?? starts[0] ?? rest;
    const next = uniteTypes(typesAt(type, step, true));
    if (!next) {
      const at = { ...word.at, column: word.at.column + word.text.length - rest.length };
      return reportStep({ text: step, at }, path, type, scope);
    }
    type = next;
    path.push(step);
    if (step === rest) return isBroken(type) ? undefined : { path, type };
    rest = rest.slice(step.length + 1);
  }
}

/** Gives the type of a value that has any of these types, or `undefined` if there are none. */
export function uniteTypes(types: readonly Type[]): Type | undefined {
  return types.length > 1 ? { kind: "union", alternatives: types.map((type) => ({ type })) } : types[0];
}

export function isBroken(type: Type): boolean {
  return listForms(type).includes(BROKEN);
}

export function hasField(holder: Type, name: string): boolean {
  return typesAt(holder, name, false).length > 0;
}

/** Whether a value has this field, or may have any key. */
export function mayHaveKey(holder: Type, key: string): boolean {
  return typesAt(holder, key, true).length > 0;
}

function typesAt(holder: Type, key: string, throughMaps: boolean): Type[] {
  return listForms(holder).flatMap((form) => {
    if (form.kind === "object") return findField(form, key)?.type ?? [];
    if (form.kind === "any" && throughMaps) return form;
    return form.kind === "map" && throughMaps ? form.items : [];
  });
}

function reportStep(
  step: Word,
  path: readonly string[],
  holder: Type,
  { reporter, outOfReach }: Scope,
): undefined {
  const forms = listForms(holder);
  const names = forms.flatMap((form) => (form.kind === "object" ? form.fields.map(({ name }) => name) : []));
  const owner = quoted(path.join("."));
  if (forms.some(({ kind }) => kind === "list")) {
    reporter.error(
      "type-mismatch",
      step.at,
      `${owner} is a list. Test its items with "contains" or "every".`,
    );
  } else if (path.length === 0 && outOfReach?.some((outer) => hasField(outer, step.text))) {
    const message = `${quoted(step.text)} is outside the list. A test of a list's items can name only the item's own fields.`;
    reporter.error("unknown-name", step.at, message);
  } else {
    reporter.unknown(path.length > 0 ? `a field of ${owner}` : "a field", step, names);
  }
  return undefined;
}
