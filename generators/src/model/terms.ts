// Plain data that the model and the plan have in common.

export type { Role } from "@beltic/core/runtime";

/**
 * Keys that lead from an object to a value, through objects and maps. The value is absent when any step
 * is missing, `null` or not an object. Inside `contains` and `every`, the empty path is the item itself.
 */
export type FieldPath = readonly string[];

export type Scalar = string | number | boolean;

export type Severity = "error" | "warning" | "production";

export type AssuranceCheck = "belowMinimum" | "selfAttested" | "unknownField";

export type Bound = "atLeast" | "atMost";

export type TimeRelation = "before" | "after" | "notBefore" | "notAfter";

/** A place in a spec file. `file` is relative to the spec folder; lines and columns start at 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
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

/** An ISO 8601 duration. Years count as 12 months, and weeks as 7 days. */
export interface Duration {
  readonly text: string;
  readonly months: number;
  readonly days: number;
  readonly seconds: number;
}

export interface EnumValue {
  readonly value: string;
  readonly description?: string;
}

export type TimeFormat = "date" | "date-time";

/** What a field or a shared type tells its users. It changes no verdict. */
export interface Guidance {
  /** Set when it should no longer be used. A text says what to do instead. */
  // Without `& {}`, the generator of plan.schema.json leaves the text out of this union.
  readonly deprecated?: true | (string & {});
  /** JSON values, as the author wrote them. */
  readonly examples?: readonly unknown[];
}
