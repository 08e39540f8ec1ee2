import type { Finding, StructureCode, ValidationOptions, ValidationResult } from "./results.js";
import { clockOf } from "./time.js";

/** Where a value stands in its parent. The credential itself has `null`. */
export type Key = string | number | null;

/** The state of one validation. Paths and messages are built from it only when there is a fault. */
export interface Run {
  readonly now: number;
  readonly production: boolean;
  readonly strict: boolean;
  /** Set for a presentation: whether it lacks the value at a JSON Pointer, in which `*` stands for any item. */
  readonly withholds: ((pointer: string) => boolean) | undefined;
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
  withholds?: Run["withholds"],
): Run {
  return { now, production, strict, withholds, trail, errors: [], warnings: [], malformed: [] };
}

export function validate<Valid>(
  check: Check,
  input: unknown,
  options: ValidationOptions = {},
  withholds?: Run["withholds"],
): ValidationResult<Valid> {
  for (const name in options) {
    if (name !== "now" && name !== "production" && name !== "strict") {
      throw new TypeError(`"${name}" is not an option. The options are now, production and strict.`);
    }
  }
  const { now, production, strict } = options;
  const run = startRun(clockOf(now), Boolean(production), Boolean(strict), [], withholds);
  check(run, null, input);
  const { errors, warnings } = run;
  // The cast is what the checks have just proved.
  return errors.length === 0
    ? { valid: true, value: input as Valid, errors, warnings }
    : { valid: false, errors, warnings };
}

/** The JSON Pointer of the object that the check is inside, or of one of its values. */
export function pointerTo({ trail }: Run, key: Key = null): string {
  return trail.reduce<string>((pointer, each) => pointer + pointerStep(each), "") + pointerStep(key);
}

export function pointerStep(key: Key): string {
  if (typeof key !== "string") return key === null ? "" : `/${key}`;
  return `/${/[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key}`;
}

/** Reports a value that breaks its own definition. `complaint` follows the value's name. */
export function fault(run: Run, code: StructureCode, key: Key, complaint: string): false {
  const path = pointerTo(run, key);
  if (code === "required" && run.withholds?.(path)) return false;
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
  if (value === undefined && run.withholds) return false;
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
