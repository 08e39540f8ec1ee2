import { concrete, listJsonKinds, type Type } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import type { Step } from "../solver/problem.js";
import type { Difference } from "./change.js";
import { typeDifferences } from "./types.js";

/** A type that is no union, as it is written, and the way to it. */
interface Form {
  readonly type: Type;
  readonly steps: readonly Step[];
}

/** Compares each old alternative with the new one that is closest to it. */
export function unionDifferences(before: Type, after: Type, steps: readonly Step[]): Difference[] {
  const place = describeSteps(steps);
  const forms = formsAt(after, steps);
  const added = new Set(forms);
  const differences = formsAt(before, steps).flatMap((old): Difference[] => {
    const closest = closestTo(old.type, forms, old.steps);
    if (closest) added.delete(closest.form);
    const message = `The alternative of type ${concrete(old.type).kind} is gone.`;
    return closest?.differences ?? [{ bump: "minor", place, message, probes: [{ steps: old.steps }] }];
  });
  return [
    ...differences,
    ...[...added].map(
      ({ type }): Difference => ({
        bump: "minor",
        place,
        message: `An alternative of type ${concrete(type).kind} is new.`,
      }),
    ),
  ];
}

/** Of the forms that hold the same kind of JSON value as a type, the one that differs least from it. */
export function closestTo<Candidate extends { readonly type: Type }>(
  type: Type,
  forms: readonly Candidate[],
  steps: readonly Step[] = [],
): { readonly form: Candidate; readonly differences: Difference[] } | undefined {
  const cost = (differences: readonly Difference[]): number =>
    differences.reduce((sum, { probes = [] }) => sum + 1 + probes.length * 10, 0);
  return forms
    .filter((form) => listJsonKinds(form.type).some((kind) => listJsonKinds(type).includes(kind)))
    .map((form) => ({ form, differences: typeDifferences(type, form.type, steps) }))
    .sort((a, b) => cost(a.differences) - cost(b.differences))[0];
}

function formsAt(type: Type, steps: readonly Step[]): Form[] {
  const union = concrete(type);
  return union.kind === "union"
    ? union.alternatives.flatMap((part, index) =>
        formsAt(part.type, [...steps, { kind: "alternative", index }]),
      )
    : [{ type, steps }];
}
