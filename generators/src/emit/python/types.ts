import { exportedNames, Names, pascalCase } from "../../model/names.js";
import {
  type ConcreteType,
  type Credential,
  concrete,
  type Fact,
  type Field,
  hasNullItems,
  isNullable,
  type LinkedPlan,
  listMembers,
  listOutcomes,
  type NamedType,
  nameOutcome,
  needsKey,
  type ObjectProjection,
  type ObjectType,
  type Outcome,
  type Projection,
  sortBranches,
  type Type,
} from "../../plan/index.js";
import { block, docstring, KEYWORDS, literal } from "./syntax.js";

/** The names that the package has for itself. A type of the spec with such a name gets an underscore after it. */
const RESERVED = new Set([
  ...KEYWORDS,
  ..."CREDENTIALS CredentialDefinition Finding Invalid Literal Profile TypeAlias TypedDict Valid ValidationResult".split(
    " ",
  ),
]);

/** One key of a `TypedDict`. */
interface Entry {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  readonly notes: readonly (string | undefined)[];
}

/** Declares a plan's types, each after those that it uses. */
export class Types {
  readonly statements: string[] = [];
  /** The names that the package exports. */
  readonly names: string[] = [];
  readonly #given = new Map<object, string>();
  readonly #claimed = new Names(RESERVED);

  constructor({ sharedTypes, credentials, vocabulary }: LinkedPlan) {
    const profiles = vocabulary.profiles.map(({ name }) => name);
    this.#addAlias("Profile", spellLiteral(profiles), ["The name of a disclosure profile."]);
    for (const type of sharedTypes) this.#spell(type);
    for (const credential of credentials) this.nameCredential(credential);
  }

  nameCredential({ type, typeName, description }: Credential): string {
    return this.#declare(type, typeName, (name) => this.#addObject(name, type, [description]));
  }

  /** Names the type of what a profile sees of a credential. */
  nameView(credential: Credential, profile: string, projection: ObjectProjection): string {
    const wanted = exportedNames(credential).view({ name: profile, sees: [] });
    const note = `What the profile \`${profile}\` sees of a ${credential.name}.`;
    return this.#declare({}, wanted, (name) => this.#addView(name, projection, profile, note));
  }

