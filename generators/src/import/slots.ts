import { ANY, type Draft, hasKind, listForms } from "./draft.js";
import type { Origin } from "./report.js";

/** What a structurally sound credential can hold at a path. A rule need not test for more. */
export interface Slot {
  readonly path: readonly string[];
  readonly forms: readonly Draft[];
  readonly mayMiss: boolean;
  readonly mayBeNull: boolean;
}

/** Finds the slot at a key, if a rule can name that. A rule can name only fields, so an open object gains one that changes no verdict. */
export function slotAt({ path, forms }: Slot, name: string, at: Origin): Slot | undefined {
  const isReserved = ["", "__proto__", ...(path.length === 0 ? ["anyOf", "allOf"] : [])].includes(name);
  if (
    isReserved ||
    path.some((step) => step.includes(".")) ||
    (name.includes(".") && forms.some(({ fields }) => !fields)) ||
    // A new field would escape what the object asks of its other keys.
    forms.some(
      ({ fields, keyType, patternKeys }) => fields?.has(name) === false && (keyType || patternKeys?.size),
    )
  )
    return undefined;
  const places = forms.map(
    (form): { draft?: Draft | undefined; required?: boolean; nullable?: boolean | undefined } => {
      const { type, fields, open, items, nullItems } = form;
      if (type === "any") return { draft: ANY, nullable: true };
      if (type === "map") return { draft: items, nullable: nullItems };
      if (open && !fields?.has(name))
        fields?.set(name, {
          at,
          draft: open === true ? ANY : open,
          required: false,
          nullable: open === true,
          keys: {},
        });
      return fields?.get(name) ?? {};
    },
  );
  return {
    path: [...path, name],
    forms: places.flatMap(({ draft }) => (draft ? listForms(draft) : [])),
    mayMiss: places.some(({ required }) => !required),
    mayBeNull: places.some(({ nullable }) => nullable),
  };
}

export function itemSlot({ forms }: Slot): Slot {
  const lists = forms.filter((form) => hasKind(form, "array"));
  return {
    path: [],
    forms: lists.flatMap(({ items = ANY }) => listForms(items)),
    mayMiss: false,
    mayBeNull: lists.some(({ items, nullItems }) => !items || nullItems),
  };
}
