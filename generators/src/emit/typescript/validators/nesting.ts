import type { Nesting, PartSummary } from "@beltic/core/runtime";
import type { Member, Projection } from "../../../model/projection.js";
import type { Sensitivity } from "../../../model/terms.js";
import { type Field, formsOf, type Type } from "../../../model/types.js";

/** How an SD-JWT must divide a field so that each profile's view of it can be presented. */
export function partOf(field: Field, inherited: Sensitivity, holders: readonly Projection[]): PartSummary {
  return partNamed(field.name, [field], inherited, holders);
}

/** @param namesakes Several alternatives of a union may have a field of this name, and it must serve them all. */
function partNamed(
  name: string,
  namesakes: readonly Field[],
  inherited: Sensitivity,
  holders: readonly Projection[],
): PartSummary {
  const members = holders.flatMap((holder) => membersOf(holder).get(name) ?? []);
  const outcomes = members.flatMap(({ outcome, exception }) =>
    exception ? [outcome, exception.outcome] : outcome,
  );
  const views = outcomes.flatMap((outcome) => (outcome.kind === "value" ? outcome.projection : []));
  const facts = [
    ...new Set(outcomes.flatMap((outcome) => (outcome.kind === "fact" ? outcome.fact.name : []))),
  ];
  const [first = inherited, other] = new Set(namesakes.map((field) => field.sensitivity ?? inherited));
  const sensitivity = other ? "restricted" : first;
  return {
    name,
    sensitivity,
    facts: facts.length > 0 ? facts : undefined,
    yearMonth: views.some(({ kind }) => kind === "yearMonth") || undefined,
    ...nestingOf(
      namesakes.map(({ type }) => type),
      sensitivity,
      views,
    ),
  };
}

function nestingOf(types: readonly Type[], sensitivity: Sensitivity, views: readonly Projection[]): Nesting {
  const flat = views.flatMap(alternativesOf);
  if (flat.every(({ whole, kind }) => whole || kind === "yearMonth")) return {};
  const forms = types.flatMap((type) => formsOf(type));
  const fields = new Map<string, Field[]>();
  for (const field of forms.flatMap((form) => (form.kind === "object" ? form.fields : [])))
    fields.set(field.name, [...(fields.get(field.name) ?? []), field]);
  const items = forms.flatMap((form) => (form.kind === "list" || form.kind === "map" ? form.items : []));
  const itemViews = flat.flatMap((view) => ("items" in view ? view.items : []));
  return {
    parts:
      fields.size > 0
        ? [...fields].map(([name, namesakes]) => partNamed(name, namesakes, sensitivity, flat))
        : undefined,
    items: items.length > 0 ? nestingOf(items, sensitivity, itemViews) : undefined,
  };
}

function alternativesOf(view: Projection): Projection[] {
  return view.kind === "union"
    ? view.alternatives.flatMap((part) => (part ? alternativesOf(part) : []))
    : [view];
}

const indexes = new WeakMap<Projection, ReadonlyMap<string, Member>>();

function membersOf(view: Projection): ReadonlyMap<string, Member> {
  const index =
    indexes.get(view) ??
    new Map(view.kind === "object" ? view.members.map((member) => [member.field.name, member]) : []);
  indexes.set(view, index);
  return index;
}
