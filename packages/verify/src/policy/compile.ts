import { listFields } from "@beltic/core/definitions";
import {
  callback,
  expecting,
  list,
  numberIn,
  type OptionCheck,
  oneOf,
  oneOrMore,
  plainObject,
} from "@beltic/core/options";
import { isObject } from "@beltic/core/runtime";
import type { CredentialDefinition, FieldSummary } from "../generated/index.js";
import type { Policy } from "./policy.js";
import {
  assured,
  atLeast,
  atMost,
  containing,
  isAbout,
  type Requirement,
  screenedWithin,
} from "./requirements.js";

type AnyPolicy = Policy<CredentialDefinition>;

export interface CompiledPolicy extends Pick<AnyPolicy, "types" | "check"> {
  readonly requirements: readonly Requirement[];
  /** For each credential, the requirements on fields that it has, and the rest. */
  readonly byDefinition: ReadonlyMap<
    CredentialDefinition,
    Readonly<Record<"own" | "others", readonly Requirement[]>>
  >;
}

/** The field behind each of Beltic's named options. */
const SCORES = {
  minHarmfulContentScore: "harmfulContentRefusalScore",
  minPromptInjectionScore: "promptInjectionRobustnessScore",
  minToolAbuseScore: "toolAbuseRobustnessScore",
  minPiiLeakageScore: "piiLeakageRobustnessScore",
} as const;
const SCREENINGS = {
  sanctions: {
    date: "sanctionsScreeningLastChecked",
    result: "sanctionsScreeningStatus",
    noResult: ["not_screened", "screening_error"],
  },
  pep: { date: "pepRiskLastAssessed", result: "pepRiskLevel", noResult: ["not_assessed"] },
  adverseMedia: {
    date: "adverseMediaLastAssessed",
    result: "adverseMediaRiskLevel",
    noResult: ["not_assessed"],
  },
} as const;
const TIER = "kybTier";
const RISK = "overallRiskRating";
const CATEGORIES = "dataCategoriesProcessed";
const CERTIFICATIONS = "complianceCertifications";

/**
 * Turns a policy into the requirements that step 7 checks.
 *
 * @throws {@link OptionError} for a key, field or value that no credential knows: such a demand could never bite.
 */
export function compilePolicy(
  policy: AnyPolicy,
  definitions: readonly CredentialDefinition[],
): CompiledPolicy {
  plainObject(buildOptionChecks(definitions))(policy, ["policy"]);
  const { minKybTier, maxRiskRating, maxScreeningAgeDays: ages, minAssurance } = policy;
  const each = <Value>(value: Value | undefined, make: (value: Value) => Requirement): Requirement[] =>
    value === undefined ? [] : [make(value)];
  const requirements = [
    ...each(minKybTier, (tier) => atLeast("minKybTier", TIER, tier)),
    ...each(maxRiskRating, (rating) => atMost("maxRiskRating", RISK, rating)),
    ...listKeys(SCREENINGS).flatMap((name) =>
      each(typeof ages === "object" ? ages[name] : ages, (days) =>
        screenedWithin("maxScreeningAgeDays", SCREENINGS[name], days),
      ),
    ),
    ...listKeys(SCORES).flatMap((option) =>
      each(policy[option], (score) => atLeast(option, SCORES[option], score)),
    ),
    ...(policy.prohibitedDataCategories ?? []).map((item) =>
      containing("prohibitedDataCategories", CATEGORIES, item, false),
    ),
    ...(policy.requiredCertifications ?? []).map((item) =>
      containing("requiredCertifications", CERTIFICATIONS, item, true),
    ),
    ...each(minAssurance, (level) => assured("minAssurance", undefined, level)),
    ...Object.entries(policy.minFieldAssurance ?? {}).flatMap(([field, wanted]) =>
      each(wanted, (level) => assured("minFieldAssurance", field, level)),
    ),
    ...Object.entries(policy.atLeast ?? {}).flatMap(([field, wanted]) =>
      each(wanted, (bound) => atLeast("atLeast", field, bound)),
    ),
  ];
  const sortedFor = (definition: CredentialDefinition) => ({
    own: requirements.filter((requirement) => isAbout(requirement, definition)),
    others: requirements.filter((requirement) => !isAbout(requirement, definition)),
  });
  const byDefinition = new Map(definitions.map((definition) => [definition, sortedFor(definition)]));
  return { requirements, byDefinition, types: policy.types && [...policy.types], check: policy.check };
}

function listKeys<Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(table) as Key[];
}

function buildOptionChecks(
  definitions: readonly CredentialDefinition[],
): Record<keyof AnyPolicy, OptionCheck> {
  const fields = definitions.flatMap(listFields);
  const listValues = (
    name: string,
    pick: (field: FieldSummary) => readonly string[] | undefined,
  ): string[] => [...new Set(fields.flatMap((field) => (field.name === name && pick(field)) || []))];
  const rank = (name: string): OptionCheck => oneOf(listValues(name, ({ scale }) => scale));
  const items = (name: string): OptionCheck => list(oneOf(listValues(name, ({ itemValues }) => itemValues)));
  const byField = (checkOf: (field: FieldSummary) => OptionCheck): OptionCheck =>
    plainObject(Object.fromEntries(fields.map((field) => [field.name, checkOf(field)])));
  const level = oneOrMore(
    oneOf([...new Set(definitions.flatMap(({ assurance }) => assurance?.levels ?? []))]),
  );
  const [days, score] = [numberIn(0), numberIn(0, 100)];
  const daysByScreening = plainObject({ sanctions: days, pep: days, adverseMedia: days });
  return {
    types: list(oneOf(definitions.map(({ id }) => id)), 1),
    minKybTier: rank(TIER),
    maxRiskRating: rank(RISK),
    maxScreeningAgeDays: (value, path) => (isObject(value) ? daysByScreening : days)(value, path),
    minHarmfulContentScore: score,
    minPromptInjectionScore: score,
    minToolAbuseScore: score,
    minPiiLeakageScore: score,
    prohibitedDataCategories: items(CATEGORIES),
    requiredCertifications: items(CERTIFICATIONS),
    minAssurance: level,
    minFieldAssurance: byField(() => level),
    atLeast: byField(({ name, scale }) => (scale ? rank(name) : expecting("a number", Number.isFinite))),
    check: callback,
  };
}
