import { allOf, concrete, listJsonKinds, type Type, type UnionType } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { sketchType } from "../solver/matching.js";
import type { Step } from "../solver/problem.js";
import { type Difference, isMaterial } from "./change.js";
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
  const all = [
    ...differences,
    ...[...added].map(
      ({ type }): Difference => ({
        bump: "minor",
        place,
        message: `An alternative of type ${concrete(type).kind} is new.`,
      }),
    ),
  ];
  return [...all, ...compareOverlaps(before, after, all, steps)];
}

/** Under `oneOf`, even an alternative that takes more can reject: a value may come to fit two. */
function compareOverlaps(
  before: Type,
  after: Type,
  others: readonly Difference[],
  steps: readonly Step[],
): Difference[] {
  const place = describeSteps(steps);
  const [old, current] = [listExclusive(before), listExclusive(after)];
  const probes = current
    .filter(({ tag }) => tag === undefined)
    .flatMap(({ alternatives }) => {
      const sketches = alternatives.map(({ type }) => sketchType(type));
      return sketches.flatMap((first, index) =>
        sketches.slice(index + 1).map((second) => allOf([first, second])),
      );
    })
    .flatMap((goal) => formsAt(before, steps).map((form) => ({ steps: form.steps, goal })));
  if (old.length !== current.length) {
    const message = `A value ${old.length < current.length ? "must now" : "need no longer"} fit exactly one alternative.`;
    return [{ bump: "minor", place, message, probes }];
  }
  const overlap: Difference = { bump: "minor", place, message: "The alternatives of oneOf changed.", probes };
  if (probes.length === 0) return [];
  if (others.some(isMaterial)) return [overlap];
  const awaits = others.flatMap(({ repeats }) => repeats ?? []);
  return awaits.length > 0 ? [{ ...overlap, awaits }] : [];
}

function listExclusive(type: Type): UnionType[] {
  const union = concrete(type);
  if (union.kind !== "union") return [];
  return [
    ...(union.exclusive ? [union] : []),
    ...union.alternatives.flatMap((part) => listExclusive(part.type)),
  ];
}

/** Of the forms that hold the same kind of JSON value as a type, the one that differs least from it. */
export function closestTo<Candidate extends { readonly type: Type }>(
  type: Type,
  forms: readonly Candidate[],
  steps: readonly Step[] = [],
): { readonly form: Candidate; readonly differences: Difference[] } | undefined {
  const cost = (differences: readonly Difference[]): number =>
    differences
      .filter(({ repeats, awaits }) => !repeats && !awaits)
      .reduce((sum, { probes = [] }) => sum + 1 + probes.length * 10, 0);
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
