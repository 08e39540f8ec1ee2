import type {
  AssuranceCheck,
  Bound,
  Duration,
  FieldPath,
  Location,
  Scalar,
  Severity,
  TimeFormat,
  TimeRelation,
} from "../../model/terms.js";
import type { Links, References } from "./references.js";

/** A rule as its author stated it. It is broken when `when` holds (or is absent) and `demands` does not. */
export interface Rule<Refs extends References = Links> {
  readonly id: string;
  readonly ref?: string;
  readonly severity: Severity;
  readonly when?: Condition<Refs>;
  /** The spec's `then`. An object with a property of that name would pass for a promise. */
  readonly demands: Condition<Refs>;
  /** The author's wording of its findings. */
  readonly message?: string;
  /** Why the rule exists. */
  readonly description?: string;
  /** Set on the rules that a credential's `assurance.checks` turn on. `demands` still says all that they mean. */
  readonly assuranceCheck?: AssuranceCheck;
  readonly location: Location;
}

/** A statement about an object. Negation stands only on the leaves. */
export type Condition<Refs extends References = Links> = AllOf<Refs> | AnyOf<Refs> | Leaf<Refs>;

export type Leaf<Refs extends References = Links> = Presence<Refs> | ValueTest<Refs>;

export interface AllOf<Refs extends References = Links> {
  readonly kind: "all";
  readonly conditions: readonly Condition<Refs>[];
}

export interface AnyOf<Refs extends References = Links> {
  readonly kind: "any";
  readonly conditions: readonly Condition<Refs>[];
}

/** A value that a condition reads. */
export interface Subject<Refs extends References = Links> {
  readonly path: FieldPath;
  readonly type: Refs["type"];
}

/** Whether a value is there. `null` counts as absent, unless `orNull` is set. */
export interface Presence<Refs extends References = Links> extends Subject<Refs> {
  readonly kind: "presence";
  readonly present: boolean;
  readonly orNull?: true;
}

/**
 * `ifAbsent` when the value, or a field that the test compares it with, is absent. Otherwise the test's
 * result, reversed if `negated`. A test is false on a value of another kind, which a union can hold.
 */
export interface ValueTest<Refs extends References = Links> extends Subject<Refs> {
  readonly kind: "value";
  readonly test: Test<Refs>;
  readonly negated: boolean;
  readonly ifAbsent: boolean;
}

/** Each operator of the language comes to one of these. Every output switches over all of them. */
export type Test<Refs extends References = Links> =
  /** One of the values. A bound on an ordered enum comes to this too, and `rank` records it. */
  | {
      readonly operator: "in";
      readonly values: readonly Scalar[];
      readonly rank?: { readonly bound: Bound; readonly level: string };
    }
  | { readonly operator: "bound"; readonly bound: Bound; readonly limit: number | Subject<Refs> }
  | { readonly operator: "multipleOf"; readonly divisor: number }
  | { readonly operator: "format"; readonly format: Refs["format"] }
  | { readonly operator: "matches"; readonly pattern: string }
  /** A list without items. */
  | { readonly operator: "empty" }
  /** The condition's paths start at an item of the list. */
  | { readonly operator: "contains" | "every"; readonly condition: Condition<Refs> }
  /** The map has no key but these. */
  | { readonly operator: "keys"; readonly keys: readonly string[] }
  /** Both are the same string, number or boolean. */
  | { readonly operator: "sameAs"; readonly other: Subject<Refs> }
  /** The value's text starts with all of the other's. */
  | { readonly operator: "prefixedBy"; readonly other: Subject<Refs> }
  | TimeTest<Refs>;

/**
 * Compares a date or a date-time with a point in time: the anchor, moved by `shift` and then by `allowance`.
 * A value that does not parse counts as absent.
 */
export interface TimeTest<Refs extends References = Links> {
  readonly operator: "time";
  readonly parseAs: TimeFormat;
  readonly relation: TimeRelation;
  readonly anchor: "now" | (Subject<Refs> & { readonly parseAs: TimeFormat });
  /** Months come first, and a day that the new month lacks becomes its last. */
  readonly shift?: Duration & { readonly direction: "earlier" | "later" };
  /** The seconds by which someone else's clock or time zone may be ahead of ours. */
  readonly allowance?: { readonly reason: "clockSkew" | "zoneLead"; readonly seconds: number };
  /** Whether the two are compared as instants, or by their UTC days. A date is the start of its UTC day. */
  readonly unit: "instant" | "day";
}
