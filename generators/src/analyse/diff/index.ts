import { buildDefinitions } from "../../emit/validators/evaluate.js";
import type { Rule } from "../../model/conditions.js";
import type { Credential, Spec } from "../../model/spec.js";
import type { CredentialDefinition } from "../../runtime/definition.js";
import { type Finder, findersOf, isError } from "../finder.js";
import { firstFound, found, type Outcome, UNDECIDED } from "../solver/outcome.js";
import { type Bump, type Change, changedKeys, type Difference, isAtLeast, largest } from "./change.js";
import { typeDifferences } from "./types.js";
import { viewDifferences } from "./views.js";

export interface SpecDiff {
  /** The largest bump among the changes. */
  readonly bump: Bump;
  readonly changes: readonly Change[];
  /** The credentials whose `version` has not risen as far as their changes need. */
  readonly uncovered: readonly {
    readonly id: string;
    readonly from: string;
    readonly to: string;
    readonly needs: Bump;
  }[];
}

/**
 * What changed between two specs, and how much. A change that rejects more comes with a witness.
 *
 * @example
 * ```ts
 * const { bump, changes } = diffSpecs(released, current, { now: new Date() });
 * ```
 */
export function diffSpecs(
  before: Spec,
  after: Spec,
  { now = new Date() }: { readonly now?: Date } = {},
): SpecDiff {
  const definitions = buildDefinitions(after);
  const changes: Change[] = [];
  const uncovered: SpecDiff["uncovered"][number][] = [];
  for (const finder of findersOf(before, now)) {
    const old = finder.credential;
    const { id } = old;
    const current = after.credentials.find((credential) => credential.id === id);
    const definition = definitions.find((each) => each.id === id);
    if (!current || !definition) {
      changes.push({ bump: "major", path: id, message: "The credential is gone." });
      uncovered.push({ id, from: old.version, to: "none", needs: "major" });
      continue;
    }
    const differences = [
      ...typeDifferences(old.type, current.type, []),
      ...viewDifferences(
        { credential: old, vocabulary: before.vocabulary },
        { credential: current, vocabulary: after.vocabulary },
      ),
      ...headingDifferences(old, current),
    ];
    const own = differences.map((difference) =>
      judge(difference, id, witnessOf(difference, finder, definition)),
    );
    changes.push(...own);
    const needs = largest(own);
    if (!isAtLeast(bumpBetween(old.version, current.version), needs))
      uncovered.push({ id, from: old.version, to: current.version, needs });
  }
  for (const { id } of after.credentials) {
    if (!before.credentials.some((old) => old.id === id))
      changes.push({ bump: "minor", path: id, message: "The credential is new." });
  }
  return { bump: largest(changes), changes, uncovered };
}

function headingDifferences(before: Credential, after: Credential): Difference[] {
  // Adding one of these takes nothing away; changing one strands tokens and code.
  const identifying = (["name", "mediaType", "claims", "envelope"] as const).flatMap((key) =>
    changedKeys(before, after, [key], before[key] === undefined ? "minor" : "major", ""),
  );
  return [
    ...identifying,
    ...changedKeys(before, after, ["defaultSubject", "assurance"], "minor", ""),
    ...changedKeys(before, after, ["description"], "patch", ""),
  ];
}

function judge({ bump, place, message, production }: Difference, id: string, outcome: Outcome): Change {
  const change = { bump, path: place ? `${id}/${place}` : id, message };
  if (outcome.kind === "found")
    return { ...change, bump: "major", witness: outcome.value, ...(production && { production }) };
  if (outcome.kind === "impossible") return change;
  return {
    ...change,
    bump: "major",
    message: `${message} It is undecided whether that rejects more.`,
    undecided: true,
  };
}

/** A credential that the old validator accepts and the new one rejects. */
function witnessOf(
  { probes = [], production = false }: Difference,
  finder: Finder,
  after: CredentialDefinition,
): Outcome {
  const binding = (rule: Rule): boolean => isError(rule) || (production && rule.severity === "production");
  return firstFound(probes, (probe) => {
    // A witness without warnings shows the change best.
    const clean = finder.find(probe, () => true);
    const outcome = clean.kind === "found" ? clean : finder.find(probe, binding);
    if (outcome.kind !== "found") return outcome;
    const { credential } = outcome.value;
    return after.validate(credential, { now: finder.now, production }).valid ? UNDECIDED : found(credential);
  });
}

/** The bump that two versions declare. Below 1.0.0, semantic versioning lets a minor release break. */
function bumpBetween(from: string, to: string): Bump {
  const [old = [], current = []] = [from, to].map((version) => version.split(/[.+-]/, 3).map(Number));
  const place = [0, 1, 2].find((index) => (current[index] ?? 0) !== (old[index] ?? 0));
  if (place === undefined || (current[place] ?? 0) < (old[place] ?? 0)) return "none";
  return (["major", old[0] === 0 ? "major" : "minor", "patch"] as const)[place] ?? "none";
}
