import type { FormatName } from "./formats.js";
import * as logic from "./logic.js";
import type {
  AssuranceCheck,
  Bound,
  Duration,
  FieldPath,
  Location,
  Scalar,
  Severity,
  TimeRelation,
} from "./terms.js";
import type { Type } from "./types.js";

/** Broken when `when` holds (or is absent) and `then` does not. */
export interface Rule {
  readonly id: string;
  readonly ref?: string;
  readonly severity: Severity;
  readonly when?: Condition;
  /** The spec's `then`. An object with a property of that name would pass for a promise. */
  readonly demands: Condition;
  /** Replaces the generated wording of the rule's findings. */
  readonly message?: string;
  /** Why the rule exists. */
  readonly description?: string;
  /** Set on the rules that a credential's `assurance.checks` turn on. `demands` still says all they mean. */
  readonly assuranceCheck?: AssuranceCheck;
  readonly location: Location;
}

export type Condition = AllOf | AnyOf | Presence | ValueTest;

export interface AllOf {
  readonly kind: "all";
  readonly conditions: readonly Condition[];
}

export interface AnyOf {
  readonly kind: "any";
  readonly conditions: readonly Condition[];
}

/** A value that a condition reads. */
export interface Subject {
  readonly path: FieldPath;
  readonly type: Type;
}

export interface Presence extends Subject {
  readonly kind: "presence";
  readonly present: boolean;
  /** Set by `given`, for which a key that holds `null` is there. */
  readonly orNull?: true;
}

/**
 * `ifAbsent` when the value, or a field that the test compares it with, is absent. Otherwise the test's
 * result, reversed if `negated`. A test is false on a value of another kind, which a union can hold.
 */
export interface ValueTest extends Subject {
  readonly kind: "value";
  readonly test: Test;
  readonly negated: boolean;
  readonly ifAbsent: boolean;
}

/** Each operator of the language resolves to one of these. The plan decides what they mean. */
export type Test =
  /** A bare value, a list, `in`, and `atLeast` or `atMost` on an ordered enum, which `rank` records. */
  | {
      readonly operator: "in";
      readonly values: readonly Scalar[];
      readonly rank?: { readonly bound: Bound; readonly level: string };
    }
  /** `atLeast` and `atMost` on numbers. */
  | { readonly operator: "bound"; readonly bound: Bound; readonly limit: number | Subject }
  | { readonly operator: "multipleOf"; readonly divisor: number }
  /** `is` */
  | { readonly operator: "format"; readonly format: FormatName }
  | { readonly operator: "matches"; readonly pattern: string }
  /** `empty: true`, on a list. */
  | { readonly operator: "empty" }
  /** The condition's paths start at an item of the list. */
  | { readonly operator: "contains" | "every"; readonly condition: Condition }
  /** The map has no key but these. */
  | { readonly operator: "keys"; readonly keys: readonly string[] }
  /** Both are the same string, number or boolean. */
  | { readonly operator: "sameAs"; readonly other: Subject }
  /** The value's text starts with all of the other's. */
  | { readonly operator: "prefixedBy"; readonly other: Subject }
  /** `before`, `after`, `notBefore` and `notAfter`. */
  | {
      readonly operator: "time";
      readonly relation: TimeRelation;
      readonly anchor: "now" | Subject;
      readonly plus?: Duration;
      readonly minus?: Duration;
    }
  | { readonly operator: "within"; readonly duration: Duration };

export const allOf: (conditions: readonly Condition[]) => Condition = logic.allOf<Presence | ValueTest>;
export const anyOf: (conditions: readonly Condition[]) => Condition = logic.anyOf<Presence | ValueTest>;
export const negate: (condition: Condition) => Condition = logic.negate<Presence | ValueTest>;
