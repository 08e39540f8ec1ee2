import type { Condition, FieldPath, Rule } from "./conditions.js";
import type { Field, ObjectType, TypeDefinition } from "./types.js";

/** A place in a spec file. `file` is relative to the spec folder; lines and columns start at 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A whole spec folder, checked and resolved. Every generator reads this and nothing else. */
export interface Spec {
  readonly vocabulary: Vocabulary;
  /** Sorted by id. */
  readonly credentials: readonly Credential[];
  /** The shared types, each after those that it uses. */
  readonly types: readonly TypeDefinition[];
}

export interface Credential {
  /** From the file's path: `membership/v1.yaml` is `membership-v1`. */
  readonly id: string;
  /** The name as written, which all major versions share. */
  readonly name: string;
  /** The name in generated code: `name`, followed by `V2` and so on from the second major version. */
  readonly typeName: string;
  /** The number in the file's name, or 1 if it has none. */
  readonly major: number;
  readonly version: string;
  readonly description?: string;
  readonly mediaType?: string;
  /** The field that each JWT claim mirrors. */
  readonly claims?: Readonly<Partial<Record<ClaimName, string>>>;
  /** The `sub` to write when its field is absent, with `<field>` for the value of a required field. */
  readonly defaultSubject?: string;
  /** The property that holds these fields when a larger document wraps them. */
  readonly envelope?: string;
  /** The fields and rules, with groups expanded. The assurance checks are the last rules. */
  readonly type: ObjectType;
  readonly assurance?: AssuranceRecord;
  readonly location: Location;
}

export type ClaimName = "iss" | "sub" | "jti" | "nbf" | "exp";

/** Where a credential states how well its fields were verified. */
export interface AssuranceRecord {
  /** The level of the credential as a whole: the lowest of those of these that are present. */
  readonly overall: readonly FieldPath[];
  /** A map from field name to entry. */
  readonly entries: FieldPath;
  /** The property of an entry that holds its level. */
  readonly level: string;
}

export type Sensitivity = "public" | "restricted" | "internal";

export interface Term {
  readonly name: string;
  readonly description?: string;
}

export interface Vocabulary {
  /** From the lowest, which means self-attested, to the highest. */
  readonly assuranceLevels: readonly Term[];
  /** Those who may set a field's value in place of attesting to it. */
  readonly parties: readonly Term[];
  readonly nistTags: readonly Term[];
  readonly profiles: readonly Profile[];
}

export interface Profile extends Term {
  readonly sees: readonly Exclude<Sensitivity, "internal">[];
  /** The profile whose `disclose` overrides apply where this one has none. */
  readonly extends?: string;
}

export interface FieldAssurance {
  /** The lowest level that production accepts. */
  readonly minimum?: string;
  readonly selfAttested: "allowed" | "never";
  readonly setBy?: string;
  readonly limitedBy?: AssuranceLimit;
}

/** Caps the level that a policy takes a field to have, by the value of another top-level field. */
export interface AssuranceLimit {
  readonly field: string;
  /** The highest level that each value of that field allows. */
  readonly levels: Readonly<Record<string, string>>;
}

/** A field's `disclose` entry for one profile. */
export interface Override {
  readonly action: DisclosureAction;
  /** Tested on the object that holds the field. When it is false, sensitivity decides. */
  readonly when?: Condition;
  readonly location: Location;
}

export type DisclosureAction =
  | { readonly kind: "show" }
  | { readonly kind: "hide" }
  | { readonly kind: "keep"; readonly parts: readonly Field[] }
  | { readonly kind: "yearMonth" }
  | { readonly kind: "fact"; readonly fact: Fact };

/** A statement about a value, shown under `name` in place of the value. */
export type Fact =
  | { readonly kind: "exists"; readonly name: string }
  | { readonly kind: "recency"; readonly name: string; readonly windows: readonly RecencyWindow[] }
  | {
      readonly kind: "atLeast";
      readonly name: string;
      readonly bound: string | number;
      /** The same statement, on the object that holds the field. */
      readonly condition: Condition;
    };

/** A recency fact is the name of the first window that holds the date, or {@link PAST_EVERY_WINDOW}. */
export interface RecencyWindow {
  readonly name: string;
  readonly within: Duration;
}

export const PAST_EVERY_WINDOW = "older";

/** An ISO 8601 duration. Years count as 12 months, and weeks as 7 days. */
export interface Duration {
  readonly text: string;
  readonly months: number;
  readonly days: number;
  readonly seconds: number;
}

/** A rule together with the shared type that it lives on, if it is not one of the credential's own. */
export interface PlacedRule {
  readonly rule: Rule;
  /** The way from the credential to the object that the rule tests; `*` stands for each item. */
  readonly at: FieldPath;
}
