import * as messages from "./messages.js";
import type { Finding, StructureCode, ValidationOptions, ValidationResult } from "./results.js";
import { fill, type Placeholders } from "./templates.js";
import { readClock } from "./time.js";
import type { JsonObject } from "./values.js";

/** Where a value stands in its parent. The credential itself has `null`. */
export type Key = string | number | null;

/** What the validation of a presentation adds. It is reached only through here, so a validator's bundle lacks it. */
export interface Showing {
  /** The places at which a withheld value could break a rule. */
  readonly undecided: Pick<Finding, "code" | "path">[];
  /** Whether the value at a JSON Pointer is not shown, and yet may exist. */
  withholds(pointer: string): boolean;
  /** Whether a list or an object may have more than it shows. */
  abridges(pointer: string): boolean;
  /** Whether that is so of any list or object inside a value. */
  abridgesInside(pointer: string): boolean;
  /** Records which rules are undecided on the object that `check` is inside. */
  weigh(run: Run, check: Check, value: JsonObject): void;
  /** Whether a finding could be due to withholding alone. */
  doubts(run: Run, code: string, path: string): boolean;
  /** Whether a field is certain to be below the assurance that it needs. When it only may be, the rule is undecided. */
  isBelow(
    rule: { readonly id: string },
    path: readonly string[],
    isShown: boolean,
    rank: number,
    needed: number,
  ): boolean;
}

/** The state of one validation. Paths and messages are built from it only when there is a fault. */
export interface Run {
  readonly now: number;
  readonly production: boolean;
  readonly strict: boolean;
  /** Set for a presentation. */
  readonly showing: Showing | undefined;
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
  showing?: Showing,
): Run {
  return { now, production, strict, showing, trail, errors: [], warnings: [], malformed: [] };
}

export function validate<Valid>(
  check: Check,
  input: unknown,
  options: ValidationOptions = {},
  showing?: Showing,
): ValidationResult<Valid> {
  for (const name in options) {
    if (name !== "now" && name !== "production" && name !== "strict") {
      throw new TypeError(`"${name}" is not an option. The options are now, production and strict.`);
    }
  }
  const { now, production, strict } = options;
  const run = startRun(readClock(now), Boolean(production), Boolean(strict), [], showing);
  check(run, null, input);
  const { errors, warnings } = run;
  // The cast is what the checks have just proved.
  return errors.length === 0
    ? { valid: true, value: input as Valid, errors, warnings }
    : { valid: false, errors, warnings };
}

/** Gives the JSON Pointer of the object that the check is inside, or of one of its values. */
export function pointerTo({ trail }: Run, key: Key = null): string {
  return trail.reduce<string>((pointer, each) => pointer + pointerStep(each), "") + pointerStep(key);
}

export function pointerStep(key: Key): string {
  if (typeof key !== "string") return key === null ? "" : `/${key}`;
  return `/${/[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key}`;
}

/** Reports a value that breaks its own definition. `values` gains the `place` that the template names. */
export function fault(
  run: Run,
  code: StructureCode,
  key: Key,
  template: string,
  values: Placeholders = {},
): false {
  const path = pointerTo(run, key);
  if (run.showing?.doubts(run, code, path)) return false;
  values.place = describePlace(run, key) || messages.wholeCredential;
  run.errors.push({ code, path, message: fill(template, values) });
  run.malformed.push(path);
  return false;
}

/** Writes a place for people, such as `address.lines[0]`. */
export function describePlace({ trail }: Run, key: Key = null): string {
  return withStep(trail.reduce(withStep, ""), key);
}

function withStep(name: string, key: Key): string {
  if (typeof key !== "string") return key === null ? name : `${name}[${key}]`;
  if (!/^[\w$@#-]{1,80}$/.test(key)) return `${name}[${JSON.stringify(key.slice(0, 80))}]`;
  return name ? `${name}.${key}` : key;
}

/** Reports a value that is missing, or of the wrong kind. */
export function mismatch(run: Run, key: Key, value: unknown, form: string): false {
  if (value == null && typeof key === "string") {
    return fault(run, "required", key, value === null ? messages.requiredNotNull : messages.required);
  }
  return fault(run, "type", key, messages.mustBe, { form });
}
