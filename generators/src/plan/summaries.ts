import type {
  CredentialDefinition,
  FieldSummary,
  NestedField,
  Nesting,
  PartSummary,
} from "@beltic/core/runtime";
import { type Place, takesEntry, W3C_MEDIA_TYPE } from "../model/places.js";
import type { Sensitivity, Vocabulary } from "../model/terms.js";
import { findCheckedByOthers } from "./checked.js";
import { listClockOffsets } from "./clock.js";
import { listDemandedItems } from "./demanded-items.js";
import type { Credential } from "./format/plan.js";
import type { Member, Projection } from "./format/projections.js";
import type { Field, Type } from "./format/types.js";
import { findOpened, openPart } from "./opened.js";
import { listPlaces } from "./places.js";
import { listOutcomes } from "./projections.js";
import { omitUndefined } from "./records.js";
import { concrete, listForms } from "./types.js";

/** What a credential's definition says as data. */
export type Summary = Omit<CredentialDefinition, "validate" | "validateShown" | "disclose">;

/** Summarises a credential. Fields that are divided alike share their `parts` and `items`, so the result is a graph. */
export function summariseCredential(credential: Credential, { assuranceLevels }: Vocabulary): Summary {
  const { id, name, version, mediaType, claims, defaultSubject, assurance, envelope, type, views } =
    credential;
  const projections = views.map(({ projection }) => projection);
  const divider = new Divider();
  const places = listPlaces(type);
  const divided = type.fields.map(
    (field) => [field, divider.summarisePart(field.name, [field], "public", projections)] as const,
  );
  divider.finish();
  const opened = findOpened(credential, places);
  const fields = divided.map(([field, part]) => ({
    ...summariseField(field, openPart(part, field, field.name, opened)),
    ...(mediaType === W3C_MEDIA_TYPE && summariseW3cMember(field, credential)),
  }));
  const nested = places.filter(({ holder }) => holder).map(summariseNested);
  return omitUndefined({
    id,
    name,
    version,
    mediaType,
    claims,
    defaultSubject,
    assurance: assurance && { levels: assuranceLevels.map((level) => level.name), ...assurance },
    envelope,
    fields,
    nested: nested.length > 0 ? nested : undefined,
    checkedByOthers: [...findCheckedByOthers(places)],
    clockOffsets: listClockOffsets(type),
    profiles: views.map(({ profile }) => profile),
  });
}

/** Says what an issuer writes in the members to which W3C's data model gives a meaning. */
function summariseW3cMember(field: Field, { type }: Credential): Partial<FieldSummary> {
  const { name, role } = field;
  const takesList = listForms(field.type).some(({ kind }) => kind === "list" || kind === "any");
  if (name === "credentialStatus" && takesList) return { role: role ?? "status-entries" };
  const demandedItems = name === "@context" || name === "type" ? listDemandedItems(field, type) : [];
  return demandedItems.length > 0 ? { demandedItems } : {};
}

function summariseNested(place: Place<Field>): NestedField {
  const { name, path, field, sensitivity } = place;
  return {
    ...summariseField(field, { name, sensitivity }),
    path,
    ...(takesEntry(place) && { assured: true }),
  };
}

function summariseField(field: Field, part: PartSummary): FieldSummary {
  const type = concrete(field.type);
  return omitUndefined({
    ...part,
    required: field.required,
    role: field.role,
    always: field.always,
    thresholds: field.thresholds,
    assuranceLimit: field.assurance?.limitedBy,
    format: type.kind === "string" ? type.format?.name : undefined,
    values: listValues(type),
    scale: type.kind === "enum" ? type.scale : undefined,
    itemValues: type.kind === "list" ? listValues(type.items) : undefined,
  });
}

function listValues(written: Type): string[] | undefined {
  const type = concrete(written);
  return type.kind === "enum" ? type.values.map(({ value }) => value) : undefined;
}

/** Works out how an SD-JWT must divide values, so that each profile's view of them can be presented. */
class Divider {
  readonly #numbers = new Map<Type | Projection, number>();
  readonly #nestings = new Map<string, Nesting>();
  readonly #members = new Map<Projection, ReadonlyMap<string, Member>>();
  /** Lists of parts are filled last, so that a part can have the nesting that it is in. */
  readonly #unfilled: (() => void)[] = [];

  /** @param namesakes Several alternatives of a union may have a field of this name, and it must serve them all. */
  summarisePart(
    name: string,
    namesakes: readonly Field[],
    inherited: Sensitivity,
    holders: readonly Projection[],
  ): PartSummary {
    const outcomes = holders.flatMap((holder) => this.#findMember(holder, name) ?? []).flatMap(listOutcomes);
    const views = outcomes.flatMap((outcome) => (outcome.kind === "value" ? outcome.projection : []));
    const facts = new Set(outcomes.flatMap((outcome) => (outcome.kind === "fact" ? outcome.fact.name : [])));
    const [first = inherited, other] = new Set(namesakes.map((field) => field.sensitivity ?? inherited));
    const sensitivity = other ? "restricted" : first;
    const types = namesakes.map(({ type }) => type);
    return omitUndefined({
      name,
      sensitivity,
      facts: facts.size > 0 ? [...facts] : undefined,
      yearMonth: views.some(({ kind }) => kind === "yearMonth") || undefined,
      ...this.#divide(types, sensitivity, views),
    });
  }

  finish(): void {
    for (const fill of this.#unfilled) fill();
  }

  #divide(types: readonly Type[], sensitivity: Sensitivity, projections: readonly Projection[]): Nesting {
    const views = flattenUnions(projections);
    if (views.every(({ whole, kind }) => whole || kind === "yearMonth")) return {};
    const forms = [...new Set(types.flatMap(listForms))];
    const key = `${sensitivity} ${[...forms, ...views].map((node) => this.#number(node))}`;
    const known = this.#nestings.get(key);
    if (known) return known;
    const nesting: { parts?: PartSummary[]; items?: Nesting } = {};
    this.#nestings.set(key, nesting);

    const fields = new Map<string, Field[]>();
    for (const field of forms.flatMap((form) => (form.kind === "object" ? form.fields : [])))
      fields.set(field.name, [...(fields.get(field.name) ?? []), field]);
    if (fields.size > 0) {
      const parts: PartSummary[] = [];
      nesting.parts = parts;
      this.#unfilled.push(() => {
        for (const [name, namesakes] of fields)
          parts.push(this.summarisePart(name, namesakes, sensitivity, views));
      });
    }
    const items = forms.flatMap((form) => (form.kind === "list" || form.kind === "map" ? form.items : []));
    const itemViews = views.flatMap((view) => ("each" in view ? view.each : []));
    if (items.length > 0) nesting.items = this.#divide(items, sensitivity, itemViews);
    return nesting;
  }

  #number(node: Type | Projection): number {
    const number = this.#numbers.get(node) ?? this.#numbers.size;
    this.#numbers.set(node, number);
    return number;
  }

  #findMember(view: Projection, name: string): Member | undefined {
    if (view.kind !== "object") return undefined;
    const index = this.#members.get(view) ?? new Map(view.members.map((member) => [member.name, member]));
    this.#members.set(view, index);
    return index.get(name);
  }
}

/** Lists projections, each once, with a union's branches in its place. */
function flattenUnions(views: readonly Projection[], seen = new Set<Projection>()): Projection[] {
  return views.flatMap((view) => {
    if (seen.has(view)) return [];
    seen.add(view);
    if (view.kind !== "union") return view;
    return flattenUnions(
      view.alternatives.flatMap(({ projection }) => projection ?? []),
      seen,
    );
  });
}
