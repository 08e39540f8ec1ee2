import { hasNullItems, listForms } from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { type Catalogue, plainType } from "./catalogue.js";
import { collection, type Expression, intersection, oneLine, property, union } from "./expression.js";
import type { Module } from "./module.js";
import { type Case, covers, everything, listValues, type Narrowed, type Shape } from "./shapes.js";

/** More exclusions than this might not fit on a line. */
const MOST_EXCLUDED = 3;

/** Writes a shape of objects as a union of only the fields that it narrows, to intersect with their type. */
export function shapeType(shape: Shape, module: Module, catalogue: Catalogue): Expression {
  function membersType({ form, members }: Case): Expression {
    const properties = [...(members ?? [])].map(([key, member]) => {
      const optional = member.shape.some((one) => one.form === "absent");
      const nullable = optional && (form === "absent" || form.kind !== "map" || hasNullItems(form));
      return property(key, union([presentType(member), nullable ? "null" : "never"]), optional);
    });
    return { kind: "object", properties };
  }

  function presentType({ type, shape }: Narrowed): Expression {
    const whole = covers(shape, everything({ type, optional: false }));
    if (whole && listForms(type).every(({ kind }) => kind !== "any"))
      return plainType(type, module, catalogue);
    return union(shape.map(caseType));
  }

  function caseType(one: Case): Expression {
    const { form, values, members, items, nonEmpty } = one;
    if (form === "absent") return "never";
    const plain = (): Expression => plainType(form, module, catalogue);
    if (values) {
      const excluded = listValues(form)?.filter((value) => !values.has(value));
      if (!excluded || excluded.length >= Math.min(values.size - 1, MOST_EXCLUDED + 1)) {
        return union([...values].map(literal));
      }
      return `${catalogue.global("Exclude")}<${oneLine(plain())}, ${excluded.map(literal).join(" | ")}>`;
    }
    if (members) return intersection([plain(), membersType(one)]);
    if (form.kind === "list" && !form.nullItems && (items || nonEmpty)) {
      const item = items ? union(items.map(caseType)) : plainType(form.items, module, catalogue);
      return nonEmpty ? { kind: "nonEmptyList", items: item } : collection("list", item);
    }
    // Anything but null and undefined.
    return form.kind === "any" ? "{}" : plain();
  }

  return union(shape.map(membersType));
}
