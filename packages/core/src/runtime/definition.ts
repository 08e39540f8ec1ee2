import type { StandardJsonSchema } from "./json-schema.js";
import type {
  DisclosureOptions,
  ShownResult,
  ValidationOptions,
  ValidationResult,
  Withholding,
} from "./results.js";

/** All that a program needs to handle a credential without knowing it by name. */
export interface CredentialDefinition<Valid = unknown, Id extends string = string, Shown = unknown> {
  /** Such as `membership-v1`. */
  readonly id: Id;
  /** Such as `MembershipCredential`, in every major version. */
  readonly name: string;
  readonly version: string;
  /** The `typ` of the credential's tokens. Absent when the credential is not signed. */
  readonly mediaType?: string;
  /** The field that each JWT claim mirrors. A nested one is named by its path, with dots. */
  readonly claims?: Readonly<Partial<Record<"iss" | "sub" | "jti" | "nbf" | "exp", string>>>;
  /** The `sub` to write when its field is absent, with `<field>` for a field's value. */
  readonly defaultSubject?: string;
  /** Where the credential states how well its fields were verified. */
  readonly assurance?: {
    /** From self-attested up. */
    readonly levels: readonly string[];
    /** Paths to the overall level, of which the lowest that is present counts. */
    readonly overall: readonly (readonly string[])[];
    /** The path to the map from field name to entry. */
    readonly entries: readonly string[];
    /** The property of an entry that holds its level. */
    readonly level: string;
  };
  /** The property that holds the fields when a larger document wraps them. */
  readonly envelope?: string;
  readonly fields: readonly FieldSummary[];
  /** The fields inside plain objects, from the top down. */
  readonly nested?: readonly NestedField[];
  /**
   * The fields whose value, or any part of it that has no path of its own, the spec has someone other than the subject
   * supply. A nested one is named by its path, with dots. Definitions from the first release do not say.
   */
  readonly checkedByOthers?: readonly string[];
  /**
   * The seconds by which its checks move the clock before they compare it with a time in the credential, besides whole
   * months and days. A verifier works out from them when the findings can change.
   */
  readonly clockOffsets?: readonly number[];
  /** The names of the disclosure profiles. */
  readonly profiles: readonly string[];
  validate(input: unknown, options?: ValidationOptions): ValidationResult<Valid>;
  /** Validates the fields that a presentation shows. No finding rests on a value that may be withheld. */
  validateShown(input: unknown, options?: ValidationOptions, withholding?: Withholding): ShownResult<Shown>;
  disclose(credential: Valid, profile: string, options?: DisclosureOptions): object;
}

/** A definition that is also a Standard Schema and a Standard JSON Schema. Those from the first release are not. */
export interface StandardDefinition<
  Valid = unknown,
  Id extends string = string,
  Shown = unknown,
  Input = Valid,
> extends CredentialDefinition<Valid, Id, Shown>,
    StandardJsonSchema<Input, Valid> {}

/** How a value is divided, where some profile sees only part of it. */
export interface Nesting {
  /** The fields of an object. */
  readonly parts?: readonly PartSummary[];
  /** The items of a list or a map. */
  readonly items?: Nesting;
}

export interface PartSummary extends Nesting {
  readonly name: string;
  readonly sensitivity: "public" | "restricted" | "internal";
  /** The names of the facts that some profile sees in place of the value. */
  readonly facts?: readonly string[];
  /** Whether some profile sees only its year and month. */
  readonly yearMonth?: true;
}

/** What the issuer, a form or a presentation does with a field besides checking it. */
export type Role =
  | "issue-time"
  | "issuer-confirmation"
  | "evaluation-score"
  | "code-fingerprint"
  | "format-version"
  | "status-entries"
  | "none";

/** A top-level field. */
export interface FieldSummary extends PartSummary {
  readonly required: boolean;
  readonly role?: Role;
  /** Whether its spec says `disclose: always`. */
  readonly always?: true;
  /** Bounds that a presentation can show to be met, lowest first. */
  readonly thresholds?: readonly (string | number)[];
  /** The field that says who vouches for this one, and the highest assurance level that each of its values allows. */
  readonly assuranceLimit?: { readonly field: string; readonly levels: Readonly<Record<string, string>> };
  /** A string's format, such as `date`. */
  readonly format?: string;
  /** An enum's values. */
  readonly values?: readonly string[];
  /** An ordered enum's ranked values, from lowest to highest. */
  readonly scale?: readonly string[];
  /** The values of a list of enums. */
  readonly itemValues?: readonly string[];
  /** For `@context` and `type` in W3C's form, the items that the list must hold. */
  readonly demandedItems?: readonly string[];
}

/** A field with a single path, named by its keys with dots between. It is `required` if its own object needs it. */
export interface NestedField extends FieldSummary {
  readonly path: readonly string[];
  /** Whether it can have an assurance entry of its own. */
  readonly assured?: true;
}

/** A value of which any part may be absent. */
export type Withheld<Value> = Value extends readonly (infer Item)[]
  ? Withheld<Item>[]
  : Value extends object
    ? { [Key in keyof Value]?: Withheld<Value[Key]> }
    : Value;

type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** What a presentation can hold: any part of any profile's view. */
export type ShownOf<Views> = Withheld<Merged<Views[keyof Views]>>;
