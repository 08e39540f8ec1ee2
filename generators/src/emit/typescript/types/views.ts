import { exportedNames, pascalCase } from "../../../model/names.js";
import {
  type Credential,
  concrete,
  describeCondition,
  describeDuration,
  type Fact,
  type Field,
  type FieldMember,
  type LinkedPlan,
  listChildren,
  listMembers,
  type ObjectProjection,
  type Outcome,
  type Profile,
  type Projection,
  type Type,
} from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { type Catalogue, plainType } from "./catalogue.js";
import { AS_CODE, bullets, summarise } from "./comments.js";
import { collection, type Expression, INDEX_KEY, oneLine, property, union } from "./expression.js";
import {
  type Declaration,
  type DocumentedProperty,
  declareAlias,
  declareInterface,
  type Module,
  refer,
} from "./module.js";

/** Where a part of a view is written, and the start of the name that it gets if it needs one. */
interface Place {
  readonly module: Module;
  readonly profile: Profile;
  readonly stem: string;
}

/** A property that one outcome of a field puts in a view. */
interface Shown {
  readonly name: string;
  readonly type: Expression;
  readonly always: boolean;
  readonly docs: string;
}

/** Declares what each profile sees of each credential. */
export function declareViewTypes(plan: LinkedPlan, catalogue: Catalogue): void {
  const written = new Map<Projection, Declaration>();
  const wholeViews = new Map<Type, Declaration>();
  const reducedViews = new Map<string, Declaration>();
  const nullable = new Map<Type, boolean>();

  /** Whether a value can hold `null` for an absent field, which a view drops. */
  function holdsNull(type: Type): boolean {
    const holds =
      nullable.get(type) ??
      ((type.kind === "object" && type.fields.some((field) => !field.required)) ||
        listChildren(type).some(holdsNull));
    nullable.set(type, holds);
    return holds;
  }

  function viewType(projection: Projection, place: Place): Expression {
    if (projection.whole && !holdsNull(projection.type)) {
      return plainType(projection.type, place.module, catalogue);
    }
    switch (projection.kind) {
      case "scalar":
      case "any":
        return plainType(projection.type, place.module, catalogue);
      case "yearMonth":
        return "string";
      case "list":
      case "map":
        return collection(
          projection.kind,
          viewType(projection.each, { ...place, stem: `${place.stem}Item` }),
        );
      case "union":
        return union(
          projection.alternatives.flatMap(({ projection: part }) => (part ? [viewType(part, place)] : [])),
        );
      case "object": {
        const view = written.get(projection) ?? declarePart(projection, place);
        written.set(projection, view);
        return refer(view, place.module);
      }
    }
  }

  function declarePart(projection: ObjectProjection, place: Place): Declaration {
    const object = concrete(projection.type);
    const entry = catalogue.findEntry(object);
    if (!entry) throw new Error("An object type has no name.");
    if (projection.whole) {
      const known = wholeViews.get(object);
      if (known) return known;
      const view = { name: catalogue.names.claim(`${entry.name}View`), module: entry.module };
      const docs = [`\`${entry.name}\` in a view, which leaves out the fields that are \`null\`.`];
      declareInterface(view, docs, listProperties(projection, { ...place, module: entry.module }));
      wholeViews.set(object, view);
      return view;
    }
    const properties = listProperties(projection, place);
    // Profiles that see the same of a type share its view.
    const content = `${place.module.stem} ${entry.name} ${oneLine({ kind: "object", properties })}`;
    const known = reducedViews.get(content);
    if (known) return known;
    const name = catalogue.names.claim(`${place.stem}${pascalCase(place.profile.name)}View`);
    const view = { name, module: place.module };
    declareInterface(view, [sees(place.profile, entry.name)], properties);
    reducedViews.set(content, view);
    return view;
  }

  function listProperties(projection: ObjectProjection, place: Place): DocumentedProperty[] {
    const rest = projection.otherKeys ? [{ key: INDEX_KEY, type: "unknown", docs: [] }] : [];
    return [...listMembers(projection).flatMap((member) => memberProperties(member, place)), ...rest];
  }

  function memberProperties({ field, outcome, exception }: FieldMember, place: Place): DocumentedProperty[] {
    const usual = show(field, outcome, place);
    const unusual = exception && show(field, exception.outcome, place);
    const when = exception && describeCondition(exception.when, AS_CODE);
    const alone = ({ name, type, always, docs }: Shown, note?: string): DocumentedProperty => ({
      ...property(name, type, !always || note !== undefined),
      docs: [docs, note],
    });
    if (usual && unusual && usual.name === unusual.name) {
      const both = property(usual.name, union([usual.type, unusual.type]), !(usual.always && unusual.always));
      const note = unusual.docs === usual.docs ? undefined : `When ${when}: ${unusual.docs}`;
      return [{ ...both, docs: [usual.docs, note] }];
    }
    return [
      ...(usual ? [alone(usual, when && `Left out when ${when}.`)] : []),
      ...(unusual ? [alone(unusual, `Shown only when ${when}.`)] : []),
    ];
  }

  function show(field: Field, outcome: Outcome, place: Place): Shown | undefined {
    if (outcome.kind === "hidden") return undefined;
    if (outcome.kind === "fact") return showFact(field, outcome.fact);
    const { projection } = outcome;
    return {
      name: field.name,
      type: viewType(projection, { ...place, stem: place.stem + pascalCase(field.name) }),
      always: field.required && !mayVanish(projection),
      docs: projection.kind === "yearMonth" ? "Only the year and month, as `YYYY-MM`." : summarise(field),
    };
  }

  function declareViews(credential: Credential, module: Module): void {
    const { plain, view, views } = exportedNames(credential);
    const firstWith = new Map<string, string>();
    const byProfile = plan.vocabulary.profiles.flatMap((profile) => {
      const projection = credential.views.find((each) => each.profile === profile.name)?.projection;
      if (!projection) return [];
      const properties = listProperties(projection, { module, profile, stem: plain });
      const declaration = { name: view(profile), module };
      const docs = [sees(profile, plain), profile.description];
      const content = JSON.stringify(properties);
      const twin = firstWith.get(content);
      if (twin) declareAlias(declaration, docs, twin);
      else declareInterface(declaration, docs, properties);
      firstWith.set(content, twin ?? declaration.name);
      return { ...property(profile.name, view(profile), false), docs: [profile.description] };
    });
    declareInterface({ name: views, module }, [`The view of \`${plain}\` for each profile.`], byProfile);
  }

  for (const { credential, module } of catalogue.entries) {
    if (credential) declareViews(credential, module);
  }
}

function showFact(field: Field, fact: Fact): Shown {
  const subject = AS_CODE.name(field.name);
  const { name } = fact;
  switch (fact.kind) {
    case "exists":
      return { name, type: "boolean", always: true, docs: `Whether ${subject} is present.` };
    case "atLeast": {
      const docs = `Whether ${subject} is at least ${AS_CODE.value(fact.bound)}.`;
      return { name, type: "boolean", always: field.required, docs };
    }
    case "recency": {
      const windows = fact.windows.map(
        (window) => `${AS_CODE.value(window.name)}: within ${describeDuration(window.within)}`,
      );
      const values = [...fact.windows.map((window) => window.name), fact.otherwise];
      const docs = `How recent ${subject} is.\n\n${bullets(windows)}`;
      return { name, type: union(values.map(literal)), always: field.required, docs };
    }
  }
}

function mayVanish(projection: Projection): boolean {
  return (
    projection.kind === "union" &&
    projection.alternatives.some(({ projection: part }) => !part || mayVanish(part))
  );
}

function sees(profile: Profile, typeName: string): string {
  return `What the ${AS_CODE.name(profile.name)} profile sees of \`${typeName}\`.`;
}
