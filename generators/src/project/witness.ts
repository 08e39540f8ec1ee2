import { validate } from "@beltic/core/runtime";
import type { Change } from "../analyse/diff/change.js";
import { readAt } from "../analyse/variants/variant.js";
import { brief, fieldsRead } from "../emit/docs/excerpt.js";
import { quoted } from "../load/diagnostics.js";
import { type Credential, compileCheck, listRules } from "../plan/index.js";

const MOST_FIELDS = 6;

/** Words the part of a witness that shows its change, such as `level is "gold", email is absent`. */
export function describeWitness(
  { path, message, witness, production }: Change,
  credential: Credential,
  now: Date,
): string {
  const place = path.slice(credential.id.length + 1);
  const { errors } = validate(compileCheck(credential), witness, { now, production });
  // Other changes may reject the witness too, and their rules are beside the point.
  const placed = listRules(credential.type).find(({ rule }) => message.includes(`rule ${quoted(rule.id)}`));
  const pointers = errors.map((error) => error.path);
  const atPlace = place ? pointers.filter((pointer) => leadsTo(place, splitPointer(pointer))) : [];
  const fields = placed
    ? [...fieldsRead(placed, witness, now)]
    : (atPlace.length > 0 ? atPlace : pointers)
        .map(splitPointer)
        .map((keys) => [keys.join(".") || "it", readAt(witness, keys)] as const);
  const words = [
    ...new Set(fields.map(([name, value]) => `${name} is ${value === undefined ? "absent" : brief(value)}`)),
  ];
  return [...words.slice(0, MOST_FIELDS), ...(words.length > MOST_FIELDS ? ["…"] : [])].join(", ");
}

function splitPointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function leadsTo(place: string, keys: readonly string[]): boolean {
  return place.split(".").every((step, index) => step === "*" || step === keys[index]);
}
