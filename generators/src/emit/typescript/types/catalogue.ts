import { exportedNames, listGivenNames, Names, sortBy } from "../../../model/names.js";
import type {
  Credential,
  EnumType,
  Guidance,
  LinkedPlan,
  NamedType,
  ObjectType,
  Type,
} from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { collection, type Expression, union } from "./expression.js";
import { createModule, type Declaration, type Module, refer } from "./module.js";

/** A type with a name of its own: a credential, a shared type, or an object or enum written in place. */
export interface Entry extends Declaration {
  readonly type: Type;
  readonly description?: string | undefined;
  readonly guidance?: Guidance;
  readonly credential?: Credential;
  /** The credential or shared type that it is, or that it is written in. */
  readonly origin: Credential | NamedType;
  /** For a type that is written in place, the fields that have it, such as `Club.home`. */
  readonly places?: string[];
}

/** What every type is called, and in which file. */
export interface Catalogue {
  readonly modules: readonly Module[];
  /** Each before the entries that are written inside it. */
  readonly entries: readonly Entry[];
  /** The same, sorted by name. Whatever takes its name from an entry claims it in this order. */
  readonly sorted: readonly Entry[];
  /** One scope for all files, since the index exports them together. */
  readonly names: Names;
  /** Finds the entry that stands for a type. Every object, enum and name has one. */
  findEntry(type: Type): Entry | undefined;
  /** Writes the name of one of TypeScript's own types, which a type of the spec may hide. */
  global(name: string): string;
}

/** Gives each named type of the plan its file. */
export function buildCatalogue(plan: LinkedPlan): Catalogue {
  const given = listGivenNames(plan);
  const names = new Names(given);
  const entries: Entry[] = [];
  const known = new Map<Type, Entry>();

  function add(entry: Entry): Entry {
    entries.push(entry);
    const { type, name } = entry;
    if (isNominal(type) && !known.has(type)) known.set(type, entry);
    addParts(type, name, entry);
    return entry;
  }

  function addParts(type: Type, place: string, outer: Entry): void {
    const { module, origin } = outer;
    const visit = (part: Type, at: string): void => {
      if (!isNominal(part)) addParts(part, at, outer);
      else if (known.has(part)) known.get(part)?.places?.push(at);
      else if (part.typeName) {
        const description = `${type.kind === "union" ? "One form" : "The type"} of \`${at}\`.`;
        add({ name: names.claim(part.typeName), module, origin, type: part, description, places: [at] });
      }
    };
    if (type.kind === "object") {
      for (const field of type.fields) visit(field.type, `${place}.${field.name}`);
    } else if (type.kind === "list" || type.kind === "map") {
      visit(type.items, `${place}[]`);
    } else if (type.kind === "union") {
      for (const { type: form } of type.alternatives) visit(form, place);
    }
  }

  const shared = createModule("shared", "the spec");
  for (const definition of plan.sharedTypes) {
    const { name, type, description } = definition;
    known.set(
      definition,
      add({ name, module: shared, origin: definition, type, description, guidance: definition }),
    );
  }
  const modules = plan.credentials.map((credential) => {
    const { id, type, description, location } = credential;
    const module = createModule(id, location.file);
    add({ name: exportedNames(credential).plain, module, type, description, credential, origin: credential });
    return module;
  });

  return {
    modules: [...modules, shared],
    entries,
    sorted: sortBy(entries, ({ name }) => name),
    names,
    findEntry: (type) => known.get(type),
    global: (name) => (given.has(name) ? `globalThis.${name}` : name),
  };
}

/** Writes a type for use in `module`, by its name if it has one. */
export function plainType(type: Type, module: Module, catalogue: Catalogue): Expression {
  const entry = catalogue.findEntry(type);
  return entry ? refer(entry, module) : spellOut(type, (part) => plainType(part, module, catalogue));
}

/** Writes the outermost layer of a type, with `inner` for the types inside it. */
export function spellOut(type: Type, inner: (part: Type) => Expression): Expression {
  switch (type.kind) {
    case "number":
      return type.values ? union(type.values.map(literal)) : "number";
    case "string":
    case "boolean":
      return type.kind;
    case "any":
      return "unknown";
    case "list":
    case "map":
      return collection(type.kind, type.nullItems ? union([inner(type.items), "null"]) : inner(type.items));
    case "union":
      return union(type.alternatives.map((alternative) => inner(alternative.type)));
    case "named":
    case "object":
    case "enum":
      return inner(type);
  }
}

function isNominal(type: Type): type is ObjectType | EnumType {
  return type.kind === "object" || type.kind === "enum";
}
