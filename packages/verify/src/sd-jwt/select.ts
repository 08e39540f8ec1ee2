import type { CredentialDefinition, Nesting } from "../generated/runtime/definition.js";
import { nearest } from "../generated/runtime/spelling.js";
import { isObject, type JsonObject, valueAt } from "../generated/runtime/values.js";
import { rankOf } from "../policy/levels.js";
import type { Opened } from "./disclosures.js";
import {
  belowOverallName,
  FACTS,
  isFact,
  nestingAt,
  OVERALL_ASSURANCE,
  partNamed,
  sourcesOf,
  thresholdName,
  yearMonthName,
} from "./layout.js";
import { PresentationError } from "./presentation-error.js";

type Path = readonly (string | number)[];

/** The disclosures that show `wanted`, a part of the value at `path`, and nothing else. */
export function disclosuresFor(
  wanted: unknown,
  path: Path,
  nesting: Nesting | undefined,
  opened: Opened,
): string[] {
  const held = path.reduce<unknown>(
    (value, key) => (Array.isArray(value) ? value[Number(key)] : valueAt(value, String(key))),
    opened.payload,
  );
  const own = opened.disclosureAt(path) ?? [];
  if (Array.isArray(wanted) && Array.isArray(held)) {
    const sources = sourcesOf(wanted, held, nesting?.items);
    demandWithheld(held.keys(), sources, path, opened);
    return [
      own,
      ...wanted.map((item, index) =>
        disclosuresFor(item, [...path, sources[index] ?? -1], nesting?.items, opened),
      ),
    ].flat();
  }
  if (!isObject(wanted) || !isObject(held)) {
    if (wanted !== held) throw cannotShow(path);
    return [own].flat();
  }
  const isCut = (key: string): boolean =>
    wanted[key] !== held[key] && partNamed(nesting, key)?.yearMonth === true;
  const keys = Object.keys(wanted).map((key) => [key, isCut(key) ? yearMonthName(key) : key] as const);
  // The credential's own fields that are in the clear decide its validity, and go along whatever is asked.
  if (path.length > 1)
    demandWithheld(
      Object.keys(held),
      keys.map(([, name]) => name),
      path,
      opened,
    );
  return [
    own,
    ...keys.map(([key, name]) =>
      disclosuresFor(wanted[key], [...path, name], nestingAt(nesting, key), opened),
    ),
  ].flat();
}

/** Each part that is not wanted must be a disclosure of its own, or showing the rest would give it away. */
function demandWithheld(
  parts: Iterable<string | number>,
  wanted: readonly unknown[],
  path: Path,
  opened: Opened,
): void {
  for (const part of parts)
    if (!wanted.includes(part) && !opened.disclosureAt([...path, part])) throw cannotShow(path);
}

function cannotShow(path: Path): PresentationError {
  return new PresentationError(
    `This token cannot show ${path.slice(1).join(".")} as asked: it was issued with other disclosures.`,
  );
}

/** The part of a disclosed credential that a list of fields and dotted paths names. */
export function pickFields(
  disclosed: JsonObject,
  fields: readonly string[],
  definition: CredentialDefinition,
): JsonObject {
  const root = { parts: definition.fields };
  const paths = fields.map((field) =>
    partNamed(root, field) || isFact(root, field) ? [field] : field.split("."),
  );
  for (const path of paths) checkPath(path, root, definition);
  const picked = pick(disclosed, paths, root, "public");

  // An assurance entry goes only with its field, and only when that is shown whole.
  const entries = definition.assurance?.entries.reduce(valueAt, picked);
  for (const field of isObject(entries) ? Object.keys(entries) : []) {
    const isShown =
      Object.hasOwn(picked, field) && paths.some((path) => path.length === 1 && path[0] === field);
    if (!isShown && isObject(entries)) Reflect.deleteProperty(entries, field);
  }
  return picked;
}

