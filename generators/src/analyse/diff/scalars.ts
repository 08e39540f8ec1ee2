import { quoted } from "../../load/diagnostics.js";
import type { Condition, EnumType, NumberType, ScalarType, StringType, Test } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { equalTo, passing } from "../solver/literals.js";
import type { Focus, Step } from "../solver/problem.js";
import { compareProperties, type Difference } from "./change.js";

/** Compares one limit. `probe` says how to find a value that only the old one allowed. */
export function compareLimit(
  name: string,
  before: unknown,
  after: unknown,
  steps: readonly Step[],
  probe: Omit<Focus, "steps"> | undefined,
): Difference[] {
  if (before === after) return [];
  const words = (limit: unknown): string =>
    typeof limit === "string" ? quoted(limit) : String(limit ?? "none");
  const message = `${name} changed from ${words(before)} to ${words(after)}.`;
  return [
    { bump: "minor", place: describeSteps(steps), message, probes: probe ? [{ ...probe, steps }] : [] },
  ];
}

/** Compares two scalar types. Each way to fail the new one gets a probe, which describes a value of the old one. */
export function compareScalars(before: ScalarType, after: ScalarType, steps: readonly Step[]): Difference[] {
  const self = { path: [], type: before };
  const failing = (test: Test | undefined) => test && { goal: passing(self, test, true) };
  if (after.kind === "enum") return compareEnums(before, after, steps);
  if (before.kind === "number" && after.kind === "number")
    return compareNumbers(before, after, steps, failing);
  if (after.kind !== "string" || (before.kind !== "string" && before.kind !== "enum")) return [];

  const old: StringType = before.kind === "string" ? before : { kind: "string", checks: [] };
  const { minLength, maxLength, pattern, format } = after;
  const sized = (least: number, most: number): Omit<Focus, "steps"> => {
    if (before.kind === "string") {
      return {
        type: {
          ...before,
          minLength: Math.max(least, old.minLength ?? 0),
          maxLength: Math.min(most, old.maxLength ?? Infinity),
        },
      };
    }
    return {
      goal: equalTo(
        self,
        before.values
          .map(({ value }) => value)
          .filter((value) => [...value].length >= least && [...value].length <= most),
      ),
    };
  };
  return [
    ...compareLimit(
      "minLength",
      old.minLength,
      minLength,
      steps,
      minLength ? sized(0, minLength - 1) : undefined,
    ),
    ...compareLimit(
      "maxLength",
      old.maxLength,
      maxLength,
      steps,
      maxLength === undefined ? undefined : sized(maxLength + 1, Infinity),
    ),
    ...compareLimit(
      "The pattern",
      old.pattern,
      pattern,
      steps,
      failing(pattern === undefined ? undefined : { operator: "matches", pattern }),
    ),
    ...compareLimit(
      "The format",
      old.format?.name,
      format?.name,
      steps,
      failing(format && { operator: "format", format }),
    ),
    ...compareProperties(old, after, ["form", "suggestions"], "patch", describeSteps(steps)),
  ];
}

function compareNumbers(
  before: NumberType,
  after: NumberType,
  steps: readonly Step[],
  failing: (test: Test | undefined) => Omit<Focus, "steps"> | undefined,
): Difference[] {
  if (after.values) return compareListedNumbers(before, after.values, steps);
  const bound = (kind: "atLeast" | "atMost", limit: number | undefined) =>
    failing(limit === undefined ? undefined : { operator: "bound", bound: kind, limit });
  const kind = ({ integer }: NumberType): string => (integer ? "integer" : "number");
  return [
    ...compareLimit(
      "The type",
      kind(before),
      kind(after),
      steps,
      failing(after.integer ? { operator: "multipleOf", divisor: 1 } : undefined),
    ),
    ...compareLimit("minimum", before.minimum, after.minimum, steps, bound("atLeast", after.minimum)),
    ...compareLimit("maximum", before.maximum, after.maximum, steps, bound("atMost", after.maximum)),
    ...compareLimit(
      "multipleOf",
      before.multipleOf,
      after.multipleOf,
      steps,
      failing(after.multipleOf ? { operator: "multipleOf", divisor: after.multipleOf } : undefined),
    ),
    ...(before.values
      ? [{ bump: "minor", place: describeSteps(steps), message: "The values are no longer listed." } as const]
      : []),
  ];
}

function compareListedNumbers(
  before: NumberType,
  values: readonly number[],
  steps: readonly Step[],
): Difference[] {
  const self = { path: [], type: before };
  const differ = (message: string, goal?: Condition): Difference => ({
    bump: "minor",
    place: describeSteps(steps),
    message,
    probes: goal && [{ steps, goal }],
  });
  const old = before.values;
  if (!old) return [differ("Only listed values are allowed now.", equalTo(self, values, true))];
  return [
    ...old.flatMap((value) =>
      values.includes(value) ? [] : differ(`The value ${value} is gone.`, equalTo(self, [value])),
    ),
    ...values.flatMap((value) => (old.includes(value) ? [] : differ(`The value ${value} is new.`))),
  ];
}

function compareEnums(before: ScalarType, after: EnumType, steps: readonly Step[]): Difference[] {
  const place = describeSteps(steps);
  const self = { path: [], type: before };
  const values = after.values.map(({ value }) => value);
  if (before.kind !== "enum") {
    return [
      {
        bump: "minor",
        place,
        message: "Only listed values are allowed now.",
        probes: [{ steps, goal: equalTo(self, values, true) }],
      },
    ];
  }
  const old = new Map(before.values.map((each) => [each.value, each]));
  const common = (scale: readonly string[] | undefined) =>
    scale?.filter((value) => old.has(value) && values.includes(value));
  const isReordered =
    before.scale !== undefined &&
    JSON.stringify(common(before.scale)) !== JSON.stringify(common(after.scale));
  return [
    ...[...old.keys()]
      .filter((value) => !values.includes(value))
      .map(
        (value): Difference => ({
          bump: "minor",
          place,
          message: `The value ${quoted(value)} is gone.`,
          probes: [{ steps, goal: equalTo(self, [value]) }],
        }),
      ),
    ...after.values.flatMap((each): Difference[] => {
      const earlier = old.get(each.value);
      if (!earlier) return [{ bump: "minor", place, message: `The value ${quoted(each.value)} is new.` }];
      return compareProperties(earlier, each, ["description"], "patch", place, ` of ${quoted(each.value)}`);
    }),
    // Verifiers' policies compare by rank, so another order accepts other credentials.
    ...(isReordered ? [{ bump: "major", place, message: "The order of the values changed." } as const] : []),
    ...(!before.scale && after.scale
      ? [{ bump: "minor", place, message: "The values are ordered now." } as const]
      : []),
  ];
}
