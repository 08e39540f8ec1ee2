import { exportedNames, pascalCase } from "../../../model/names.js";
import {
  type Credential,
  describeCondition,
  describeDuration,
  type Fact,
  type Field,
  type FieldMember,
  type LinkedPlan,
  listMembers,
  type ObjectProjection,
  type Outcome,
  type Profile,
  type Projection,
} from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { type Catalogue, plainType } from "./catalogue.js";
import { AS_CODE, bullets, listTags, type Paragraphs, summarise } from "./comments.js";
import { collection, type Expression, INDEX_KEY, property, union } from "./expression.js";
import { type Declaration, type DocumentedProperty, declare, type Module, refer } from "./module.js";
import type { ViewNames } from "./view-names.js";

/** The file in which a part of a view is written, and the profile that sees it. */
interface Place {
  readonly module: Module;
  readonly profile: Profile;
}

/** A property that one outcome of a field puts in a view. */
interface Shown {
  readonly name: string;
  readonly type: Expression;
  readonly always: boolean;
  readonly docs: string;
}

/** Declares what each profile sees of each credential. */
export function declareViewTypes(plan: LinkedPlan, catalogue: Catalogue, names: ViewNames): void {
  // A view is marked before its properties are listed, since they may lead back to it.
  const started = new Set<Declaration>();
  const twins = new Map<Declaration, Declaration>();
  const loops: (Declaration & { readonly projection: Projection })[] = [];
  const firstWith = new Map<string, Declaration>();

  function viewType(projection: Projection, place: Place): Expression {
    if (names.isPlain(projection)) return plainType(projection.type, place.module, catalogue);
    switch (projection.kind) {
      case "scalar":
      case "any":
        return plainType(projection.type, place.module, catalogue);
      case "yearMonth":
        return "string";
      case "list":
      case "map":
        return holdsItself(projection)
          ? declareLoop(projection, place)
          : collection(projection.kind, viewType(projection.each, place));
      case "union":
        return union(
          projection.alternatives.flatMap(({ projection: part }) => (part ? [viewType(part, place)] : [])),
        );
      case "object":
        return refer(
          projection.whole ? declareWhole(projection, place) : declareReduced(projection, place),
          place.module,
        );
    }
  }

  /** Names a list or a map that contains itself with no object between, since it cannot be spelt out. */
  function declareLoop(projection: Extract<Projection, { each: unknown }>, place: Place): string {
    const { module, profile } = place;
    const known = loops.find((each) => each.projection === projection && each.module === module);
    if (known) return known.name;
    const name = catalogue.names.claim(`Nested${pascalCase(projection.kind)}${pascalCase(profile.name)}View`);
    loops.push({ projection, module, name });
    const type = collection(projection.kind, viewType(projection.each, place));
    declare(
      { name, module },
      {
        kind: "alias",
        docs: [`A ${projection.kind} in a view, which can contain itself.`],
        type,
        isPrivate: true,
      },
    );
    return name;
  }

  function declareWhole(projection: ObjectProjection, place: Place): Declaration {
    const entry = names.findObject(projection);
    const view = names.whole.get(entry);
    if (!view) throw new Error("A view has no name.");
    if (started.has(view)) return view;
    started.add(view);
    const docs = [`\`${entry.name}\` in a view, which leaves out the fields that are \`null\`.`];
    const properties = listProperties(projection, { ...place, module: view.module });
    declare(view, { kind: "interface", docs, properties });
    return view;
  }

  function declareReduced(projection: ObjectProjection, place: Place): Declaration {
    const [view, ...others] = names.reduced.get(projection) ?? [];
    if (!view) throw new Error("A view has no name.");
    if (started.has(view)) return twins.get(view) ?? view;
    started.add(view);
    const { name } = names.findObject(projection);
    const docs = [sees(place.profile, name)];
    const first = declareOnce(view, name, docs, listProperties(projection, place));
    for (const other of others) declare(other, { kind: "alias", docs, type: first.name });
    return first;
  }

  /** Declares a view of a type as an interface, or as an alias of an earlier one that is the same. */
  function declareOnce(
    view: Declaration,
    typeName: string,
    docs: Paragraphs,
    properties: DocumentedProperty[],
  ): Declaration {
    const content = JSON.stringify([view.module.stem, typeName, properties]);
    const first = firstWith.get(content) ?? view;
    firstWith.set(content, first);
    twins.set(view, first);
    declare(
      view,
      first === view ? { kind: "interface", docs, properties } : { kind: "alias", docs, type: first.name },
    );
    return first;
  }

  function listProperties(projection: ObjectProjection, place: Place): DocumentedProperty[] {
    const rest = projection.otherKeys ? [{ key: INDEX_KEY, type: "unknown", docs: [] }] : [];
    return [...listMembers(projection).flatMap((member) => memberProperties(member, place)), ...rest];
  }

  function memberProperties({ field, outcome, exception }: FieldMember, place: Place): DocumentedProperty[] {
    const usual = show(field, outcome, place);
    const unusual = exception && show(field, exception.outcome, place);
    const when = exception && describeCondition(exception.when, AS_CODE);
    const tags = listTags({ deprecated: field.deprecated });
    const alone = ({ name, type, always, docs }: Shown, note?: string): DocumentedProperty => ({
      ...property(name, type, !always || note !== undefined),
      docs: [docs, note, ...tags],
    });
    if (usual && unusual && usual.name === unusual.name) {
      const both = property(usual.name, union([usual.type, unusual.type]), !(usual.always && unusual.always));
      const note = unusual.docs === usual.docs ? undefined : `When ${when}: ${unusual.docs}`;
      return [{ ...both, docs: [usual.docs, note, ...tags] }];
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
      type: viewType(projection, place),
      always: field.required && !mayVanish(projection),
      docs: projection.kind === "yearMonth" ? "Only the year and month, as `YYYY-MM`." : summarise(field),
    };
  }

  function declareViews(credential: Credential, module: Module): void {
    const { plain, view, views } = exportedNames(credential);
    const byProfile = plan.vocabulary.profiles.flatMap((profile) => {
      const projection = credential.views.find((each) => each.profile === profile.name)?.projection;
      if (!projection) return [];
      const properties = listProperties(projection, { module, profile });
      declareOnce(
        { name: view(profile), module },
        plain,
        [sees(profile, plain), profile.description],
        properties,
      );
      return { ...property(profile.name, view(profile), false), docs: [profile.description] };
    });
    const docs = [`The view of \`${plain}\` for each profile.`];
    declare({ name: views, module }, { kind: "interface", docs, properties: byProfile });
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
    case "olderThan": {
      const docs = `Whether ${subject} is at least ${describeDuration(fact.age)} ago.`;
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

function holdsItself(start: Extract<Projection, { each: unknown }>): boolean {
  const reached = new Set([start.each]);
  for (const part of reached) {
    if (part.kind === "list" || part.kind === "map") reached.add(part.each);
    if (part.kind === "union")
      for (const { projection } of part.alternatives) if (projection) reached.add(projection);
  }
  return reached.has(start);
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
