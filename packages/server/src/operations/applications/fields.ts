import { listFields, readPath, writePath } from "@beltic/core/definitions";
import { collectConstants, listAssignedFields, readRole, stripAssigned } from "@beltic/core/manifests";
import {
  isObject,
  type JsonObject,
  type NestedField,
  pointerStep,
  type StructureCode,
} from "@beltic/core/runtime";
import { listDeveloperFields } from "@beltic/issuer/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";

type Path = readonly string[];

/** A field that a reviewer sets, with all that is inside it. */
export interface ReviewedField {
  /** Its keys, with dots between. */
  readonly name: string;
  readonly path: Path;
  readonly pointer: string;
}

const known = new WeakMap<CredentialDefinition, readonly ReviewedField[]>();

/**
 * Lists the fields that an applicant never sets: those that the spec gives to another party or never lets be
 * self-attested, scores, and whatever says how well a value was checked. Those that the issuer fills or checks by itself
 * are not among them.
 */
export function listReviewedFields(definition: CredentialDefinition): readonly ReviewedField[] {
  const reviewed = known.get(definition) ?? findReviewedFields(definition);
  known.set(definition, reviewed);
  return reviewed;
}

function findReviewedFields(definition: CredentialDefinition): ReviewedField[] {
  const { assurance, checkedByOthers = [] } = definition;
  const fields = listFields(definition);
  const settled = [
    ...listAssignedFields(definition),
    ...Object.keys(collectConstants(definition)),
    ...listDeveloperFields(definition),
    ...listEditorHints(definition),
  ];
  const isChecked = (field: NestedField): boolean =>
    checkedByOthers.includes(field.name) || readRole(field) === "evaluation-score";
  const paths: Path[] = [
    ...fields.filter(isChecked).map(({ path }) => path),
    ...fields.flatMap(({ path, assuranceLimit: limit }) =>
      limit ? [[...path.slice(0, -1), limit.field]] : [],
    ),
    ...(assurance ? [...assurance.overall, assurance.entries] : []),
  ];
  // An object that holds nothing else is the reviewer's as a whole, or an applicant would have to send it empty.
  for (const { path } of fields.toReversed()) {
    const parts = fields.filter(
      (each) => each.path.length === path.length + 1 && startsWith(each.path, path),
    );
    const isReviewed = (part: NestedField): boolean => paths.some((each) => startsWith(part.path, each));
    if (parts.length > 0 && parts.every(isReviewed)) paths.push(path);
  }
  const open = paths.filter((path) => !settled.includes(path.join(".")));
  const outermost = open.filter(
    (path) => !open.some((each) => each.length < path.length && startsWith(path, each)),
  );
  const byPointer = new Map(outermost.map((path) => [path.map(pointerStep).join(""), path]));
  return [...byPointer].map(([pointer, path]) => ({ name: path.join("."), path, pointer }));
}

/** Names the fields that are there for whoever edits the file, and say nothing of the subject. */
function listEditorHints({ fields }: CredentialDefinition): string[] {
  return fields.filter(({ name, required }) => name === "$schema" && !required).map(({ name }) => name);
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((key, index) => path[index] === key);
}

/**
 * Divides a manifest into what an applicant may set and what a reviewer does. What the issuer sets is in neither, and
 * nor is a hint for an editor.
 */
export function divideManifest(
  manifest: JsonObject,
  definition: CredentialDefinition,
): { own: JsonObject; reviewed: JsonObject } {
  let [own, reviewed]: [JsonObject, JsonObject] = [stripAssigned(manifest, definition), {}];
  for (const name of listEditorHints(definition)) own = writePath(own, [name], undefined);
  for (const { path } of listReviewedFields(definition)) {
    const value = readPath(own, path);
    if (value === undefined) continue;
    [own, reviewed] = [writePath(own, path, undefined), writePath(reviewed, path, value)];
  }
  return { own, reviewed };
}

/** Writes a reviewer's values into a manifest. A `null` takes a field out. */
export function applyReview(
  manifest: JsonObject,
  review: JsonObject,
  definition: CredentialDefinition,
): JsonObject {
  return listReviewedFields(definition).reduce((whole, { path }) => {
    const value = readPath(review, path);
    return value === undefined ? whole : writePath(whole, path, value ?? undefined);
  }, manifest);
}

/** The faults that make a value wrong whoever vouches for it. */
const MALFORMED: readonly string[] = [
  "type",
  "enum",
  "format",
  "pattern",
  "min-length",
  "max-length",
  "minimum",
  "maximum",
] satisfies StructureCode[];

/**
 * Says whether it takes a reviewer to mend a fault in a manifest. A malformed claim is the applicant's to mend, since it
 * may be a value that must never be stored, such as a plain registration number.
 *
 * @param sent What the applicant sent, if `manifest` also has the findings of an earlier review.
 */
export function awaitsReviewer(
  { code, path }: Finding,
  manifest: JsonObject,
  definition: CredentialDefinition,
  sent: JsonObject = manifest,
): boolean {
  const field = listReviewedFields(definition).find(({ pointer }) => `${path}/`.startsWith(`${pointer}/`));
  if (field) return !MALFORMED.includes(code) || readPath(sent, field.path) === undefined;
  // A level that is too low is reported at the top-level field that holds the entries.
  const [holder] = definition.assurance?.entries ?? [];
  return holder !== undefined && path === pointerStep(holder) && isObject(manifest[holder]);
}

/** Lists the paths of the values in an object, at any depth. A list counts as one value. */
export function listLeaves(value: unknown, path: Path = []): Path[] {
  return isObject(value)
    ? Object.keys(value).flatMap((key) => listLeaves(value[key], [...path, key]))
    : [path];
}
