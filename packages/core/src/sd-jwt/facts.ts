import { listFields, readField } from "../definitions/fields.js";
import { entryLevel, listEntryNames, overallLevel, rankValue } from "../definitions/levels.js";
import type { CredentialDefinition, JsonObject } from "../runtime.js";

/** The claim that holds signed statements which are no part of any view: thresholds and assurance. */
export const FACTS = "facts";

/** The fact that gives the overall assurance level when several fields bear on it, or `null` when there is none. */
export const OVERALL_ASSURANCE = "assurance";

/** Names the fact that a field meets a bound. */
export function thresholdName(field: string, bound: string | number): string {
  return `${field}>=${bound}`;
}

/** Where a field's own assurance entry can stand against the overall level. */
export const SIDES = ["below", "above"] as const;

export type Side = (typeof SIDES)[number];

/** The sensitivities that can be presented. Each has its own lists, so that a list names no more than is shown. */
export const PRESENTABLE = ["public", "restricted"] as const;

/**
 * Names the fact that lists the fields of a sensitivity whose assurance entry is on one side of the overall level.
 * Without it, a holder could withhold such an entry and have the field judged by the overall level.
 */
export function exceptionsName(side: Side, sensitivity: string): string {
  return `${side}Overall#${sensitivity}`;
}

/** Lists every statement that the claim `facts` has a slot for, with `undefined` for those that are not true. */
export function listStatements(body: JsonObject, definition: CredentialDefinition): [string, unknown][] {
  const { assurance } = definition;
  const fields = listFields(definition);
  const thresholds = fields.flatMap(({ name, thresholds = [] }) =>
    thresholds.map((bound): [string, unknown] => {
      const isMet =
        rankValue(readField(body, name, definition), name, definition) >= rankValue(bound, name, definition);
      return [thresholdName(name, bound), isMet || undefined];
    }),
  );
  if (!assurance) return thresholds;
  const levels: readonly unknown[] = assurance.levels;
  const overall = overallLevel(body, definition);
  const findSide = (name: string): Side | undefined => {
    const level = listEntryNames(name, definition)
      .map((entry) => entryLevel(body, entry, definition))
      .find((each) => each != null);
    if (readField(body, name, definition) == null || level == null || level === overall) return undefined;
    return levels.indexOf(level) < levels.indexOf(overall) ? "below" : "above";
  };
  const lists = PRESENTABLE.flatMap((sensitivity) =>
    SIDES.map((side): [string, unknown] => [
      exceptionsName(side, sensitivity),
      overall &&
        fields
          .filter(
            (field) => field.assured && field.sensitivity === sensitivity && findSide(field.name) === side,
          )
          .map(({ name }) => name),
    ]),
  );
  // Decoys make an absent level look like a withheld one, so its absence is stated.
  const level = overall === undefined ? null : assurance.overall.length > 1 ? overall : undefined;
  return [...thresholds, ...lists, [OVERALL_ASSURANCE, level]];
}
