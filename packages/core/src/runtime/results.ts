/** One fault in a credential. It never holds a value from the credential. */
export interface Finding {
  /** A rule's id, or one of the {@link StructureCode}s. */
  readonly code: string;
  /** A JSON Pointer to the value at fault, or to where a missing one belongs. */
  readonly path: string;
  readonly message: string;
  /** The rule's number in the prose standard, if it has one. */
  readonly ref?: string;
}

/** The codes of the faults that a field's own definition rules out. */
export type StructureCode =
  | "required"
  | "unknown-field"
  | "type"
  | "enum"
  | "format"
  | "pattern"
  | "min-length"
  | "max-length"
  | "minimum"
  | "maximum"
  | "min-items"
  | "max-items"
  | "unique"
  | "multiple-of"
  | "min-contains"
  | "max-contains"
  | "min-keys"
  | "max-keys"
  | "key"
  | "one-of"
  | "too-deep";

/** What a validator found. It has a `value` only when it is `valid`, which warnings do not prevent. */
export type ValidationResult<Value> = {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
} & ({ readonly valid: true; readonly value: Value } | { readonly valid: false; readonly value?: undefined });

export type ShownResult<Value> = ValidationResult<Value> & {
  /** The ids of the rules that a withheld value could break. Definitions from the first release leave it out. */
  readonly undecided?: readonly string[];
};

/** What is known of the parts that a presentation leaves out. */
export interface Withholding {
  /** JSON Pointers to the lists and objects that may have more than they show. What any other lacks is absent. */
  readonly gaps: readonly string[];
  /** The lowest and the highest place among the assurance levels that a field may have. -1 is no level. */
  readonly rankAssurance?: ((field: string) => readonly [lowest: number, highest: number]) | undefined;
}

/** Says when, and how strictly, a credential is judged. */
export interface ValidationOptions {
  /** The time that dates are judged against. Defaults to the system clock. */
  readonly now?: Date | undefined;
  /** Makes the rules of severity `production` errors. They are warnings otherwise. */
  readonly production?: boolean | undefined;
  /** Makes every warning an error. */
  readonly strict?: boolean | undefined;
}

/** Says for what time a view is made. */
export interface DisclosureOptions {
  /** The time that recency and age are judged against. Defaults to the system clock. */
  readonly now?: Date | undefined;
}
