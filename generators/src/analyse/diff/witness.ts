import { validate } from "@beltic/core/runtime";
import { type Credential, compileCheck, type Rule } from "../../plan/index.js";
import { readsClock } from "../clock.js";
import { type Finder, isError } from "../finder.js";
import { firstFound, found, type Outcome, UNDECIDED } from "../solver/outcome.js";
import type { Focus } from "../solver/problem.js";
import { solve } from "../solver/solve.js";
import type { Change, Difference } from "./change.js";

/** What a change says of its witness. */
export type Witness = Pick<Change, "witness" | "now" | "production">;

/**
 * Whether P90D is longer than P3M, or P1D than PT36H, depends on the clock. These are the turns of the
 * months around a leap day, by turns at the start of a day and at its end.
 */
const OTHER_CLOCKS = Array.from(
  { length: 24 },
  (_, month) => new Date(Date.UTC(2031, 2 + month, 1, 0, 0, month % 2 === 0 ? 0 : 86_399)),
);

/** Finds a credential that the old validator accepts and the new one rejects. */
export function findWitness(
  { probes = [], production = false, origin, sampled }: Difference,
  finder: Finder,
  after: Credential,
): Outcome<Witness> {
  const binding = (rule: Rule): boolean => isError(rule) || (production && rule.severity === "production");
  const attempt = (probe: Focus, now: Date): Outcome<Witness> => {
    // A witness without warnings shows the change best.
    const clean = finder.at(now).find(probe, () => true);
    const outcome = clean.kind === "found" ? clean : finder.at(now).find(probe, binding);
    if (outcome.kind !== "found") return outcome;
    const witness = outcome.value.credential;
    if (validate(compileCheck(after), witness, { now, production }).valid) return UNDECIDED;
    return found({
      witness,
      ...(now !== finder.now && { now: now.toISOString() }),
      ...(production && { production }),
    });
  };
  const outcome = firstFound(pairWithClocks(probes, finder.now), ({ probe, now }) => attempt(probe, now));
  if (outcome.kind !== "impossible" || !sampled || !origin) return outcome;
  // The places that were not tried are safe only if no value of the shared type shows the change anywhere.
  const isSafe = pairWithClocks(origin.probes, finder.now).every(
    ({ probe, now }) =>
      solve({ type: origin.type, goals: [], focus: probe }, binding, now.getTime()).kind === "impossible",
  );
  return isSafe ? outcome : UNDECIDED;
}

function pairWithClocks(probes: readonly Focus[], today: Date): { probe: Focus; now: Date }[] {
  const timed = probes.filter(({ goal }) => goal && readsClock(goal));
  return [
    ...probes.map((probe) => ({ probe, now: today })),
    ...OTHER_CLOCKS.flatMap((now) => timed.map((probe) => ({ probe, now }))),
  ];
}
