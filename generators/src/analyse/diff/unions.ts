import { allOf, concrete, listJsonKinds, type Type, type UnionType } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { sketchType } from "../solver/matching.js";
import type { Step } from "../solver/problem.js";
import { type Difference, isMaterial } from "./change.js";
import { compareTypes } from "./types.js";

/** A type that is no union, as it is written, and the way to it. */
interface Form {
  readonly type: Type;
  readonly steps: readonly Step[];
}

/** Compares each old alternative with the new one that is closest to it. */
export function compareUnions(before: Type, after: Type, steps: readonly Step[]): Difference[] {
  const place = describeSteps(steps);
  const forms = locateForms(after, steps);
  const pairs = pairForms(locateForms(before, steps), forms);
  const added = forms.filter((form) => !pairs.some((pair) => pair.current === form));
  const differences = pairs.flatMap(({ old, differences }): Difference[] => {
    const message = `The alternative of type ${concrete(old.type).kind} is gone.`;
    return differences ?? [{ bump: "minor", place, message, probes: [{ steps: old.steps }] }];
  });
  const all = [
    ...differences,
    ...added.map(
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
    .flatMap((goal) => locateForms(before, steps).map((form) => ({ steps: form.steps, goal })));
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

/** Pairs each old form with the current one that differs least from it, of those that hold the same kind of JSON value. */
export function pairForms<Each extends { readonly type: Type; readonly steps?: readonly Step[] }>(
  before: readonly Each[],
  after: readonly Each[],
): { old: Each; current?: Each; differences?: Difference[] }[] {
  const taken = new Set<Each | undefined>();
  const cost = (differences: readonly Difference[]): number =>
    differences
      .filter(({ repeats, awaits }) => !repeats && !awaits)
      .reduce((sum, { probes = [] }) => sum + 1 + probes.length * 10, 0);
  return before.map((old) => {
    // Of two that are as close, one without a partner comes first, so that twins are paired in their order.
    const [closest] = [
      ...after.filter((each) => !taken.has(each)),
      ...after.filter((each) => taken.has(each)),
    ]
      .filter(({ type }) => listJsonKinds(type).some((kind) => listJsonKinds(old.type).includes(kind)))
      .map((current) => ({ current, differences: compareTypes(old.type, current.type, old.steps ?? []) }))
      .sort((a, b) => cost(a.differences) - cost(b.differences));
    taken.add(closest?.current);
    return { old, ...closest };
  });
}

function locateForms(type: Type, steps: readonly Step[]): Form[] {
  const union = concrete(type);
  return union.kind === "union"
    ? union.alternatives.flatMap((part, index) =>
        locateForms(part.type, [...steps, { kind: "alternative", index }]),
      )
    : [{ type, steps }];
}
