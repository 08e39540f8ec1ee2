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
  | "unique";

export type ValidationResult<Value> = {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
} & ({ readonly valid: true; readonly value: Value } | { readonly valid: false; readonly value?: undefined });

export interface ValidationOptions {
  /** The time that dates are judged against. Defaults to the system clock. */
  readonly now?: Date;
  /** Makes the rules of severity `production` errors. They are warnings otherwise. */
  readonly production?: boolean;
  /** Makes every warning an error. */
  readonly strict?: boolean;
}

export interface DisclosureOptions {
  /** The time that recency is judged against. Defaults to the system clock. */
  readonly now?: Date;
}
