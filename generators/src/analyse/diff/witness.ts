import type { CredentialDefinition } from "@beltic/core/runtime";
import { type Condition, leavesOf, type Rule } from "../../model/conditions.js";
import { type Finder, isError } from "../finder.js";
import { firstFound, found, type Outcome, UNDECIDED } from "../solver/outcome.js";
import type { Focus } from "../solver/problem.js";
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

/** A credential that the old validator accepts and the new one rejects. */
export function witnessOf(
  { probes = [], production = false }: Difference,
  finder: Finder,
  after: CredentialDefinition,
): Outcome<Witness> {
  const binding = (rule: Rule): boolean => isError(rule) || (production && rule.severity === "production");
  const attempt = (probe: Focus, now: Date): Outcome<Witness> => {
    // A witness without warnings shows the change best.
    const clean = finder.at(now).find(probe, () => true);
    const outcome = clean.kind === "found" ? clean : finder.at(now).find(probe, binding);
    if (outcome.kind !== "found") return outcome;
    const witness = outcome.value.credential;
    if (after.validate(witness, { now, production }).valid) return UNDECIDED;
    return found({
      witness,
      ...(now !== finder.now && { now: now.toISOString() }),
      ...(production && { production }),
    });
  };
  const timed = probes.filter(({ goal }) => goal && readsClock(goal));
  return firstFound(
    [
      ...probes.map((probe) => ({ probe, now: finder.now })),
      ...OTHER_CLOCKS.flatMap((now) => timed.map((probe) => ({ probe, now }))),
    ],
    ({ probe, now }) => attempt(probe, now),
  );
}

function readsClock(condition: Condition): boolean {
  return leavesOf(condition).some((leaf) => {
    if (leaf.kind === "presence") return false;
    const { test } = leaf;
    if (test.operator === "contains" || test.operator === "every") return readsClock(test.condition);
    return test.operator === "within" || (test.operator === "time" && test.anchor === "now");
  });
}
