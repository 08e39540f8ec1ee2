import { parseInstant } from "@beltic/core/runtime";
import { listClaimTurns } from "../steps/claims.js";
import type { Token } from "../steps/parse.js";
import type { Settings } from "./settings.js";

const SECOND = 1000;
const DAY = 86_400_000;

/** A stretch of the clock, in milliseconds. Both ends are in it. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/**
 * The times at which a token's findings in the steps `claims`, `schema` and `policy` can change.
 *
 * A rule reads the clock only to compare it with a time in the credential, or their UTC days with each other, after
 * moving it by months, days and one of the definition's `clockOffsets`. Months and days keep the time of day, so every
 * turn falls on one of a few times of day. A policy counts whole UTC days, and so turns at midnight.
 */
export class ClockTurns {
  /** How often the turns repeat. A definition that names no offsets may have any whole number of seconds. */
  readonly #period: number;
  /** Where in that period they fall. */
  readonly #phases: readonly number[];

  constructor(token: Token, settings: Settings) {
    const { clockOffsets } = token.definition;
    const midnight = 0;
    const times = [midnight, ...findTimes(token.body)];
    const turns = [
      midnight,
      ...(clockOffsets ?? [0]).flatMap((seconds) => times.map((time) => time - seconds * SECOND)),
      ...listClaimTurns(token, settings),
    ];
    this.#period = clockOffsets ? DAY : SECOND;
    // A time may have a fraction of a millisecond, and the clock has none.
    const whole = turns.flatMap((turn) => [Math.floor(turn), Math.ceil(turn)]);
    this.#phases = [...new Set(whole.map((turn) => this.#findPhase(turn)))];
  }

  /** Finds the span around a time in which nothing turns. A turn itself is a span of its own. */
  findSpan(now: number): Span {
    const phase = this.#findPhase(now);
    if (this.#phases.includes(phase)) return { first: now, last: now };
    const before = Math.max(...this.#phases.filter((each) => each < phase));
    const after = Math.min(this.#period, ...this.#phases.filter((each) => each > phase));
    return { first: now - (phase - before) + 1, last: now + (after - phase) - 1 };
  }

  #findPhase(time: number): number {
    return time - Math.floor(time / this.#period) * this.#period;
  }
}

/** Finds the dates and date-times in a value, at any depth. */
function findTimes(value: unknown): number[] {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(findTimes);
  const instant = parseInstant(value);
  return Number.isNaN(instant) ? [] : [instant];
}
