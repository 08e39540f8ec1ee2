import { exportedNames, Names, pascalCase } from "../../../model/names.js";
import type { Credential, Spec } from "../../../model/spec.js";
import { definitionsIn, type Type, type TypeDefinition } from "../../../model/types.js";
import { collection, type Expression, union } from "./expression.js";
import { createModule, type Declaration, type Module, refer } from "./module.js";

/** A type with a name of its own: a credential, a shared type, or an object or enum written in place. */
export interface Entry extends Declaration {
  readonly type: Type;
  readonly description?: string | undefined;
  readonly credential?: Credential;
}

/** What every type is called, and in which file. */
export interface Catalogue {
  readonly modules: readonly Module[];
  /** Each before the entries that are written inside it. */
  readonly entries: readonly Entry[];
  /** One scope for all files, since the index exports them together. */
  readonly names: Names;
  /** The entry that stands for a type. Every object, enum and name has one. */
  entryOf(type: Type): Entry | undefined;
  /** How to write one of TypeScript's own types, which a type of the spec may hide. */
  global(name: string): string;
}

export function catalogueOf(spec: Spec): Catalogue {
  const definitions = new Set(spec.types);
  for (const { type } of spec.credentials) definitionsIn(type, definitions);
  const given = new Set([...definitions].map(({ name }) => name));
  for (const credential of spec.credentials) {
    const { plain, valid, views, view } = exportedNames(credential);
    for (const name of [plain, valid, views, ...spec.vocabulary.profiles.map(view)]) given.add(name);
  }

  const names = new Names(given);
  const entries: Entry[] = [];
  const known = new Map<Type | TypeDefinition, Entry>();

  function add(entry: Entry): Entry {
    entries.push(entry);
    const { type, name, module } = entry;
    if (isNominal(type) && !known.has(type)) known.set(type, entry);
    nameParts(type, name, name, module);
    return entry;
  }

  function nameParts(type: Type, stem: string, place: string, module: Module): void {
    const name = (part: Type, wanted: string, at: string): void => {
      if (!isNominal(part)) nameParts(part, wanted, at, module);
      else if (!known.has(part)) {
        const description = `${type.kind === "union" ? "One form" : "The type"} of \`${at}\`.`;
        add({ name: names.claim(wanted), module, type: part, description });
      }
    };
    if (type.kind === "object") {
      const words = new Set(type.fields.map((field) => pascalCase(field.name)));
      for (const field of type.fields) {
        const whole = pascalCase(field.name);
        const rest = withoutEcho(stem, whole);
        const isFree = !words.has(rest) && !given.has(stem + rest);
        name(field.type, stem + (isFree ? rest : whole), `${place}.${field.name}`);
      }
    } else if (type.kind === "list" || type.kind === "map") {
      name(type.items, `${stem}Item`, `${place}[]`);
    } else if (type.kind === "union") {
      for (const { type: form } of type.alternatives) name(form, stem + formName(form), place);
    }
  }

  const shared = createModule("shared", "the spec");
  for (const definition of definitions) {
    const { name, type, description } = definition;
    known.set(definition, add({ name, module: shared, type, description }));
  }
  const modules = spec.credentials.map((credential) => {
    const { id, type, description, location } = credential;
    const module = createModule(id, location.file);
    add({ name: exportedNames(credential).plain, module, type, description, credential });
    return module;
  });

  return {
    modules: [...modules, shared],
    entries,
    names,
    entryOf: (type) => known.get(type.kind === "named" ? type.definition : type),
    global: (name) => (given.has(name) ? `globalThis.${name}` : name),
  };
}

/** A type as `module` writes it: by its name if it has one. */
export function plainType(type: Type, module: Module, catalogue: Catalogue): Expression {
  const entry = catalogue.entryOf(type);
  return entry ? refer(entry, module) : spellOut(type, (part) => plainType(part, module, catalogue));
}

/** The outermost layer of a type, with `inner` for the types inside it. */
export function spellOut(type: Type, inner: (part: Type) => Expression): Expression {
  switch (type.kind) {
    case "string":
    case "number":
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

/** A field's name without the first words, where they repeat the last ones of its owner's name. */
function withoutEcho(owner: string, field: string): string {
  const cuts = [...field.matchAll(/(?<=.)[A-Z]/g)].map(({ index }) => index);
  return field.slice(cuts.findLast((cut) => owner.endsWith(field.slice(0, cut))) ?? 0);
}

function isNominal(type: Type): boolean {
  return type.kind === "object" || type.kind === "enum";
}

/** Tells the alternatives of a union apart by what they hold, so that reordering them renames nothing. */
function formName(type: Type): string {
  if (type.kind === "enum") return "Option";
  if (type.kind !== "object") return "";
  const telling = type.fields.find((field) => field.required) ?? type.fields[0];
  const [only, ...others] = telling?.type.kind === "enum" ? telling.type.values : [];
  if (only && others.length === 0) return pascalCase(only.value);
  return telling ? `With${pascalCase(telling.name)}` : "Object";
}
