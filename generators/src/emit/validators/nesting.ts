import type { Member, Projection } from "../../model/projection.js";
import type { Sensitivity } from "../../model/spec.js";
import { childrenOf, concrete, type Field, formsOf, type Type } from "../../model/types.js";
import type { Nesting, PartSummary } from "../../runtime/definition.js";

/** How an SD-JWT must divide a field so that each profile's view of it can be presented. */
export function partOf(field: Field, inherited: Sensitivity, holders: readonly Projection[]): PartSummary {
  const members = holders.flatMap((holder) => membersOf(holder).get(field.name) ?? []);
  const outcomes = members.flatMap(({ outcome, exception }) =>
    exception ? [outcome, exception.outcome] : outcome,
  );
  const views = outcomes.flatMap((outcome) => (outcome.kind === "value" ? outcome.projection : []));
  const facts = [
    ...new Set(outcomes.flatMap((outcome) => (outcome.kind === "fact" ? outcome.fact.name : []))),
  ];
  const sensitivity = field.sensitivity ?? inherited;
  return {
    name: field.name,
    sensitivity,
    facts: facts.length > 0 ? facts : undefined,
    yearMonth: views.some(({ kind }) => kind === "yearMonth") || undefined,
    ...nestingOf(field.type, sensitivity, views),
  };
}

function nestingOf(type: Type, sensitivity: Sensitivity, views: readonly Projection[]): Nesting {
  const flat = views.flatMap(alternativesOf);
  if (flat.every(({ whole, kind }) => whole || kind === "yearMonth") && !hasInternalPart(type)) return {};
  const forms = formsOf(type);
  const fields = new Map(
    forms.flatMap((form) => (form.kind === "object" ? form.fields : [])).map((field) => [field.name, field]),
  );
  const container = forms.find((form) => form.kind === "list" || form.kind === "map");
  return {
    parts:
      fields.size > 0 ? [...fields.values()].map((field) => partOf(field, sensitivity, flat)) : undefined,
    items:
      container &&
      nestingOf(
        container.items,
        sensitivity,
        flat.flatMap((view) => ("items" in view ? view.items : [])),
      ),
  };
}

/** Such a part needs a disclosure of its own even in a field that no profile sees, as a holder can name that. */
function hasInternalPart(written: Type): boolean {
  const type = concrete(written);
  return (
    (type.kind === "object" && type.fields.some(({ sensitivity }) => sensitivity === "internal")) ||
    childrenOf(type).some(hasInternalPart)
  );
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
