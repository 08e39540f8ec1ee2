import type { Check, Use } from "../format/checks.js";
import type { Alternative, Type, UnionType } from "../format/types.js";
import { concrete, findField, isRecursive, listForms, listJsonKinds } from "../types.js";
import { describeForm } from "../wording/types.js";

/** Finds a field that every alternative requires, and for which no two allow the same text. */
export function findTag({ alternatives }: UnionType): string | undefined {
  const [first] = alternatives.flatMap(({ type }) => listForms(type));
  const names = first?.kind === "object" ? first.fields.map(({ name }) => name) : [];
  return names.sort().find((name) => {
    const each = alternatives.map(({ type }) => listTags(type, name));
    return each.every((tags) => tags.length > 0) && new Set(each.flat()).size === each.flat().length;
  });
}

/** Lists the texts that every value of a type has one of at `name`, or none if there is no such list. */
function listTags(type: Type, name: string): string[] {
  const each = listForms(type).map((form) => {
    const field = form.kind === "object" ? findField(form, name) : undefined;
    const tag = field?.required ? concrete(field.type) : undefined;
    return tag?.kind === "enum" ? tag.values.map(({ value }) => value) : [];
  });
  return each.every((tags) => tags.length > 0) ? [...new Set(each.flat())] : [];
}

/** Plans the check that chooses among a union's alternatives. */
export function planUnion(union: UnionType, use: (type: Type, holder: Alternative) => Use): Check {
  const { exclusive, tag } = union;
  const alternatives = union.alternatives.map((alternative) => {
    const type = concrete(alternative.type);
    return {
      ...use(alternative.type, alternative),
      kinds: listJsonKinds(type),
      form: describeForm(type),
      keys: type.kind === "object" ? type.fields.map(({ name }) => name) : undefined,
      tags: tag === undefined ? undefined : listTags(type, tag),
    };
  });
  return exclusive
    ? { check: "oneOf", tag, alternatives }
    : { check: "union", alternatives, recursive: isRecursive(union) || undefined };
}
