import { kindsOf } from "../../emit/typescript/validators/alternatives.js";
import { type ConcreteType, concrete, type Type } from "../../model/types.js";
import { nameOf } from "../places.js";
import type { Focus, Step } from "../solver/problem.js";
import { changedKeys, type Difference } from "./change.js";
import { itemDifferences, listDifferences } from "./lists.js";
import { objectDifferences, probesAsMap } from "./objects.js";
import { scalarDifferences } from "./scalars.js";
import { unionDifferences } from "./unions.js";

/** How the type at a place differs. The probes describe values of the old type. */
export function typeDifferences(
  writtenBefore: Type,
  writtenAfter: Type,
  steps: readonly Step[],
): Difference[] {
  const wording =
    writtenBefore.kind === "named" && writtenAfter.kind === "named"
      ? changedKeys(
          writtenBefore.definition,
          writtenAfter.definition,
          ["name", "description"],
          "patch",
          nameOf(steps),
          " of its type",
        )
      : [];
  return [...concreteDifferences(concrete(writtenBefore), concrete(writtenAfter), steps), ...wording];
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
            place: nameOf(steps),
            message: `The type changed from ${before.kind} to ${after.kind}.`,
            probes,
          },
        ];
  if (after.kind === "any") return retyped([]);
  if (before.kind === "any")
    return retyped([{ steps }, { steps, edit: () => [[true]] }, { steps, edit: () => 0.5 }]);
  if (kindsOf(before)[0] !== kindsOf(after)[0]) return retyped([{ steps }]);

  if (before.kind === "list") return after.kind === "list" ? listDifferences(before, after, steps) : [];
  if (before.kind === "object" || before.kind === "map") {
    if (before.kind === "object" && after.kind === "object") return objectDifferences(before, after, steps);
    if (before.kind === "map" && after.kind === "map") return itemDifferences(before, after, steps);
    // The fields are gone, even where the map takes all their values.
    if (before.kind === "object" && after.kind === "map")
      return retyped(probesAsMap(before, after, steps), "major");
    return retyped([{ steps }, { steps: [...steps, { kind: "item" }] }]);
  }
  return after.kind === "object" || after.kind === "map" || after.kind === "list"
    ? []
    : [...retyped([]), ...scalarDifferences(before, after, steps)];
}
