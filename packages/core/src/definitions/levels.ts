import { type CredentialDefinition, findIndex, type JsonObject } from "../runtime.js";
import { findField, listOutwards, readPath } from "./fields.js";

/**
 * Ranks a field's value: a number as itself, and an enum value by its place on the scale. Anything off the scale is
 * `NaN`, and meets no bound.
 */
export function rankValue(value: unknown, field: string, definition: CredentialDefinition): number {
  const scale = findField(definition, field)?.scale;
  if (!scale) return typeof value === "number" ? value : Number.NaN;
  const rank = findIndex(scale, value);
  return rank < 0 ? Number.NaN : rank;
}

/** Finds the assurance level of a credential as a whole: the lowest that it states. */
export function overallLevel(body: JsonObject, { assurance }: CredentialDefinition): string | undefined {
  return assurance?.levels.find((level) => assurance.overall.some((path) => readPath(body, path) === level));
}

/** Reads the level in a field's own assurance entry. */
export function entryLevel(body: JsonObject, field: string, { assurance }: CredentialDefinition): unknown {
  return assurance && readPath(body, [...assurance.entries, field, assurance.level]);
}

/** Names the entries that can give a field's level: its own, and then those of the fields that hold it. */
export function listEntryNames(field: string, definition: CredentialDefinition): string[] {
  return listOutwards(definition, field).flatMap(({ name, assured }) => (assured ? name : []));
}
