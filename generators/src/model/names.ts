import type { Credential } from "./spec.js";
import type { Profile, Vocabulary } from "./terms.js";

function splitWords(text: string): string[] {
  return text.match(/[A-Z]+(?![a-z])[0-9]*|[A-Z]?[a-z]+[0-9]*|[0-9]+/g) ?? [];
}

/**
 * Writes a name as `PascalCase`.
 *
 * @example
 * ```ts
 * pascalCase("birth date"); // "BirthDate"
 * ```
 */
export function pascalCase(text: string): string {
  return splitWords(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

/**
 * Writes a name as `camelCase`.
 *
 * @example
 * ```ts
 * camelCase("birth date"); // "birthDate"
 * ```
 */
export function camelCase(text: string): string {
  const [first = "", ...rest] = splitWords(text);
  return first.toLowerCase() + pascalCase(rest.join(" "));
}

/**
 * Writes a name as `CONSTANT_CASE`.
 *
 * @example
 * ```ts
 * constantCase("birth date"); // "BIRTH_DATE"
 * ```
 */
export function constantCase(text: string): string {
  return splitWords(text).join("_").toUpperCase();
}

/**
 * Writes a name as `kebab-case`.
 *
 * @example
 * ```ts
 * kebabCase("birth date"); // "birth-date"
 * ```
 */
export function kebabCase(text: string): string {
  return splitWords(text).join("-").toLowerCase();
}

/** The words that cannot name a variable in a module, or that generated code needs as they are. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  ),
);

function isTaken(name: string): boolean {
  return RESERVED_WORDS.has(name) || ["credentials", "types", "validateShown"].includes(name);
}

/** Gives the names under which generated code exports a credential. */
export function exportedNames({ typeName }: Pick<Credential, "typeName">) {
  return {
    plain: typeName,
    valid: `Valid${typeName}`,
    /** An interface from profile name to that profile's view type. */
    views: `${typeName}Views`,
    view: (profile: Profile): string => `${typeName}${pascalCase(profile.name)}View`,
    validate: `validate${typeName}`,
    disclose: `disclose${typeName}`,
    definition: camelCase(isTaken(camelCase(typeName)) ? `${typeName}Definition` : typeName),
  };
}

/** Lists the names of types that a spec decides itself. A name that is made up for a type must be none of these. */
export function listGivenNames(spec: {
  readonly credentials: readonly Pick<Credential, "typeName">[];
  readonly sharedTypes: readonly { readonly name: string }[];
  readonly vocabulary: Vocabulary;
}): Set<string> {
  const ofCredentials = spec.credentials.flatMap((credential) => {
    const { plain, valid, views, view } = exportedNames(credential);
    return [plain, valid, views, ...spec.vocabulary.profiles.map(view)];
  });
  return new Set([...spec.sharedTypes.map(({ name }) => name), ...ofCredentials]);
}

/**
 * Sorts by a text, in the same order in every locale.
 * Things that claim their names in this order keep them when a spec is rearranged.
 */
export function sortBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] {
  return [...items]
    .map((item) => ({ item, text: key(item) }))
    .sort((one, other) => Number(one.text > other.text) - Number(one.text < other.text))
    .map(({ item }) => item);
}

/** Hands out identifiers that are unique within one scope. */
export class Names {
  readonly #taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  claim(wanted: string): string {
    const base = /^[A-Za-z]/.test(wanted) ? wanted : `_${wanted}`;
    let name = base;
    for (let count = 2; this.#taken.has(name); count++) name = `${base}${count}`;
    this.#taken.add(name);
    return name;
  }
}
