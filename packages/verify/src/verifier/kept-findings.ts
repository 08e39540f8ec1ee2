import { parseDateTime } from "@beltic/core/runtime";
import type { Finding } from "../generated/index.js";
import { checkClaims } from "../steps/claims.js";
import type { Token } from "../steps/parse.js";
import { checkSchema } from "../steps/schema.js";
import type { Settings } from "./settings.js";

type Findings = ReturnType<typeof checkSchema>;

const HOUR = 3_600_000;

/**
 * The findings of the steps `claims` and `schema` for one frozen token, kept until the clock could change them.
 *
 * A rule reads the clock only to compare it with a time in the credential, moved by whole seconds. So its answer can
 * turn only as the clock meets a whole second, or the same fraction of a second as one of those times has.
 */
export class KeptFindings {
  /** Those fractions, in milliseconds. */
  readonly #turns = new Set([0, 1000]);
  #kept?: { readonly findings: Findings; readonly first: number; readonly last: number };

  #claimsHeldAt = Number.NaN;

  constructor(private readonly token: Token) {
    this.#collectTurns(token.body);
  }

  /** Gives what {@link checkClaims} gives. Validity is one span, so claims that hold at both ends of an hour hold within it. */
  checkClaims(settings: Settings, now: number): Finding[] {
    if (now >= this.#claimsHeldAt && now <= this.#claimsHeldAt + HOUR) return [];
    const errors = checkClaims(this.token, settings, now);
    if (errors.length === 0 && checkClaims(this.token, settings, now + HOUR).length === 0)
      this.#claimsHeldAt = now;
    return errors;
  }

  /** Gives what {@link checkSchema} gives. */
  checkSchema(settings: Settings, at: Date): Findings {
    const now = at.getTime();
    if (this.#kept && now >= this.#kept.first && now <= this.#kept.last) return this.#kept.findings;
    const findings = checkSchema(this.token, settings, at);
    const second = Math.floor(now / 1000) * 1000;
    const turns = Array.from(this.#turns, (turn) => second + turn);
    this.#kept = turns.includes(now)
      ? { findings, first: now, last: now }
      : {
          findings,
          first: Math.max(...turns.filter((turn) => turn < now)) + 1,
          last: Math.min(...turns.filter((turn) => turn > now)) - 1,
        };
    return findings;
  }

  #collectTurns(value: unknown): void {
    if (typeof value === "object" && value !== null) {
      for (const part of Object.values(value)) this.#collectTurns(part);
      return;
    }
    const instant = parseDateTime(value);
    if (Number.isNaN(instant)) return;
    const fraction = instant - Math.floor(instant / 1000) * 1000;
    this.#turns.add(Math.floor(fraction)).add(Math.ceil(fraction));
  }
}