function checkPath(
  [name = "", ...rest]: readonly string[],
  nesting: Nesting,
  definition: CredentialDefinition,
): void {
  const part = partNamed(nesting, name);
  const inner = part ?? (nesting.parts ? undefined : nesting.items);
  if (part?.sensitivity === "internal")
    throw new PresentationError(`${name} is internal, so it is never presented.`);
  if (!inner && !isFact(nesting, name)) {
    const meant = nearest(name, nesting.parts?.flatMap((each) => [each.name, ...(each.facts ?? [])]) ?? []);
    const advice = nesting.parts
      ? meant
        ? ` Did you mean ${meant}?`
        : ""
      : " What holds it is shown whole or not at all.";
    throw new PresentationError(
      `${JSON.stringify(name)} is not a field that a ${definition.name} can show on its own.${advice}`,
    );
  }
  if (rest.length > 0) checkPath(rest, inner ?? {}, definition);
}

/** A path that ends here takes every part that is no more sensitive than what it names. */
function pick(
  object: JsonObject,
  paths: readonly (readonly string[])[],
  nesting: Nesting,
  sensitivity: string,
): Record<string, unknown> {
  const isWhole = paths.some(({ length }) => length === 0);
  const entries = Object.entries(object).flatMap(([key, value]): [string, unknown][] => {
    const own = partNamed(nesting, key)?.sensitivity ?? sensitivity;
    const isStandIn = isFact(nesting, key) || key.endsWith(yearMonthName(""));
    const comesAlong = isWhole && !isStandIn && (own === "public" || own === sensitivity);
    const inner = [
      ...paths.filter(([first]) => first === key).map((path) => path.slice(1)),
      ...(comesAlong ? [[]] : []),
    ];
    return inner.length > 0 ? [[key, pickValue(value, inner, nestingAt(nesting, key), own)]] : [];
  });
  return Object.fromEntries(entries);
}

function pickValue(
  value: unknown,
  paths: readonly (readonly string[])[],
  nesting: Nesting | undefined,
  sensitivity: string,
): unknown {
  if (!nesting?.parts && !nesting?.items) return value;
  if (Array.isArray(value)) return value.map((item) => pickValue(item, paths, nesting.items, sensitivity));
  return isObject(value) ? pick(value, paths, nesting, sensitivity) : value;
}

/** The signed statement that a field meets a bound: the lowest one that says as much. */
export function thresholdDisclosure(
  field: string,
  bound: string | number,
  definition: CredentialDefinition,
  opened: Opened,
): string {
  const thresholds = definition.fields.find(({ name }) => name === field)?.thresholds;
  if (!thresholds)
    throw new PresentationError(
      `${JSON.stringify(field)} is not a field of ${definition.name} that has thresholds.`,
    );
  const enough = thresholds.find(
    (each) => rankOf(each, field, definition) >= rankOf(bound, field, definition),
  );
  if (enough === undefined)
    throw new PresentationError(
      `No threshold of ${field} covers that bound. They are ${thresholds.join(", ")}.`,
    );
  const disclosure = opened.disclosureAt([FACTS, thresholdName(field, enough)]);
  if (!disclosure)
    throw new PresentationError(`The issuer has not signed that ${field} is at least ${enough}.`);
  return disclosure;
}

/** The statements that let a verifier judge the assurance of what is shown. None names a field that is not. */
export function assuranceDisclosures(
  shown: JsonObject,
  { assurance, fields }: CredentialDefinition,
  opened: Opened,
): string[] {
  if (!assurance?.overall.some((path) => path.reduce<unknown>(valueAt, shown) !== undefined)) return [];
  const entries = assurance.entries.reduce<unknown>(valueAt, shown);
  const lists = ["public", "restricted"].filter((sensitivity) => {
    const names = valueAt(opened.payload[FACTS], belowOverallName(sensitivity));
    // A restricted field that some profile sees in part may be here only as that part.
    const isRelevant = fields.some(
      (field) => field.sensitivity === sensitivity && !field.parts && Object.hasOwn(shown, field.name),
    );
    return (
      isRelevant &&
      Array.isArray(names) &&
      names.every((name) => valueAt(entries, String(name)) !== undefined)
    );
  });
  return [OVERALL_ASSURANCE, ...lists.map(belowOverallName)].flatMap(
    (name) => opened.disclosureAt([FACTS, name]) ?? [],
  );
}
