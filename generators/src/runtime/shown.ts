import type { ValidationOptions, ValidationResult } from "./results.js";
import { type Check, validate } from "./run.js";

/** Validates what a presentation shows, where an absent value may just be withheld. */
export function validateShown<Shown>(
  check: Check,
  input: unknown,
  options?: ValidationOptions,
): ValidationResult<Shown> {
  return validate(check, input, options, (pointer) => lacks(input, pointer.split("/").slice(1)));
}

function lacks(value: unknown, [step, ...rest]: readonly string[]): boolean {
  if (step === undefined) return false;
  if (typeof value !== "object" || value === null) return true;
  if (step === "*") return Object.values(value).some((item) => lacks(item, rest));
  const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
  return !Object.hasOwn(value, key) || lacks(Reflect.get(value, key), rest);
}
