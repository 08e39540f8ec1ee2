import type { Duration, Location, Sensitivity } from "../../model/terms.js";
import type { Condition } from "./conditions.js";
import type { Links, References } from "./references.js";

/** What one profile sees of a credential. */
export interface View<Refs extends References = Links> {
  readonly profile: string;
  readonly projection: Refs["objectProjection"];
  /** When set, the view keeps only the assurance entries of these fields, and of each only if it holds the field. */
  readonly assuredFields?: readonly string[];
  /** Set when a type contains itself. A credential with more levels than this has an empty view. */
  readonly maxDepth?: number;
}

/** What a profile sees of a value. */
export type Projection<Refs extends References = Links> = Projected<Refs> &
  (
    | { readonly kind: "scalar" }
    | { readonly kind: "any" }
    | { readonly kind: "yearMonth" }
    | ObjectParts<Refs>
    | { readonly kind: "list" | "map"; readonly each: Refs["projection"] }
    /**
     * One branch for each alternative. A value that has the structure of a branch without a projection is
     * hidden. Otherwise it shows what all the reduced branches that it fits agree on, or else the first whole one.
     */
    | { readonly kind: "union"; readonly alternatives: readonly Branch<Refs>[] }
  );

export type ObjectProjection<Refs extends References = Links> = Projected<Refs> & ObjectParts<Refs>;

interface Projected<Refs extends References> {
  /** The type of the value. */
  readonly type: Refs["type"];
  /** Whether nothing inside is hidden or reduced. */
  readonly whole: boolean;
}

interface ObjectParts<Refs extends References> {
  readonly kind: "object";
  /** One for each field of the type, in its order, hidden ones included. */
  readonly members: readonly Member<Refs>[];
  /** When set, an open object shows its keys other than these. */
  readonly otherKeys?: { readonly except: readonly string[] };
}

export interface Branch<Refs extends References = Links> {
  readonly type: Refs["type"];
  readonly projection?: Refs["projection"];
}

/** What a profile sees of one field. */
export interface Member<Refs extends References = Links> {
  readonly name: string;
  /** The field's own sensitivity, or the one that it inherits. */
  readonly sensitivity: Sensitivity;
  readonly outcome: Outcome<Refs>;
  /** Takes the place of `outcome` when its condition holds on the object that has the field. */
  readonly exception?: { readonly when: Condition<Refs>; readonly outcome: Outcome<Refs> };
  /** The entry of the field's `disclose` that decided this. Absent when its sensitivity did. */
  readonly override?: {
    readonly action: "show" | "hide" | "keep" | "yearMonth" | "fact";
    readonly location: Location;
  };
}

export type Outcome<Refs extends References = Links> =
  | { readonly kind: "hidden" }
  | { readonly kind: "value"; readonly projection: Refs["projection"] }
  | { readonly kind: "fact"; readonly fact: Fact<Refs> };

/**
 * A statement about a value, shown under `name` in its place. Conditions are on the object that has the field.
 * All but `exists` are left out when the field is absent.
 */
export type Fact<Refs extends References = Links> =
  | { readonly kind: "exists"; readonly name: string }
  | {
      readonly kind: "atLeast";
      readonly name: string;
      readonly bound: string | number;
      readonly condition: Condition<Refs>;
    }
  /** Whether the date is at least `age` ago, which is what `condition` says. */
  | {
      readonly kind: "olderThan";
      readonly name: string;
      readonly age: Duration;
      readonly condition: Condition<Refs>;
    }
  /** The name of the first window whose condition holds, or else `otherwise`. */
  | {
      readonly kind: "recency";
      readonly name: string;
      readonly windows: readonly {
        readonly name: string;
        readonly within: Duration;
        readonly condition: Condition<Refs>;
      }[];
      readonly otherwise: string;
    };
