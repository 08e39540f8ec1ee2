import type { CredentialDefinition, Finding } from "../generated/index.js";
import { pointerStep } from "../generated/runtime/run.js";
import { dayOf, instantOf } from "../generated/runtime/time.js";
import { type JsonObject, valueAt } from "../generated/runtime/values.js";
import { finding } from "../rejection.js";
import type { AssuranceRequirement } from "./policy.js";

/** What a policy is applied to. */
export interface Evidence {
  readonly definition: CredentialDefinition;
  readonly body: JsonObject;
}

/** One demand of a policy. Its messages state the demand, never the credential's value. */
export interface Requirement {
  /** The option that made it. */
  readonly option: string;
  /** The field that it is about. One with none is about every credential. */
  readonly field?: string;
  judge(evidence: Evidence, now: number): Finding | undefined;
}

function onField(
  option: string,
  field: string,
  demand: string,
  holds: (value: unknown, evidence: Evidence, now: number) => boolean,
): Requirement {
  return {
    option,
    field,
    judge: (evidence, now) => {
      const value = valueAt(evidence.body, field);
      return verdict(
        value == null ? undefined : holds(value, evidence, now),
        `${field} ${demand}`,
        option,
        pointerStep(field),
      );
    },
  };
}

/** @param met `undefined` when the credential lacks the value. */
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

/** A number itself, or an enum value's place on its scale. Anything off the scale is `NaN`, and meets no bound. */
export function rankOf(value: unknown, field: string, { fields }: CredentialDefinition): number {
  if (typeof value === "number") return value;
  const rank = fields.find(({ name }) => name === field)?.scale?.indexOf(String(value)) ?? -1;
  return rank < 0 ? Number.NaN : rank;
}

export function atLeast(option: string, field: string, bound: string | number): Requirement {
  return onField(
    option,
    field,
    `to be at least ${bound}`,
    (value, { definition }) => rankOf(value, field, definition) >= rankOf(bound, field, definition),
  );
}

export function atMost(option: string, field: string, bound: string): Requirement {
  return onField(
    option,
    field,
    `to be at most ${bound}`,
    (value, { definition }) => rankOf(value, field, definition) <= rankOf(bound, field, definition),
  );
}

export function noOlderThan(option: string, field: string, days: number): Requirement {
  return onField(
    option,
    field,
    `to be within the last ${days} days`,
    (value, _, now) => dayOf(now) - dayOf(instantOf(value)) <= days,
  );
}

export function containing(option: string, field: string, item: string, wanted: boolean): Requirement {
  const demand = `${wanted ? "to" : "not to"} contain ${item}`;
  return onField(option, field, demand, (value) => Array.isArray(value) && value.includes(item) === wanted);
}

/** The assurance of a field, which must be present, or of the credential as a whole. */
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
      const level = levelOf(evidence, field);
      const levels: readonly unknown[] = evidence.definition.assurance?.levels ?? [];
      const accepted: readonly unknown[] =
        typeof wanted === "string"
          ? levels.filter((_, rank) => levels.includes(wanted) && rank >= levels.indexOf(wanted))
          : wanted;
      return verdict(
        level == null ? undefined : accepted.includes(level),
        demand,
        option,
        pointerStep(field ?? null),
      );
    },
  };
}

function levelOf({ definition: { assurance }, body }: Evidence, field: string | undefined): unknown {
  if (!assurance || (field !== undefined && valueAt(body, field) == null)) return undefined;
  const at = (path: readonly string[]): unknown => path.reduce<unknown>(valueAt, body);
  const entry = field === undefined ? undefined : at([...assurance.entries, field, assurance.level]);
  return entry ?? assurance.levels.find((level) => assurance.overall.some((path) => at(path) === level));
}
