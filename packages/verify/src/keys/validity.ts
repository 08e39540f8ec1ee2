import { parseInstant, valueAt } from "@beltic/core/runtime";

/** When a key serves, in milliseconds. */
export interface Validity {
  readonly start: number;
  readonly end: number;
  /** What to say of the key once it has ended. */
  readonly endedBecause: string;
}

export const ALWAYS: Validity = {
  start: Number.NEGATIVE_INFINITY,
  end: Number.POSITIVE_INFINITY,
  endedBecause: "",
};

/** The members that hold a time. Those that end a validity come with the words for it. */
const LIMITS: readonly (readonly [name: string, ending?: string])[] = [
  ["validFrom"],
  ["nbf"],
  ["revoked", "has been revoked"],
  ["deactivated", "has been deactivated"],
  ["expires", "has expired"],
  ["validUntil", "has expired"],
  ["expirationDate", "has expired"],
  ["exp", "has expired"],
];

/** The end of the year 9999 in seconds. A larger number was meant as milliseconds, and as seconds it would never come. */
const MAX_SECONDS = 253_402_300_799;

/**
 * Narrows a validity by the start and the end that a key, or the document around it, states.
 *
 * @param subject What a message calls the holder, such as "its DID document".
 */
export function narrowValidity(validity: Validity, holder: unknown, subject: string): Validity {
  let narrowed = validity;
  for (const [name, ending] of LIMITS) {
    const value = valueAt(holder, name) ?? false;
    if (value === false) continue;
    const time = value === true && ending ? Number.NEGATIVE_INFINITY : readTime(value);
    if (Number.isNaN(time)) {
      const endedBecause = `${subject} has a malformed "${name}"`;
      return { ...ALWAYS, end: Number.NEGATIVE_INFINITY, endedBecause };
    }
    if (!ending) narrowed = { ...narrowed, start: Math.max(narrowed.start, time) };
    else if (time < narrowed.end) narrowed = { ...narrowed, end: time, endedBecause: `${subject} ${ending}` };
  }
  return narrowed;
}

function readTime(value: unknown): number {
  return typeof value === "number" && value <= MAX_SECONDS ? value * 1000 : parseInstant(value);
}
