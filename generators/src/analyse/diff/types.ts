import { type ConcreteType, concrete, isRecursive, listJsonKinds, type Type } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import type { Focus, Step } from "../solver/problem.js";
import { compareDeprecation, compareProperties, type Difference } from "./change.js";
import { compareKeyLimits } from "./keys.js";
import { compareItems, compareLists } from "./lists.js";
import { compareObjects, probeAsMap } from "./objects.js";
import { compareScalars } from "./scalars.js";
import { compareShared } from "./shared.js";
import { compareUnions } from "./unions.js";

/** Compares the types at a place. The probes describe values of the old type. */
export function compareTypes(before: Type, after: Type, steps: readonly Step[]): Difference[] {
  if (before.kind === "named" && after.kind === "named") {
    return compareShared(before, after, steps, () => [
      ...compareTypes(before.type, after.type, []),
      ...compareProperties(before, after, ["name", "description", "examples"], "patch", "", " of its type"),
      ...compareDeprecation(before, after, "", "Its type"),
    ]);
  }
  const compare = (at: readonly Step[]): Difference[] =>
    compareConcrete(concrete(before), concrete(after), at);
  // Two cycles may have their names at different points, and then two names never meet.
  const isCycle = before.kind === "named" && isRecursive(before) && isRecursive(after);
  return isCycle ? compareShared(before, after, steps, () => compare([])) : compare(steps);
}

function compareConcrete(before: ConcreteType, after: ConcreteType, steps: readonly Step[]): Difference[] {
  if (before.kind === "union" || after.kind === "union") return compareUnions(before, after, steps);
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

  if (before.kind === "list") return after.kind === "list" ? compareLists(before, after, steps) : [];
  if (before.kind === "object" || before.kind === "map") {
    if (before.kind === "object" && after.kind === "object") return compareObjects(before, after, steps);
    if (before.kind === "map" && after.kind === "map")
      return [...compareKeyLimits(before, after, steps), ...compareItems(before, after, steps)];
    // The fields are gone, even where the map takes all their values.
    if (before.kind === "object" && after.kind === "map")
      return [
        ...retyped(probeAsMap(before, after, steps), "major"),
        ...compareKeyLimits(before, after, steps),
      ];
    return retyped([{ steps }, { steps: [...steps, { kind: "item" }] }]);
  }
  return after.kind === "object" || after.kind === "map" || after.kind === "list"
    ? []
    : [...retyped([]), ...compareScalars(before, after, steps)];
}
