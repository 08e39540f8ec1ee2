import type { NamedType } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import type { Step } from "../solver/problem.js";
import type { Difference } from "./change.js";

// Types that each use the next twice have exponentially many places. So two shared types are compared once, and a
// difference between them is carried outwards as one, with probes for only so many of its places.

const MOST_PROBES = 64;

const compared = new WeakMap<NamedType, WeakMap<NamedType, readonly Difference[]>>();

/**
 * Gives the differences between two shared types at a place.
 *
 * @param compare Finds them from the types' own root. It is called once for each pair.
 */
export function compareShared(
  before: NamedType,
  after: NamedType,
  steps: readonly Step[],
  compare: () => Difference[],
): Difference[] {
  const known = compared.get(before) ?? new WeakMap<NamedType, readonly Difference[]>();
  compared.set(before, known);
  if (!known.has(after)) {
    known.set(after, []);
    const own = mergeRepeats(compare());
    known.set(
      after,
      own.map((each) => ({ origin: { type: before, probes: each.probes ?? [] }, ...each })),
    );
  }
  return (known.get(after) ?? []).map((difference) => ({
    ...difference,
    place: [describeSteps(steps), difference.place].filter(Boolean).join("."),
    probes: difference.probes?.map((probe) => ({ ...probe, steps: [...steps, ...probe.steps] })),
  }));
}

/** Keeps each difference in a shared type once, at its first place, with the probes of its other places too. */
export function mergeRepeats(differences: readonly Difference[]): Difference[] {
  const merged = new Map<object, Difference>();
  for (const difference of differences) {
    const key = difference.origin ?? difference;
    const first = merged.get(key);
    if (!first) {
      merged.set(key, difference);
      continue;
    }
    const probes = [...(first.probes ?? []), ...(difference.probes ?? [])];
    const fits = probes.length <= MOST_PROBES;
    merged.set(key, {
      ...first,
      probes: fits ? probes : first.probes,
      sampled: !fits || first.sampled || difference.sampled,
    });
  }
  return [...merged.values()];
}
