/** The error classes that the packages share. This file is never merged into another, so each class exists once. */

/**
 * The base of the errors that the Beltic packages throw. Branch on `code`, since a message may be reworded.
 *
 * @example
 * ```ts
 * try {
 *   await present(token, { profile: "merchant" });
 * } catch (error) {
 *   if (error instanceof BelticError) console.error(error.code);
 * }
 * ```
 */
export abstract class BelticError extends Error {
  abstract readonly code: string;

  /** Counts an {@link OptionError} as an instance too. It extends `TypeError`, and a class has only one parent. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this method, and `this` is the one that is asked.
    return super[Symbol.hasInstance](value) || (this === BelticError && value instanceof OptionError);
  }
}

/** Something that verification needs could not be had. The message completes "… because". */
export class Unavailable extends BelticError {
  readonly code = "unavailable";
}

/** The keys that lead to an option, such as `["policy", "minKybTier"]`. */
export type OptionPath = readonly (string | number)[];

/** An option that is unknown or wrong. It is thrown at once, so that nothing runs with a setting that was ignored. */
export class OptionError extends TypeError implements BelticError {
  override readonly name = "OptionError";
  readonly code = "invalid-option";

  constructor(
    readonly path: OptionPath,
    complaint: string,
  ) {
    super(`${path.length > 0 ? `The option ${path.join(".")}` : "The options"} ${complaint}`);
  }
}
