import { type CredentialDefinition, type JsonObject, valueAt } from "../runtime.js";
import { findField, listOutwards } from "./fields.js";

/**
 * Ranks a field's value: a number as itself, and an enum value by its place on the scale. Anything off the scale is
 * `NaN`, and meets no bound.
 */
export function rankValue(value: unknown, field: string, definition: CredentialDefinition): number {
  const scale = findField(definition, field)?.scale;
  if (!scale) return typeof value === "number" ? value : Number.NaN;
  return typeof value === "string" && scale.includes(value) ? scale.indexOf(value) : Number.NaN;
}

/** Finds the assurance level of a credential as a whole: the lowest that it states. */
export function overallLevel(body: JsonObject, { assurance }: CredentialDefinition): string | undefined {
  return assurance?.levels.find((level) =>
    assurance.overall.some((path) => path.reduce<unknown>(valueAt, body) === level),
  );
}

/** Reads the level in a field's own assurance entry. */
export function entryLevel(body: JsonObject, field: string, { assurance }: CredentialDefinition): unknown {
  return assurance && [...assurance.entries, field, assurance.level].reduce<unknown>(valueAt, body);
}

/** Names the entries that can give a field's level: its own, and then those of the fields that hold it. */
export function listEntryNames(field: string, definition: CredentialDefinition): string[] {
  return listOutwards(definition, field).flatMap(({ name, assured }) => (assured ? name : []));
}
