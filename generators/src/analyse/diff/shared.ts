import type { Type } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import type { Step } from "../solver/problem.js";
import { type Difference, isMaterial, type Pairing } from "./change.js";

// Types that each use the next twice have exponentially many places. So two shared types are compared once, and a
// difference between them is carried outwards as one, with probes for only so many of its places.

const MOST_PROBES = 64;

const compared = new WeakMap<Type, WeakMap<Type, Pairing>>();

/**
 * Gives the differences between two shared types at a place.
 *
 * @param compare Finds them from the types' own root. It is called once for each pair.
 */
export function compareShared(
  before: Type,
  after: Type,
  steps: readonly Step[],
  compare: () => Difference[],
): Difference[] {
  const known = compared.get(before) ?? new WeakMap<Type, Pairing>();
  compared.set(before, known);
  const pairing: Pairing = known.get(after) ?? { origin: { type: before, probes: [] } };
  if (!known.has(after)) {
    known.set(after, pairing);
    pairing.differences = mergeRepeats(compare()).map((each) => ({
      origin: { type: before, probes: each.probes ?? [] },
      ...each,
    }));
  }
  const { origin, differences } = pairing;
  const standIn: Difference = {
    bump: "patch",
    place: "",
    message: "",
    probes: [{ steps: [] }],
    origin,
    repeats: pairing,
  };
  return (differences ?? [standIn]).map((difference) => moveTo(difference, steps));
}

function moveTo(difference: Difference, steps: readonly Step[]): Difference {
  return {
    ...difference,
    place: [describeSteps(steps), difference.place].filter(Boolean).join("."),
    probes: difference.probes?.map((probe) => ({ ...probe, steps: [...steps, ...probe.steps] })),
  };
}

/** Puts the differences of each type that contains itself in the place of their stand-in, one level further in. */
export function unfoldRepeats(differences: readonly Difference[]): Difference[] {
  const all = mergeRepeats(differences);
  const unfolded = new Set<Pairing>();
  // The loop also visits what is added on the way.
  for (const { repeats, probes = [] } of all) {
    if (!repeats || unfolded.has(repeats)) continue;
    unfolded.add(repeats);
    for (const { steps } of probes)
      for (const each of repeats.differences ?? []) all.push({ ...moveTo(each, steps), sampled: true });
  }
  const counts = ({ repeats, awaits }: Difference): boolean =>
    !repeats && (!awaits || awaits.some((pairing) => pairing.differences?.some(isMaterial)));
  return mergeRepeats(all.filter(counts));
}

/** Keeps each difference in a shared type once, at its first place, with the probes of its other places too. */
function mergeRepeats(differences: readonly Difference[]): Difference[] {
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
