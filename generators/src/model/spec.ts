import type { Condition } from "./conditions.js";
import type { AssuranceRecord, ClaimName, Duration, Location, Vocabulary } from "./terms.js";
import type { Field, ObjectType, TypeDefinition } from "./types.js";

/** A whole spec folder, checked and resolved. Only the plan is made from it. */
export interface Spec {
  readonly vocabulary: Vocabulary;
  /** Sorted by id. */
  readonly credentials: readonly Credential[];
  /** The shared types, each after those that it uses, as far as cycles allow. */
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
  | { readonly kind: "olderThan"; readonly name: string; readonly age: Duration }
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
