import { findField, pointToField, rankValue, readField } from "@beltic/core/definitions";
import { parseInstant, pointerStep, toDay, valueAt } from "@beltic/core/runtime";
import type { CredentialDefinition, Finding } from "../generated/index.js";
import { finding } from "../results/rejection.js";
import { type Evidence, rankForPolicy, rankOverall } from "./evidence.js";
import type { AssuranceRequirement } from "./policy.js";

/** One demand of a policy. Its messages state the demand, never the credential's value. */
export interface Requirement {
  /** The option that made it. */
  readonly option: string;
  /** The field that it is about. One with none is about every credential. */
  readonly field?: string;
  judge(evidence: Evidence, now: number): Finding | undefined;
}

/** Whether a requirement applies to a credential. */
export function isAbout({ field }: Requirement, definition: CredentialDefinition): boolean {
  return field === undefined || findField(definition, field) !== undefined;
}

function onField(
  option: string,
  field: string,
  demand: string,
  holds: (value: unknown, evidence: Evidence) => boolean | undefined,
): Requirement {
  return {
    option,
    field,
    judge: (evidence) => {
      const value = valueAt(evidence.body, field);
      return verdict(
        value == null ? undefined : holds(value, evidence),
        `${field} ${demand}`,
        option,
        pointerStep(field),
      );
    },
  };
}

/**
 * Turns the outcome of a requirement into its finding, if it has one.
 *
 * @param met `undefined` when the credential lacks the value.
 */
function verdict(
  met: boolean | undefined,
  demand: string,
  option: string,
  path: string,
): Finding | undefined {
  if (met) return undefined;
  return met === false
    ? finding("policy-unmet", `The policy's ${option} needs ${demand}.`, path)
    : finding(
        "policy-value-missing",
        `The policy's ${option} needs ${demand}, and the credential does not show it.`,
        path,
      );
}

/** Requires a field to reach a bound. */
export function atLeast(option: string, field: string, bound: string | number): Requirement {
  return {
    option,
    field,
    judge(evidence) {
      const { definition } = evidence;
      const met = meets(evidence, field, rankValue(bound, field, definition));
      if (met) return undefined;
      return verdict(met, `${field} to be at least ${bound}`, option, pointToField(definition, field));
    },
  };
}

/** Whether a field reaches a rank, by its value or by a threshold. There is no answer when neither shows it. */
export function meets(
  { definition, body, shown }: Evidence,
  field: string,
  rank: number,
): boolean | undefined {
  const value = readField(body, field, definition);
  if (value != null) return rankValue(value, field, definition) >= rank;
  return rankValue(valueAt(shown?.atLeast, field), field, definition) >= rank || undefined;
}

/** Requires a field not to exceed a bound. */
export function atMost(option: string, field: string, bound: string): Requirement {
  return onField(
    option,
    field,
    `to be at most ${bound}`,
    (value, { definition }) => rankValue(value, field, definition) <= rankValue(bound, field, definition),
  );
}

/** The fields that record one kind of screening. */
interface Screening {
  readonly date: string;
  readonly result: string;
  /** The values of `result` which say that no screening was completed. */
  readonly noResult: readonly unknown[];
}

/** Demands a recent screening that was completed. Its result must be shown, or withholding it would pass. */
export function screenedWithin(
  option: string,
  { date, result, noResult }: Screening,
  days: number,
): Requirement {
  const recent = `${date} to be within the last ${days} days`;
  return {
    option,
    field: date,
    judge: ({ body, definition }, now) => {
      const [day, outcome] = [valueAt(body, date), valueAt(body, result)];
      // A team's own credential may have the date alone.
      const needsResult = definition.fields.some(({ name }) => name === result);
      // An old screening and none at all get one finding, since the result may be restricted.
      const demand = needsResult ? `${recent}, with a completed screening in ${result}` : recent;
      if (day == null) return verdict(undefined, demand, option, pointerStep(date));
      const isMet = toDay(now) - toDay(parseInstant(day)) <= days && !noResult.includes(outcome);
      return isMet && needsResult && outcome == null
        ? verdict(undefined, demand, option, pointerStep(result))
        : verdict(isMet, demand, option, pointerStep(date));
    },
  };
}

/** Requires a list field to hold an item, or not to hold it. */
export function containing(option: string, field: string, item: string, wanted: boolean): Requirement {
  const demand = `${wanted ? "to" : "not to"} contain ${item}`;
  return onField(option, field, demand, (value, { shown }) => {
    const isThere = Array.isArray(value) && value.includes(item);
    return !isThere && shown?.abridged.includes(pointerStep(field)) ? undefined : isThere === wanted;
  });
}

/** Requires an assurance level of a field, which must be present, or of the credential as a whole. */
export function assured(
  option: string,
  field: string | undefined,
  wanted: AssuranceRequirement,
): Requirement {
  const levelsInWords = typeof wanted === "string" ? `at least ${wanted}` : wanted.join(" or ");
  const demand = `the assurance of ${field ?? "the credential"} to be ${levelsInWords}`;
  return {
    option,
    field,
    judge: (evidence) => {
      const levels: readonly unknown[] = evidence.definition.assurance?.levels ?? [];
      const accepted: readonly unknown[] =
        typeof wanted === "string"
          ? levels.filter((_, rank) => levels.includes(wanted) && rank >= levels.indexOf(wanted))
          : wanted;
      const [lowest, highest] = field === undefined ? rankOverall(evidence) : rankForPolicy(evidence, field);
      const possible = lowest < 0 ? [] : levels.slice(lowest, highest + 1);
      const met = possible.filter((level) => accepted.includes(level));
      const isSettled = possible.length > 0 && (met.length === 0 || met.length === possible.length);
      // The limit is named whether or not it is the cause, which would give away its field's value.
      const limit = findField(evidence.definition, field)?.assuranceLimit;
      const wholeDemand = limit ? `${demand}, with a value of ${limit.field} that allows this level` : demand;
      return verdict(
        isSettled ? met.length > 0 : undefined,
        wholeDemand,
        option,
        pointToField(evidence.definition, field),
      );
    },
  };
}
