import {
  ANY,
  findField,
  hasNullItems,
  isNullable,
  type ListType,
  listForms,
  type MapType,
  type Type,
} from "../../plan/index.js";

/** What a structurally sound credential can hold at some path. A condition need not test for more. */
export interface Slot {
  readonly types: readonly Type[];
  readonly nullable: boolean;
}

const ANYTHING: Slot = { types: [ANY], nullable: true };

export function takesNull(type: Type): boolean {
  return listForms(type).some((form) => form.kind === "any");
}

export function toSlot(type: Type): Slot {
  return { types: [type], nullable: takesNull(type) };
}

function slotInside(type: ListType | MapType): Slot {
  return { types: [type.items], nullable: hasNullItems(type) };
}

export function holdsOnlyObjects({ types }: Slot): boolean {
  return types.flatMap(listForms).every((form) => form.kind === "object" || form.kind === "map");
}

export function propertySlot({ types }: Slot, name: string): Slot {
  return combined(
    types.flatMap(listForms).flatMap((form) => {
      if (form.kind === "any") return ANYTHING;
      if (form.kind === "map") return slotInside(form);
      if (form.kind !== "object") return [];
      const field = findField(form, name);
      if (field) return { types: [field.type], nullable: isNullable(field) };
      const matched = form.patternKeys?.find(({ pattern }) => new RegExp(pattern, "u").test(name));
      if (matched) return toSlot(matched.type);
      if (form.others) return toSlot(form.others);
      return form.open ? ANYTHING : [];
    }),
  );
}

export function itemSlot({ types }: Slot): Slot {
  return combined(
    types.flatMap(listForms).flatMap((form) => {
      if (form.kind === "any") return ANYTHING;
      return form.kind === "list" ? slotInside(form) : [];
    }),
  );
}

function combined(slots: readonly Slot[]): Slot {
  return { types: slots.flatMap((slot) => slot.types), nullable: slots.some((slot) => slot.nullable) };
}
