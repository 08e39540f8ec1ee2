import { takesEntry } from "../../model/places.js";
import type { Vocabulary } from "../../model/terms.js";
import type { AssuranceChecks } from "../format/checks.js";
import type { Credential } from "../format/plan.js";
import type { Field } from "../format/types.js";
import { listPlaces } from "../places.js";
import { pickHeading } from "./rules.js";

/** Plans a credential's assurance rules as tables. As conditions, they would look up an entry for every field. */
export function planAssurance(
  { type, assurance }: Credential,
  { assuranceLevels }: Vocabulary,
): AssuranceChecks[] {
  const rules = type.rules.flatMap((rule) =>
    rule.assuranceCheck ? { ...pickHeading(rule), test: rule.assuranceCheck, message: rule.message } : [],
  );
  if (!assurance || rules.length === 0) return [];
  const places = listPlaces(type).filter(takesEntry);
  const nested = places.filter(({ holder }) => holder).map(({ path }) => path);
  const listNames = (test: (field: Field) => boolean): string[] =>
    places.filter(({ field }) => test(field)).map(({ name }) => name);
  const levels = assuranceLevels.map(({ name }) => name);
  const minimums = levels
    .slice(1)
    .reverse()
    .map((level) => ({ level, fields: listNames((field) => field.assurance?.minimum === level) }))
    .filter(({ fields }) => fields.length > 0);
  const neverSelfAttested = listNames((field) => field.assurance?.selfAttested === "never");
  return [
    {
      check: "assurance",
      ...assurance,
      levels,
      minimums,
      neverSelfAttested,
      fields: listNames(() => true),
      ...(nested.length > 0 && { nested }),
      rules,
    },
  ];
}
