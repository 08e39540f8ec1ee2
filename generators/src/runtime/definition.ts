import type { DisclosureOptions, ValidationOptions, ValidationResult } from "./results.js";

/** All that a program needs to handle a credential without knowing it by name. */
export interface CredentialDefinition<Valid = unknown, Id extends string = string> {
  /** Such as `membership-v1`. */
  readonly id: Id;
  /** Such as `MembershipCredential`, in every major version. */
  readonly name: string;
  readonly version: string;
  /** The `typ` of the credential's tokens. Absent when the credential is not signed. */
  readonly mediaType?: string;
  /** The field that each JWT claim mirrors. */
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
  /** The names of the disclosure profiles. */
  readonly profiles: readonly string[];
  validate(input: unknown, options?: ValidationOptions): ValidationResult<Valid>;
  disclose(credential: Valid, profile: string, options?: DisclosureOptions): object;
}

/** A top-level field. */
export interface FieldSummary {
  readonly name: string;
  readonly required: boolean;
  readonly sensitivity: "public" | "restricted" | "internal";
  /** An enum's values. */
  readonly values?: readonly string[];
  /** An ordered enum's ranked values, from lowest to highest. */
  readonly scale?: readonly string[];
  /** The values of a list of enums. */
  readonly itemValues?: readonly string[];
}
