import type { Change } from "../analyse/diff/change.js";
import { bumpBetween, type DiffOptions, diffPlans, type SpecDiff } from "../analyse/diff/index.js";
import { type Export, listExports } from "../emit/typescript/types/exports.js";
import type { Spec } from "../model/spec.js";
import { type LinkedPlan, listed, planSpec } from "../plan/index.js";

/**
 * Finds what changed between two specs, and how much. A change that rejects more comes with a witness, and one
 * that takes an export away from generated code names it.
 *
 * @example
 * ```ts
 * const { bump, changes } = diffSpecs(released, current, { now: new Date() });
 * ```
 */
export function diffSpecs(before: Spec, after: Spec, options?: DiffOptions): SpecDiff {
  const [old, current] = [planSpec(before), planSpec(after)];
  const diff = diffPlans(old, current, options);
  const lost = findLostExports(old, current);
  if (lost.length === 0) return diff;

  const users = new Set(lost.flatMap((each) => each.users));
  const uncovered = old.credentials.flatMap(({ id, version: from }): SpecDiff["uncovered"] => {
    const to = current.credentials.find((credential) => credential.id === id)?.version;
    if (to === undefined || !users.has(id)) return diff.uncovered.filter((each) => each.id === id);
    return bumpBetween(from, to) === "major" ? [] : [{ id, from, to, needs: "major" }];
  });
  return { bump: "major", changes: [...diff.changes, ...describeLosses(lost)], uncovered };
}

interface LostExport extends Export {
  /** Whether the name is still exported, but for another type. */
  readonly isReused: boolean;
}

/** Finds the exports that are gone or have passed to another type, except those of a credential that is gone. */
function findLostExports(before: LinkedPlan, after: LinkedPlan): LostExport[] {
  const current = new Map(listExports(after).map((each) => [each.name, each]));
  return listExports(before).flatMap((old) => {
    const { name, owner, places } = old;
    if ("credential" in owner && !after.credentials.some(({ id }) => id === owner.credential)) return [];
    const kept = current.get(name);
    const isReused = places !== undefined && kept?.places?.every((place) => !places.includes(place)) === true;
    return kept && !isReused ? [] : { ...old, isReused };
  });
}

/** Makes one change for each credential or shared type that lost exports. */
function describeLosses(lost: readonly LostExport[]): Change[] {
  const byPath = new Map<string, LostExport[]>();
  for (const each of lost) {
    const path = "credential" in each.owner ? each.owner.credential : `types/${each.owner.sharedType}`;
    byPath.set(path, [...(byPath.get(path) ?? []), each]);
  }
  return [...byPath].map(([path, exports]) => {
    const say = (lead: string, isReused: boolean): string[] => {
      const names = exports.flatMap((each) => (each.isReused === isReused ? each.name : []));
      return names.length > 0 ? [`${lead} ${listed(names.sort(), "and")}.`] : [];
    };
    const sentences = [
      ...say("Generated code no longer exports", false),
      ...say("Generated code exports another type as", true),
    ];
    return { bump: "major", path, message: sentences.join(" ") };
  });
}
