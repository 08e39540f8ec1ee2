import type { Finding, ValidationOptions, ValidationResult } from "./results.js";
import { type Check, validate } from "./run.js";

// The interfaces of https://standardschema.dev, through which frameworks take a validator from any library.

/** A Standard Schema. */
export interface StandardSchema<Input = unknown, Valid = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    /** For inference only. It is never set. */
    readonly types?: { readonly input: Input; readonly output: Valid } | undefined;
    /** Its `libraryOptions` are the {@link ValidationOptions}. A warning is no issue unless they say `strict`. */
    readonly validate: (input: unknown, options?: StandardOptions) => StandardResult<Valid>;
  };
}

export interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export type StandardResult<Valid> =
  { readonly value: Valid; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** An error, with the keys that lead to it in place of a JSON Pointer. */
export interface StandardIssue extends Omit<Finding, "path"> {
  readonly path: readonly (string | number)[];
}

/** A function that validates a credential, and that is also a Standard Schema. */
export interface Validator<Input = unknown, Valid = Input> extends StandardSchema<Input, Valid> {
  /**
   * Checks the structure and every rule of a credential, and reports all of its faults.
   *
   * @throws TypeError for a wrong option. Bad input is a result.
   */
  (input: unknown, options?: ValidationOptions): ValidationResult<Valid>;
}

export function createValidator<Input, Valid>(check: Check): Validator<Input, Valid> {
  const validator = (input: unknown, options?: ValidationOptions) => validate<Valid>(check, input, options);
  validator["~standard"] = {
    version: 1 as const,
    vendor: "beltic",
    validate(input: unknown, options?: StandardOptions): StandardResult<Valid> {
      const { valid, value, errors } = validator(input, options?.libraryOptions);
      return valid
        ? { value }
        : { issues: errors.map((error) => ({ ...error, path: listKeys(error.path, input) })) };
    },
  };
  return validator;
}

/** Splits a JSON Pointer into keys. Only the value shows whether a step such as `0` is the index of a list. */
function listKeys(pointer: string, root: unknown): (string | number)[] {
  let value = root;
  return pointer
    .split("/")
    .slice(1)
    .map((step) => {
      const key = Array.isArray(value) ? +step : step.replaceAll("~1", "/").replaceAll("~0", "~");
      value = Object(value)[key];
      return key;
    });
}
