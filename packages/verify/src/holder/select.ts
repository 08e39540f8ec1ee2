import { findField, listFields, rankValue, readPath, writePath } from "@beltic/core/definitions";
import {
  type CredentialDefinition,
  isObject,
  type JsonObject,
  type Nesting,
  valueAt,
} from "@beltic/core/runtime";
import {
  alignView,
  exceptionsName,
  FACTS,
  nestingAt,
  OVERALL_ASSURANCE,
  PRESENTABLE,
  partNamed,
  SIDES,
  thresholdName,
  yearMonthName,
} from "@beltic/core/sd-jwt";
import type { Opened } from "../sd-jwt/disclosures.js";
import { PresentationError } from "./presentation-error.js";

type Path = readonly (string | number)[];

/** Selects the disclosures that show `wanted`, a part of the value at `path`, and nothing else. */
export function selectValue(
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
    const aligned = alignView(wanted, held, nesting?.items);
    if (!aligned) throw cannotShow(path);
    const shown = [...held.keys()].filter((index) => aligned[index] !== undefined);
    demandWithheld(held.keys(), shown, path, opened);
    return [
      own,
      ...shown.map((index) => selectValue(aligned[index], [...path, index], nesting?.items, opened)),
    ].flat();
  }
  if (!isObject(wanted) || !isObject(held)) {
    if (wanted !== held) throw cannotShow(path);
    return [own].flat();
  }
  const isCut = (key: string): boolean =>
    wanted[key] !== held[key] && partNamed(nesting, key)?.yearMonth === true;
  const keys = Object.keys(wanted).map((key) => [key, isCut(key) ? yearMonthName(key) : key] as const);
  // What is in the clear goes along whatever is asked, as the fields that decide validity do.
  if (path.some((_, index) => opened.disclosureAt(path.slice(0, index + 1))))
    demandWithheld(
      Object.keys(held),
      keys.map(([, name]) => name),
      path,
      opened,
    );
  return [
    own,
    ...keys.map(([key, name]) => selectValue(wanted[key], [...path, name], nestingAt(nesting, key), opened)),
  ].flat();
}

/** Throws unless each unwanted part is a disclosure of its own, since showing the rest would give it away. */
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

/** Selects the signed statement that a field meets a bound: the lowest one that says as much. */
export function selectThreshold(
  field: string,
  bound: string | number,
  definition: CredentialDefinition,
  opened: Opened,
): string {
  const thresholds = findField(definition, field)?.thresholds;
  if (!thresholds)
    throw new PresentationError(
      `${JSON.stringify(field)} is not a field of ${definition.name} that has thresholds.`,
    );
  // A bound from a command line or a form is text, whatever the field's type.
  const isNumeral = typeof thresholds[0] === "number" && /^-?\d+(\.\d+)?$/.test(String(bound));
  const rank = rankValue(isNumeral ? Number(bound) : bound, field, definition);
  const enough = thresholds.find((each) => rankValue(each, field, definition) >= rank);
  if (enough === undefined)
    throw new PresentationError(
      `No threshold of ${field} covers that bound. They are ${thresholds.join(", ")}.`,
    );
  const disclosure = opened.disclosureAt([FACTS, thresholdName(field, enough)]);
  if (disclosure) return disclosure;
  const rounding =
    rankValue(enough, field, definition) > rank
      ? ` The bound ${bound} was rounded up to that, because only these thresholds are signed: ${thresholds.join(", ")}. Ask for a lower one, or show the field itself.`
      : "";
  throw new PresentationError(`The issuer has not signed that ${field} is at least ${enough}.${rounding}`);
}

/**
 * Selects the statement that a credential has no overall assurance level, if the level would have been shown.
 *
 * @param choose Gives what the holder's request shows of a credential.
 */
export function selectLackOfAssurance(
  disclosed: JsonObject,
  choose: (credential: JsonObject) => JsonObject,
  definition: CredentialDefinition,
  opened: Opened,
): string[] {
  const { assurance } = definition;
  const statement = opened.disclosureAt([FACTS, OVERALL_ASSURANCE]);
  if (!assurance || !statement || valueAt(opened.payload[FACTS], OVERALL_ASSURANCE) !== null) return [];
  // Only a view tells what a profile sees, so the request is tried on a copy that has a level.
  const copy = assurance.overall.reduce(
    (body, path) => writePath(body, path, assurance.levels[0]),
    disclosed,
  );
  return showsOverallLevel(choose(copy), definition) ? [statement] : [];
}

function showsOverallLevel(shown: JsonObject, { assurance }: CredentialDefinition): boolean {
  return assurance?.overall.some((path) => readPath(shown, path) !== undefined) ?? false;
}

/** Selects the statements that let a verifier judge the assurance of what is shown. None names a field that is not. */
export function selectAssurance(
  shown: JsonObject,
  definition: CredentialDefinition,
  opened: Opened,
): string[] {
  const { assurance } = definition;
  if (!assurance || !showsOverallLevel(shown, definition)) return [];
  const entries = readPath(shown, assurance.entries);
  // A field that some profile sees in part may be here only as that part.
  const lists = PRESENTABLE.filter((sensitivity) =>
    listFields(definition).some(
      (field) =>
        field.assured &&
        field.sensitivity === sensitivity &&
        !field.parts &&
        readPath(shown, field.path) !== undefined,
    ),
  )
    .flatMap((sensitivity) => SIDES.map((side) => exceptionsName(side, sensitivity)))
    .filter((list) => {
      const names = valueAt(opened.payload[FACTS], list);
      return Array.isArray(names) && names.every((name) => valueAt(entries, String(name)) !== undefined);
    });
  return [OVERALL_ASSURANCE, ...lists].flatMap((name) => opened.disclosureAt([FACTS, name]) ?? []);
}
