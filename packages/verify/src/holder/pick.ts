import { listOutwards, readField, readPath } from "@beltic/core/definitions";
import {
  type CredentialDefinition,
  isObject,
  type JsonObject,
  type Nesting,
  nearest,
} from "@beltic/core/runtime";
import { alignViews, isFact, nestingAt, partNamed, viewsAt } from "@beltic/core/sd-jwt";
import { PresentationError } from "./presentation-error.js";

type Path = readonly string[];

/** What is known of a value that is being picked from. */
interface Place {
  readonly nesting: Nesting | undefined;
  readonly sensitivity: string;
  /** What the profiles see of it. Only they tell an internal alternative of a union from the others. */
  readonly views: readonly unknown[];
}

/** Picks the part of a disclosed credential that a list of fields and dotted paths names. */
export function pickFields(
  disclosed: JsonObject,
  fields: readonly string[],
  views: readonly unknown[],
  definition: CredentialDefinition,
): JsonObject {
  const root = { parts: definition.fields };
  const paths = fields.map((field) => splitPath(field, root));
  for (const path of paths) checkPath(path, root, definition);
  const picked = pickObject(disclosed, paths, { nesting: root, sensitivity: "public", views });

  // An assurance entry goes only with its field, and only when that is shown whole.
  const entries = definition.assurance && readPath(picked, definition.assurance.entries);
  if (!isObject(entries)) return picked;
  for (const field of Object.keys(entries)) {
    const isNamed = listOutwards(definition, field).some(({ name }) => fields.includes(name));
    if (!isNamed || readField(picked, field, definition) === undefined)
      Reflect.deleteProperty(entries, field);
  }
  return picked;
}

/** Splits a dotted path into its keys, which may have dots of their own. */
function splitPath(text: string, nesting: Nesting | undefined): Path {
  const findPart = (key: string) => partNamed(nesting, key) ?? partNamed(nesting?.items, key);
  const starts = text.split(".").map((_, index, keys) => keys.slice(0, index + 1).join("."));
  const key = [text, ...starts].find((each) => findPart(each) || isFact(nesting, each)) ?? starts[0] ?? text;
  return key === text
    ? [key]
    : [key, ...splitPath(text.slice(key.length + 1), findPart(key) ?? nesting?.items)];
}

function checkPath([name = "", ...rest]: Path, nesting: Nesting, definition: CredentialDefinition): void {
  const { parts, items } = nesting;
  // A path passes through a list to the parts of its items.
  const part = partNamed(nesting, name) ?? partNamed(items, name);
  const inner = part ?? (parts ? undefined : items);
  if (part?.sensitivity === "internal")
    throw new PresentationError(`${name} is internal, so it is never presented.`);
  if (!inner && !isFact(nesting, name)) {
    const holder = parts?.find((each) => listNames(each).includes(name));
    const meant = holder ? `${holder.name}.${name}` : nearest(name, listNames(nesting));
    const guess = meant ? ` Did you mean ${meant}?` : "";
    throw new PresentationError(
      `${JSON.stringify(name)} is not a field that ${definition.name} can show on its own.${parts ? guess : " What holds it is shown whole or not at all."}`,
    );
  }
  if (rest.length > 0) checkPath(rest, inner ?? {}, definition);
}

function listNames({ parts = [] }: Nesting): string[] {
  return parts.flatMap(({ name, facts = [] }) => [name, ...facts]);
}

function pick(value: unknown, paths: readonly Path[], place: Place): unknown {
  const { nesting, views } = place;
  if (!nesting?.parts && !nesting?.items) return value;
  if (!Array.isArray(value)) return isObject(value) ? pickObject(value, paths, place) : value;
  const ofItems = alignViews(value, views, nesting.items);
  if (!ofItems) throw new PresentationError("A list has a hidden item that cannot be told from a shown one.");
  // A hidden item leaves a gap, since what is picked of another may look just like it.
  return ofItems.map((seen, index) =>
    seen.length > 0
      ? pick(value[index], paths, { ...place, nesting: nesting.items, views: seen })
      : undefined,
  );
}

/**
 * Picks the named parts of an object. A path that ends here takes every part that is no more sensitive than what it
 * names.
 */
function pickObject(object: JsonObject, paths: readonly Path[], place: Place): JsonObject {
  const { nesting } = place;
  const isWhole = paths.some(({ length }) => length === 0);
  const entries = Object.entries(object).flatMap(([key, value]): [string, unknown][] => {
    const sensitivity = partNamed(nesting, key)?.sensitivity ?? place.sensitivity;
    const views = viewsAt(place.views, key);
    const named = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    if (views.length === 0) {
      if (named.length === 0) return [];
      throw new PresentationError(`No profile may see this value of ${key}, so it is never presented.`);
    }
    const comesAlong =
      isWhole && !isFact(nesting, key) && ["public", place.sensitivity].includes(sensitivity);
    const inner = comesAlong ? [...named, []] : named;
    if (inner.length === 0) return [];
    return [[key, pick(value, inner, { nesting: nestingAt(nesting, key), sensitivity, views })]];
  });
  return Object.fromEntries(entries);
}
