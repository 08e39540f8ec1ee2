/** Checks of the options that a function is given. Each throws an `OptionError` that names the option. */
import { OptionError, type OptionPath } from "./errors.js";
import { isObject, nearest } from "./runtime.js";

/** Throws {@link OptionError} unless the value is right. */
export type OptionCheck = (value: unknown, path: OptionPath) => void;

/** Makes a check from a test, and the words that complete "must be …". */
export function expecting(description: string, test: (value: unknown) => boolean): OptionCheck {
  return (value, path) => {
    if (!test(value)) throw new OptionError(path, `must be ${description}.`);
  };
}

/** Checks for text that is not empty. */
export const text: OptionCheck = (value, path) => {
  if (typeof value !== "string") throw new OptionError(path, "must be text.");
  if (value === "") throw new OptionError(path, "must be text, but is empty.");
};

export const flag = expecting("true or false", (value) => typeof value === "boolean");
export const callback = expecting("a function", (value) => typeof value === "function");

export const date = expecting(
  "a valid Date",
  (value) => value instanceof Date && !Number.isNaN(value.getTime()),
);
export const generatedDefinition = expecting(
  "a generated definition",
  (value) => typeof Object(value).validate === "function",
);

/** For a key or a token, which is judged where it is read. */
export const judgedLater: OptionCheck = () => undefined;

/** Makes a check for a number in a range, both ends included. */
export function numberIn(least: number, most = Number.MAX_SAFE_INTEGER): OptionCheck {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return expecting(
    `a number ${range}`,
    (value) => typeof value === "number" && value >= least && value <= most,
  );
}

/** Makes a check for one of some names. */
export function oneOf(choices: readonly string[]): OptionCheck {
  return expecting(`one of ${choices.join(", ")}`, (value) => choices.some((choice) => choice === value));
}

/** Makes a check for a list of at least `least` items, each of which passes `check`. */
export function list(check: OptionCheck, least = 0): OptionCheck {
  const checkList = expecting(
    least > 0 ? "a list that is not empty" : "a list",
    (value) => Array.isArray(value) && value.length >= least,
  );
  return (value, path) => {
    checkList(value, path);
    for (const [index, item] of (value as unknown[]).entries()) check(item, [...path, index]);
  };
}

/** Makes a check for a single value, or a list of them that is not empty. */
export function oneOrMore(check: OptionCheck): OptionCheck {
  return (value, path) => (Array.isArray(value) ? list(check, 1) : check)(value, path);
}

/** Makes a check for an object with no keys but these. One that is `undefined` counts as left out. */
export function plainObject(
  checks: Readonly<Record<string, OptionCheck>>,
  required: readonly string[] = [],
): OptionCheck {
  return (value, path) => {
    // A promise or a map has no keys of its own, so it would pass as an object that asks for nothing.
    if (!isObject(value) || value instanceof Promise || value instanceof Map) {
      const [example] = path.length === 0 ? [...required, ...Object.keys(checks)] : [];
      throw new OptionError(path, `must be a plain object${example ? `, such as { ${example} }` : ""}.`);
    }
    for (const [key, item] of Object.entries(value)) {
      if (!Object.hasOwn(checks, key)) {
        const meant = nearest(key, Object.keys(checks));
        throw new OptionError([...path, key], `is unknown.${meant ? ` Did you mean ${meant}?` : ""}`);
      }
      if (item !== undefined) checks[key]?.(item, [...path, key]);
    }
    const missing = required.find((key) => value[key] === undefined);
    if (missing) throw new OptionError([...path, missing], "is required.");
  };
}
