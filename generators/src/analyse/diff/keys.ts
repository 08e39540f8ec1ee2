import { ANY, type Condition, type MapType, type ObjectType, type Type } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { inventKey, matchKey, TEXT } from "../solver/keys.js";
import type { Outcome } from "../solver/outcome.js";
import type { Focus, Problem, Step } from "../solver/problem.js";
import { solve } from "../solver/solve.js";
import type { Difference } from "./change.js";
import { compareLimit } from "./scalars.js";
import { compareTypes } from "./types.js";

type Keyed = ObjectType | MapType;

// A probe of the bare place finds no witness by itself. It keeps the verdict undecided where the others may miss one.

const solveText = (problem: Problem): Outcome => solve(problem, () => true, 0);

/** Compares how many keys a value may have, and which. */
export function compareKeyLimits(before: Keyed, after: Keyed, steps: readonly Step[]): Difference[] {
  const { minKeys, maxKeys } = after;
  const sized = (least: number, most: number) => ({
    type: {
      ...before,
      minKeys: Math.max(least, before.minKeys ?? 0),
      maxKeys: Math.min(most, before.maxKeys ?? Infinity),
    },
  });
  const ofKeys = compareTypes(before.keys?.type ?? TEXT, after.keys?.type ?? TEXT, []);
  return [
    ...compareLimit("minKeys", before.minKeys, minKeys, steps, minKeys ? sized(0, minKeys - 1) : undefined),
    ...compareLimit(
      "maxKeys",
      before.maxKeys,
      maxKeys,
      steps,
      maxKeys === undefined ? undefined : sized(maxKeys + 1, Infinity),
    ),
    ...ofKeys.map(({ bump, message, probes = [] }) => ({
      bump,
      place: describeSteps(steps),
      message: `For its keys: ${message}`,
      probes: probes.flatMap((focus) =>
        probeKey(
          inventKey(before, [], "example", (problem) => solveText({ ...problem, focus })),
          steps,
        ),
      ),
    })),
  ];
}

/** Gives the probes of an object that has some key which it does not declare. */
export function probeOtherKey(before: ObjectType, after: ObjectType, steps: readonly Step[]): Focus[] {
  return probeKey(inventKey(before, listNames(after), "unknownField", solveText), steps);
}

function probeKey(key: Outcome<string>, steps: readonly Step[]): Focus[] {
  if (key.kind === "impossible") return [];
  return key.kind === "found"
    ? [{ steps: [...steps, { kind: "field", name: key.value }] }, { steps }]
    : [{ steps }];
}

/** Compares the types of the values at the keys that an open object does not declare. */
export function compareOtherValues(
  before: ObjectType,
  after: ObjectType,
  steps: readonly Step[],
): Difference[] {
  if (!before.open || !after.open) return [];
  const place = describeSteps(steps);
  const [old, current] = [mapPatterns(before), mapPatterns(after)];
  const patterns = [...new Set([...old.keys(), ...current.keys()])];

  /** Compares at a key that matches this pattern alone, or with none at a key that matches none. */
  const compareAt = (pattern: string | undefined): Difference[] => {
    const findType = (types: Map<string, Type>, { others }: ObjectType): Type =>
      (pattern === undefined ? undefined : types.get(pattern)) ?? others ?? ANY;
    const invent = (goals: Condition[]): Outcome<string> =>
      inventKey(before, listNames(after), "otherKey", solveText, goals);
    const key = invent(patterns.map((each) => matchKey(each, each === pattern)));
    const name = key.kind === "found" ? key.value : "otherKey";
    const found = compareTypes(findType(old, before), findType(current, after), [
      ...steps,
      { kind: "field", name },
    ]);
    const isWhole = key.kind === "found" || (key.kind === "impossible" && patterns.length < 2);
    const isKept = pattern === undefined || (old.has(pattern) && current.has(pattern));
    // A key that also matches another pattern has had that one's type.
    const mayOverlap =
      !isKept &&
      current.has(pattern) &&
      [...old.keys()].some(
        (other) => invent([matchKey(pattern, true), matchKey(other, true)]).kind !== "impossible",
      );
    if (isKept)
      return isWhole
        ? found
        : found.map((each) => ({ ...each, probes: each.probes?.length ? [{ steps }] : [] }));
    const probes = found.flatMap((each) => each.probes ?? []);
    const message = `The key pattern ${JSON.stringify(pattern)} is ${old.has(pattern) ? "gone" : "new"}.`;
    const isUnsure = mayOverlap || (!isWhole && probes.length > 0);
    return [{ bump: "minor", place, message, probes: isUnsure ? [...probes, { steps }] : probes }];
  };
  return [...patterns, ...((before.others ?? after.others) ? [undefined] : [])].flatMap(compareAt);
}

function mapPatterns({ patternKeys = [] }: ObjectType): Map<string, Type> {
  return new Map(patternKeys.map(({ pattern, type }) => [pattern, type]));
}

function listNames({ fields }: ObjectType): string[] {
  return fields.map(({ name }) => name);
}
