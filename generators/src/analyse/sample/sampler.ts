import { completeManifest } from "@beltic/core/manifests";
import { type CredentialDefinition, isObject, type JsonObject, parseInstant } from "@beltic/core/runtime";
import {
  type Condition,
  type Credential,
  concrete,
  type FieldPath,
  findField,
  findTimeFormat,
  type Rule,
  type Type,
} from "../../plan/index.js";
import { Finder, inFieldOrder, isError } from "../finder.js";
import { equalTo, passing } from "../solver/literals.js";
import { isAccepted } from "../solver/matching.js";
import { DAY, dateText } from "../solver/ordering.js";
import { found, type Outcome, UNDECIDED } from "../solver/outcome.js";
import { Drawer } from "./drawer.js";
import type { Random } from "./random.js";

const ATTEMPTS = 12;
const VALID_DAYS = 90;

/** Makes the function that draws one valid credential after another, or says why there is none. */
export function createSampler(
  credential: Credential,
  definition: CredentialDefinition,
  random: Random,
  now: Date,
): Outcome<() => JsonObject> {
  const { type } = credential;
  const finder = new Finder(credential, now);
  const excused = listUnavoidable(finder);
  const plainest = finder.find(undefined, (rule) => !excused.has(rule));
  if (plainest.kind === "impossible") return plainest;
  const drawer = new Drawer(random, now, excused);

  const draw = (): unknown => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const given = assign(definition, random, now.getTime());
      // The rules may forbid what an issuer would write, so the last attempts do not insist on it.
      const goals = attempt < ATTEMPTS - 2 ? holdTo(given, type, [], now.getTime()) : [];
      const value = drawer.drawCredential(type, given, goals);
      if (value !== undefined) return value;
    }
    return undefined;
  };
  // Examples can lead to a credential where the solver alone gives up.
  const spare = plainest.kind === "found" ? plainest.value.credential : draw();
  if (spare === undefined) return UNDECIDED;
  // The validator has accepted either as a value of an object type.
  return found(() => inFieldOrder(draw() ?? structuredClone(spare), type) as JsonObject);
}

/** Lists the warnings that samples have to live with. Rules for production are kept in preference to the others. */
function listUnavoidable(finder: Finder): Set<Rule> {
  if (finder.find(undefined, () => true).kind === "found" || finder.find(undefined, isError).kind !== "found")
    return new Set();
  const rules = [...finder.rules.keys()];
  const excused = new Set(
    ["production", "warning"].flatMap((level) => rules.filter(({ severity }) => severity === level)),
  );
  for (const rule of [...excused]) {
    excused.delete(rule);
    if (finder.find(undefined, (each) => !excused.has(each)).kind !== "found") excused.add(rule);
  }
  return excused;
}

/** Gives the fields as an issuer would have set them in the last week. No status list stands behind a sample. */
export function assign(definition: CredentialDefinition, random: Random, now: number): JsonObject {
  const issuedAt = (Math.floor(now / 1000) - random.between(60, 7 * 86_400)) * 1000;
  return completeManifest({}, definition, {
    issuer: "did:web:issuer.example",
    id: random.uuid(),
    issuedAt: dateText(issuedAt, "date-time"),
    expiresAt: dateText(issuedAt + VALID_DAYS * DAY, "date-time"),
    status: [],
    bitstringStatus: [],
    revocationListUrl: "https://issuer.example/revoked.json",
  });
}

/** Lists the conditions that keep given values in place. A date may move, but not across the clock. */
function holdTo(given: unknown, type: Type, path: FieldPath, now: number): Condition[] {
  const object = concrete(type);
  if (isObject(given)) {
    return Object.entries(given).flatMap(([name, part]) => {
      const field = object.kind === "object" ? findField(object, name) : undefined;
      return field ? holdTo(part, field.type, [...path, name], now) : [];
    });
  }
  if ((typeof given !== "string" && typeof given !== "boolean") || !isAccepted(given, type, now)) return [];
  const parseAs = findTimeFormat(type);
  if (!parseAs) return [equalTo({ path, type }, [given])];
  const relation = parseInstant(given) > now ? "after" : "notAfter";
  return [passing({ path, type }, { operator: "time", parseAs, relation, anchor: "now", unit: "instant" })];
}
