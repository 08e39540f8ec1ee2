import type { Finding, StructureCode, ValidationOptions, ValidationResult } from "./results.js";
import { clockOf } from "./time.js";

/** Where a value stands in its parent. The credential itself has `null`. */
export type Key = string | number | null;

/** The state of one validation. Paths and messages are built from it only when there is a fault. */
export interface Run {
  readonly now: number;
  readonly production: boolean;
  readonly strict: boolean;
  /** Set to the input when it is what a presentation shows, so that an absent value may just be withheld. */
  readonly shown: unknown;
  /** The keys of the objects and lists that the check is inside. */
  readonly trail: Key[];
  readonly errors: Finding[];
  readonly warnings: Finding[];
  /** The paths of the values that break their own definition. Rules stay silent about those. */
  readonly malformed: string[];
}

export type Check = (run: Run, key: Key, value: unknown) => void;

export function startRun(
  now: number,
  production: boolean,
  strict: boolean,
  trail: Key[],
  shown?: unknown,
): Run {
  return { now, production, strict, shown, trail, errors: [], warnings: [], malformed: [] };
}

export function validate<Valid>(
  check: Check,
  input: unknown,
  options: ValidationOptions = {},
  isShown = false,
): ValidationResult<Valid> {
  for (const name in options) {
    if (name !== "now" && name !== "production" && name !== "strict") {
      throw new TypeError(`"${name}" is not an option. The options are now, production and strict.`);
    }
  }
  const { now, production, strict } = options;
  const run = startRun(clockOf(now), Boolean(production), Boolean(strict), [], isShown ? input : undefined);
  check(run, null, input);
  const { errors, warnings } = run;
  // The cast is what the checks have just proved.
  return errors.length === 0
    ? { valid: true, value: input as Valid, errors, warnings }
    : { valid: false, errors, warnings };
}

export function validateShown<Shown>(
  check: Check,
  input: unknown,
  options?: ValidationOptions,
): ValidationResult<Shown> {
  return validate(check, input, options, true);
}

/** The JSON Pointer of the object that the check is inside, or of one of its values. */
export function pointerTo({ trail }: Run, key: Key = null): string {
  return trail.reduce<string>((pointer, each) => pointer + pointerStep(each), "") + pointerStep(key);
}

export function pointerStep(key: Key): string {
  if (typeof key !== "string") return key === null ? "" : `/${key}`;
  return `/${/[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key}`;
}

/** Whether a presentation lacks the value at a JSON Pointer, in which `*` stands for any item. */
export function isWithheld({ shown }: Run, pointer: string): boolean {
  return shown !== undefined && lacks(shown, pointer.split("/").slice(1));
}

function lacks(value: unknown, [step, ...rest]: readonly string[]): boolean {
  if (step === undefined) return false;
  if (typeof value !== "object" || value === null) return true;
  if (step === "*") return Object.values(value).some((item) => lacks(item, rest));
  const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
  return !Object.hasOwn(value, key) || lacks(Reflect.get(value, key), rest);
}

/** Reports a value that breaks its own definition. `complaint` follows the value's name. */
export function fault(run: Run, code: StructureCode, key: Key, complaint: string): false {
  const path = pointerTo(run, key);
  if (code === "required" && isWithheld(run, path)) return false;
  run.errors.push({ code, path, message: `${nameOf(run, key) || "The credential"} ${complaint}` });
  run.malformed.push(path);
  return false;
}

/** The same place as {@link pointerTo} gives, written for people. */
export function nameOf({ trail }: Run, key: Key = null): string {
  return withStep(trail.reduce(withStep, ""), key);
}

function withStep(name: string, key: Key): string {
  if (typeof key !== "string") return key === null ? name : `${name}[${key}]`;
  if (!/^[\w$@#-]{1,80}$/.test(key)) return `${name}[${JSON.stringify(key.slice(0, 80))}]`;
  return name ? `${name}.${key}` : key;
}

/** Reports a value that is missing, or of the wrong kind. */
export function mismatch(run: Run, key: Key, value: unknown, expected: string): false {
  if (value === undefined && run.shown !== undefined) return false;
  if (value == null && typeof key === "string") {
    return fault(
      run,
      "required",
      key,
      value === null ? "is required, so it cannot be null." : "is required.",
    );
  }
  return fault(run, "type", key, `must be ${expected}.`);
}
