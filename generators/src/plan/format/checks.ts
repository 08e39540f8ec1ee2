import type { AssuranceCheck, AssuranceRecord, Severity } from "../../model/terms.js";
import type { Condition } from "./conditions.js";
import type { Links, References } from "./references.js";

/**
 * One step in validating a value. When a {@link Gate} fails, the type's later checks are skipped; any other
 * check reports what it finds, and the next one runs.
 */
export type Check<Refs extends References = Links> =
  | Gate<Refs>
  | FieldCheck<Refs>
  | RuleCheck<Refs>
  | AssuranceChecks
  | WithheldCheck
  /** The values of an object's keys, other than those of `except` and those that match one of `exceptPatterns`. */
  | ({
      readonly check: "values";
      readonly except?: readonly string[];
      readonly exceptPatterns?: readonly string[];
      readonly skipNull?: true;
    } & Use<Refs>)
  /** The values of the keys outside `except` that match the pattern. */
  | ({
      readonly check: "patternKeys";
      readonly pattern: string;
      readonly except: readonly string[];
    } & Use<Refs>)
  /** The keys outside `except` themselves. `form` is the type in words. */
  | ({ readonly check: "keys"; readonly except: readonly string[]; readonly form: string } & Use<Refs>)
  /** The number of an object's keys. */
  | { readonly check: "keyCount"; readonly min?: number; readonly max?: number }
  /** The number of items in which the type finds no error. `form` is the type in words. */
  | ({
      readonly check: "contains";
      readonly min: number;
      readonly max?: number;
      readonly form: string;
    } & Use<Refs>)
  /** No item has the same value at `key` as an earlier one. */
  | { readonly check: "uniqueBy"; readonly key: string }
  /** The items of a list. */
  | ({ readonly check: "items"; readonly skipNull?: true } & Use<Refs>)
  /** For each of a list's first positions, the values that an item there may have. */
  | { readonly check: "startsWith"; readonly positions: readonly (readonly string[])[] }
  /** No item repeats an earlier one. */
  | { readonly check: "unique" }
  /** Some alternative accepts the value. If none does, the findings are those of the closest. */
  | {
      readonly check: "union";
      readonly alternatives: readonly UnionBranch<Refs>[];
      /** Set when the union contains itself. Each alternative must then run only once at each place. */
      readonly recursive?: true;
    }
  /** Exactly one alternative accepts the value. With a `tag`, that field picks the only one that can. */
  | { readonly check: "oneOf"; readonly tag?: string; readonly alternatives: readonly UnionBranch<Refs>[] };

export type Gate<Refs extends References = Links> =
  | { readonly check: "boolean" }
  | {
      readonly check: "number";
      readonly integer: boolean;
      readonly minimum?: number;
      readonly maximum?: number;
    }
  | { readonly check: "numberEnum"; readonly values: readonly number[] }
  | { readonly check: "multipleOf"; readonly divisor: number }
  /** The value has at most this many levels of lists and objects, itself included. */
  | { readonly check: "depth"; readonly limit: number }
  | { readonly check: "enum"; readonly values: readonly string[] }
  | { readonly check: "text"; readonly minLength?: number; readonly maxLength?: number }
  /** `form` is the pattern in words, to follow "must be". */
  | { readonly check: "pattern"; readonly pattern: string; readonly form: string }
  | { readonly check: "format"; readonly format: Refs["format"] }
  /** Fails only on a value that is no object. It also reports each key outside `keys`, when that is given. */
  | { readonly check: "object"; readonly keys?: readonly string[] }
  /** Fails only on a value that is no list. It also reports a length outside the limits. */
  | { readonly check: "list"; readonly minItems?: number; readonly maxItems?: number };

/** A place where a type's checks run on a part of a value. */
export interface Use<Refs extends References = Links> {
  readonly type: Refs["type"];
  /** Set when the part may not be public. Its findings then suggest no right value, which would give it away. */
  readonly conceal?: true;
}

/** Checks one field of an object. */
export interface FieldCheck<Refs extends References = Links> extends Use<Refs> {
  readonly check: "field";
  readonly name: string;
  /** The ways of having no value that the field allows. Any other is a finding, and the type's checks do not run. */
  readonly mayBe: readonly ("missing" | "null")[];
}

export type JsonKind = "string" | "number" | "boolean" | "object" | "array" | "null";

export interface UnionBranch<Refs extends References = Links> extends Use<Refs> {
  /** The kinds of JSON value that it can accept. */
  readonly kinds: readonly JsonKind[];
  /** The alternative in words, to follow "must be". */
  readonly form: string;
  /** The fields of an object. The branch that knows the most of a value's keys is the closest. */
  readonly keys?: readonly string[];
  /** The values of the union's tag that pick this branch. */
  readonly tags?: readonly string[];
}

/** What a finding says of the rule that it comes from. */
export interface RuleHeading {
  readonly id: string;
  readonly ref?: string;
  readonly severity: Severity;
  readonly description?: string;
}

/** Applies a rule to an object: where `when` holds, each clause that is broken gives one finding. */
export interface RuleCheck<Refs extends References = Links> extends RuleHeading {
  readonly check: "rule";
  readonly when?: Condition<Refs>;
  readonly clauses: readonly Clause<Refs>[];
}

export interface Clause<Refs extends References = Links> {
  readonly brokenIf: Condition<Refs>;
  /** The finding's place, as a JSON Pointer from the object. */
  readonly at: string;
  /**
   * JSON Pointers from the object, with `*` for any item. When one of these values, or one that holds it, has
   * broken its own definition, the clause stays silent.
   */
  readonly reads: readonly string[];
  readonly message: string;
}

/** Applies a credential's assurance rules, which walk its few entries against these tables. */
export interface AssuranceChecks extends AssuranceRecord {
  readonly check: "assurance";
  /** From self-attested up. */
  readonly levels: readonly string[];
  /** The fields that need more than the lowest level, by that minimum, highest first. */
  readonly minimums: readonly { readonly level: string; readonly fields: readonly string[] }[];
  readonly neverSelfAttested: readonly string[];
  /** The fields that can have an entry. A nested one is named by its path, with dots. */
  readonly fields: readonly string[];
  /** The paths of the nested ones. Such a field with no entry goes by that of the nearest field that holds it. */
  readonly nested?: readonly (readonly string[])[];
  readonly rules: readonly (RuleHeading & { readonly test: AssuranceCheck; readonly message?: string })[];
}

/**
 * Runs only on a presentation, before the object's rules. It finds those that a withheld value could break, which
 * are then undecided: each of the object's own whose conditions depend on such a value, and the following.
 */
export interface WithheldCheck {
  readonly check: "withheld";
  /** The rules inside each field, undecided when it is withheld or, unless it `isObject`, abridged. */
  readonly inside: readonly {
    readonly name: string;
    readonly isObject: boolean;
    readonly rules: readonly string[];
  }[];
  /** The rules on assurance entries, undecided when a value at one of these JSON Pointers is withheld or abridged. */
  readonly entries: readonly { readonly id: string; readonly reads: readonly string[] }[];
}
