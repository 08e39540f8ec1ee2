import { type ConcreteType, concrete, isRecursive, listJsonKinds, type Type } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import type { Focus, Step } from "../solver/problem.js";
import { changedKeys, compareDeprecation, type Difference } from "./change.js";
import { compareKeyLimits } from "./keys.js";
import { itemDifferences, listDifferences } from "./lists.js";
import { objectDifferences, probesAsMap } from "./objects.js";
import { scalarDifferences } from "./scalars.js";
import { compareShared } from "./shared.js";
import { unionDifferences } from "./unions.js";

/** How the type at a place differs. The probes describe values of the old type. */
export function typeDifferences(before: Type, after: Type, steps: readonly Step[]): Difference[] {
  if (before.kind === "named" && after.kind === "named") {
    return compareShared(before, after, steps, () => [
      ...typeDifferences(before.type, after.type, []),
      ...changedKeys(before, after, ["name", "description", "examples"], "patch", "", " of its type"),
      ...compareDeprecation(before, after, "", "Its type"),
    ]);
  }
  const compare = (at: readonly Step[]): Difference[] =>
    concreteDifferences(concrete(before), concrete(after), at);
  // Two cycles may have their names at different points, and then two names never meet.
  const isCycle = before.kind === "named" && isRecursive(before) && isRecursive(after);
  return isCycle ? compareShared(before, after, steps, () => compare([])) : compare(steps);
}

function concreteDifferences(
  before: ConcreteType,
  after: ConcreteType,
  steps: readonly Step[],
): Difference[] {
  if (before.kind === "union" || after.kind === "union") return unionDifferences(before, after, steps);
  const retyped = (probes: Focus[], bump: Difference["bump"] = "minor"): Difference[] =>
    before.kind === after.kind
      ? []
      : [
          {
            bump,
            place: describeSteps(steps),
            message: `The type changed from ${before.kind} to ${after.kind}.`,
            probes,
          },
        ];
  if (after.kind === "any") return retyped([]);
  if (before.kind === "any")
    return retyped([{ steps }, { steps, edit: () => [[true]] }, { steps, edit: () => 0.5 }]);
  if (listJsonKinds(before)[0] !== listJsonKinds(after)[0]) return retyped([{ steps }]);

  if (before.kind === "list") return after.kind === "list" ? listDifferences(before, after, steps) : [];
  if (before.kind === "object" || before.kind === "map") {
    if (before.kind === "object" && after.kind === "object") return objectDifferences(before, after, steps);
    if (before.kind === "map" && after.kind === "map")
      return [...compareKeyLimits(before, after, steps), ...itemDifferences(before, after, steps)];
    // The fields are gone, even where the map takes all their values.
    if (before.kind === "object" && after.kind === "map")
      return [
        ...retyped(probesAsMap(before, after, steps), "major"),
        ...compareKeyLimits(before, after, steps),
      ];
    return retyped([{ steps }, { steps: [...steps, { kind: "item" }] }]);
  }
  return after.kind === "object" || after.kind === "map" || after.kind === "list"
    ? []
    : [...retyped([]), ...scalarDifferences(before, after, steps)];
}