  #declare(key: object, wanted: string, add: (name: string) => void): string {
    const known = this.#given.get(key);
    if (known) return known;
    const name = this.#claimed.claim(RESERVED.has(wanted) ? `${wanted}_` : wanted);
    this.#given.set(key, name);
    add(name);
    return name;
  }

  #spell(type: Type): string {
    if (type.kind === "named") return this.#declare(type, type.name, (name) => this.#addNamed(name, type));
    if (type.kind === "object" && isRecord(type))
      return this.#declare(type, type.typeName ?? "Object", (name) => this.#addObject(name, type, []));
    if (type.kind === "enum" && type.typeName)
      return this.#declare(type, type.typeName, (name) =>
        this.#addAlias(name, this.#expand(type), [listMeanings(type)]),
      );
    return this.#expand(type);
  }

  #expand(type: ConcreteType): string {
    switch (type.kind) {
      case "any":
        return "object";
      case "string":
        return "str";
      case "boolean":
        return "bool";
      case "number":
        if (type.values?.every(Number.isSafeInteger)) return spellLiteral(type.values);
        return type.integer ? "int" : "float";
      case "enum":
        return spellLiteral(type.values.map(({ value }) => value));
      case "object":
        return "dict[str, object]";
      case "list":
      case "map":
        return spellContainer(type.kind, allowNone(this.#spell(type.items), hasNullItems(type)));
      case "union":
        return spellUnion(type.alternatives.map((each) => this.#spell(each.type)));
    }
  }

  #addNamed(name: string, named: NamedType): void {
    const { type } = named;
    const notes = describe(named);
    if (type.kind === "object" && isRecord(type)) this.#addObject(name, type, notes);
    else if (type.kind === "named") this.#addAlias(name, this.#spell(type), notes);
    else this.#addAlias(name, this.#expand(type), [...notes, listMeanings(type)]);
  }

  #addObject(name: string, { fields }: ObjectType, notes: Entry["notes"]): void {
    const entries = fields.map((field) => ({
      name: field.name,
      type: allowNone(this.#spell(field.type), isNullable(field)),
      required: needsKey(field),
      notes: describe(field),
    }));
    this.#addTypedDict(name, entries, notes);
  }

  #addView(name: string, projection: ObjectProjection, profile: string, note: string): void {
    const entries = listMembers(projection).flatMap((member) => {
      const outcomes = listOutcomes(member);
      return [...new Set(outcomes.flatMap((each) => nameOutcome(each, member) ?? []))].map((key) => {
        const shown = outcomes.filter((each) => nameOutcome(each, member) === key);
        return {
          name: key,
          type: spellUnion(shown.map((each) => this.#spellOutcome(each, profile))),
          required: shown.length === outcomes.length && shown.every((each) => isCertain(each, member.field)),
          notes: key === member.name ? describe(member.field) : [`Stands in for \`${member.name}\`.`],
        };
      });
    });
    this.#addTypedDict(name, entries, [note]);
  }

  #spellOutcome(outcome: Outcome, profile: string): string {
    if (outcome.kind === "hidden") return "None";
    return outcome.kind === "fact"
      ? spellFact(outcome.fact)
      : this.#spellProjection(outcome.projection, profile);
  }

  #spellProjection(projection: Projection, profile: string): string {
    if (projection.whole) return this.#spell(projection.type);
    const { type } = projection;
    const stem = type.kind === "named" ? type.name : type.kind === "object" ? type.typeName : undefined;
    const wanted = `${stem ?? "Object"}${pascalCase(profile)}View`;
    const note = `The part of a ${stem ?? "value"} that some profiles see.`;
    // A shared type gets a name here too, since it may contain itself.
    const alias = (spell: () => string): string =>
      stem ? this.#declare(projection, wanted, (name) => this.#addAlias(name, spell(), [note])) : spell();
    switch (projection.kind) {
      case "any":
      case "scalar":
        return this.#spell(type);
      case "yearMonth":
        return "str";
      case "list":
      case "map":
        return alias(() => spellContainer(projection.kind, this.#spellProjection(projection.each, profile)));
      case "object":
        return this.#declare(projection, wanted, (name) => this.#addView(name, projection, profile, note));
      case "union": {
        const { reduced, whole } = sortBranches(projection.alternatives);
        // What several views agree on need have the type of none of them.
        if (reduced.length > 1) return "object";
        return alias(() =>
          spellUnion([...reduced, ...whole].map((each) => this.#spellProjection(each.projection, profile))),
        );
      }
    }
  }

  #addAlias(name: string, type: string, notes: Entry["notes"]): void {
    this.statements.push([`${name}: TypeAlias = ${this.#defer(type)}`, ...docstring(...notes)].join("\n"));
    this.names.push(name);
  }

  /**
   * Python 3.10 has no `NotRequired`, and a class cannot have a key such as `class` or `x-y`. So the keys fall into
   * up to four groups, of which one is the class itself, and the others are its bases.
   */
  #addTypedDict(name: string, entries: readonly Entry[], notes: Entry["notes"]): void {
    const select = (plain: boolean, required: boolean): Entry[] =>
      entries.filter((entry) => isPlainKey(entry.name) === plain && entry.required === required);
    const total = (required: boolean): string => (required ? "" : ", total=False");
    const bases: string[] = [];
    const addClass = (className: string, required: boolean, doc: string[]): void => {
      const keys = select(true, required).flatMap((entry) => [
        `${entry.name}: ${entry.type}`,
        ...docstring(...entry.notes),
      ]);
      const body = doc.length + keys.length > 0 ? [...doc, ...keys] : ["pass"];
      const head = `class ${className}(${bases.splice(0).join(", ") || "TypedDict"}${total(required)})`;
      this.statements.push(block(head, body).join("\n"));
      bases.push(className);
    };
    for (const required of [true, false]) {
      const keys = select(false, required).map(
        (entry) => `${literal(entry.name)}: ${this.#defer(entry.type)}`,
      );
      if (keys.length === 0) continue;
      const base = `_${name}_${required ? "Required" : "Optional"}Keys`;
      this.statements.push(`${base} = TypedDict("${base}", {${keys.join(", ")}}${total(required)})`);
      bases.push(base);
    }
    const hasOptional = select(true, false).length > 0;
    if (hasOptional && select(true, true).length > 0) addClass(`_${name}Required`, true, []);
    addClass(name, !hasOptional, docstring(...notes));
    this.names.push(name);
  }

  /** Quotes a type that Python would evaluate before all the names in it exist. */
  #defer(type: string): string {
    const words = type.replace(/"(?:\\.|[^"\\])*"/g, "").match(/\b[A-Z_]\w*/g) ?? [];
    return words.every((word) => RESERVED.has(word) || this.names.includes(word)) ? type : literal(type);
  }
}

/** Says whether an object is a `TypedDict`. An open one without fields is a plain dict. */
function isRecord({ fields, open }: ObjectType): boolean {
  return fields.length > 0 || !open;
}

/** Says whether a key can be an attribute of a class, where it must hide no type. */
function isPlainKey(name: string): boolean {
  return /^(?!(?:bool|dict|float|int|list|object|str|l)$)[a-z]\w*$/.test(name) && !KEYWORDS.has(name);
}

/** Says whether the view of a valid credential always has a value for an outcome. */
function isCertain(outcome: Outcome, { required, type }: Field): boolean {
  if (outcome.kind === "fact") return required || outcome.fact.kind === "exists";
  return (
    required && outcome.kind === "value" && (outcome.projection.whole || concrete(type).kind !== "union")
  );
}

function describe({ description, deprecated, examples }: Field | NamedType): (string | undefined)[] {
  return [
    description,
    deprecated === true ? "Deprecated." : deprecated && `Deprecated: ${deprecated}`,
    examples && `Examples, as JSON: ${examples.map((each) => JSON.stringify(each)).join(", ")}`,
  ];
}

function listMeanings(type: ConcreteType): string | undefined {
  if (type.kind !== "enum") return undefined;
  return type.values
    .flatMap(({ value, description }) => (description ? `- \`${value}\`: ${description}` : []))
    .join("\n");
}

function spellFact(fact: Fact): string {
  return fact.kind === "recency"
    ? spellLiteral([...fact.windows.map(({ name }) => name), fact.otherwise])
    : "bool";
}

function spellLiteral(values: readonly (string | number)[]): string {
  return values.length > 0 ? `Literal[${[...new Set(values)].map(literal).join(", ")}]` : "str";
}

function spellContainer(kind: "list" | "map", item: string): string {
  return kind === "list" ? `list[${item}]` : `dict[str, ${item}]`;
}

function spellUnion(types: readonly string[]): string {
  return types.includes("object") ? "object" : [...new Set(types)].join(" | ") || "object";
}

function allowNone(type: string, isAllowed: boolean): string {
  return isAllowed ? spellUnion([type, "None"]) : type;
}
