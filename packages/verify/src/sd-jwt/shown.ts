import { listFields, listOutwards, readPath } from "@beltic/core/definitions";
import { isObject, type JsonObject, type NestedField, type Nesting } from "@beltic/core/runtime";
import { FACTS, isAlwaysClear, isFact, nestingAt, thresholdName, yearMonthName } from "@beltic/core/sd-jwt";
import { freeze } from "../formats/json.js";
import { splitPayload } from "../formats/payload.js";
import { Rejection } from "../results/rejection.js";
import type { Token } from "../steps/parse.js";
import { type Opened, openDisclosures, type SdJwt } from "./disclosures.js";
import { findGaps } from "./gaps.js";

/** What a presentation shows besides the credential's own fields. */
export interface Shown {
  /** The fields together with the facts that stand in for hidden ones, as a profile's view has them. */
  readonly view: JsonObject;
  /** The statements under the claim `facts`. */
  readonly facts: JsonObject;
  /** For each field, the highest of its thresholds that is shown to be met. */
  readonly atLeast: Readonly<Record<string, string | number>>;
  /** JSON Pointers to the lists and maps of which some items may be withheld. */
  readonly abridged: readonly string[];
  /** The same, and the objects of which some fields may be withheld. What any other lacks is absent. */
  readonly gaps: readonly string[];
}

const VALIDITY_CLAIMS = [
  "iss",
  "aud",
  "exp",
  "nbf",
  "cnf",
  "status",
  "credentialStatus",
  "revocationListUrl",
];

/** Opens a token's disclosures. In what it gives, the credential is under `vc` whichever form the token has. */
export async function openCredential({ definition, wrapped }: Token, sdJwt: SdJwt): Promise<Opened> {
  const opened = await openDisclosures(sdJwt);
  if (wrapped) return opened;
  const { body, claims } = splitPayload(opened.payload, definition, "presentation");
  return {
    ...opened,
    payload: Object.freeze({ ...claims, vc: body }),
    disclosureAt: (path) => opened.disclosureAt(path[0] === "vc" ? path.slice(1) : path),
  };
}

/** Names what decides validity, and is not in the clear. What a holder could have withheld cannot be relied on. */
function listWithholdable(
  { definition, body: clear, wrapped }: Token,
  { payload: signed }: SdJwt["jws"],
  { payload, disclosureAt }: Opened,
): string[] {
  const claims = VALIDITY_CLAIMS.filter(
    (claim) => wrapped || claim in payload || !definition.fields.some(({ name }) => name === claim),
  ).filter((claim) => disclosureAt([claim]) || holdsDigests(signed[claim], claim !== "aud"));
  // Other issuers of W3C credentials let a holder withhold the ids of the credential and its subject.
  const { iss, nbf, exp } = definition.claims;
  const rules = wrapped
    ? definition
    : { ...definition, claims: { iss, nbf, exp }, defaultSubject: undefined };
  const isConcealed = ({ path, required }: NestedField): boolean =>
    disclosureAt(["vc", ...path]) !== undefined ||
    (required && isObject(readPath(clear, path.slice(0, -1))) && readPath(clear, path) === undefined);
  const fields = listFields(definition).filter(
    (field) =>
      isAlwaysClear(field, readPath(payload.vc, field.path), rules) &&
      (holdsDigests(readPath(clear, field.path), true) ||
        listOutwards(definition, field.name).some(isConcealed)),
  );
  return [...claims, ...fields.map(({ name }) => name)];
}

/** Returns the token with its disclosures in place. Call it only once the signature has held. */
export async function openPresentation(token: Token, sdJwt: SdJwt): Promise<Token> {
  const { definition, body: clear } = token;
  const opened = await openCredential(token, sdJwt);
  const { payload } = opened;
  const disclosed = isObject(payload.vc) ? payload.vc : {};
  const withholdable = listWithholdable(token, sdJwt.jws, opened);
  if (withholdable.length > 0) {
    throw new Rejection(
      "bad-disclosure",
      `What decides validity must be in the clear, and ${withholdable.join(", ")} is not.`,
    );
  }

  const facts = isObject(payload[FACTS]) ? payload[FACTS] : {};
  const atLeast = listFields(definition).flatMap(({ name, thresholds }) => {
    const bound = thresholds?.findLast((each) => facts[thresholdName(name, each)] === true);
    return bound === undefined ? [] : [[name, bound] as const];
  });
  const nesting = { parts: definition.fields };
  const found = findGaps(clear, nesting, opened);
  const gaps = found.map(({ pointer }) => pointer);
  const abridged = found.flatMap(({ pointer, hasItems }) => (hasItems ? pointer : [])).sort();
  const [body, view] = [separate(disclosed, nesting, false), separate(disclosed, nesting, true)];
  freeze([body, view, abridged], 0);
  return {
    ...token,
    body,
    claims: payload,
    shown: { view, facts, abridged, gaps, atLeast: Object.freeze(Object.fromEntries(atLeast)) },
  };
}

function holdsDigests(value: unknown, inArraysToo: boolean): boolean {
  if (typeof value !== "object" || value === null) return false;
  return (
    "_sd" in value ||
    (inArraysToo && "..." in value) ||
    Object.values(value).some((part) => holdsDigests(part, inArraysToo))
  );
}

/** Returns the disclosed fields alone, for the validator, or with their facts, for the caller. */
export function separate(object: JsonObject, nesting: Nesting, withFacts: boolean): JsonObject {
  const inner = (value: unknown, nested: Nesting | undefined): unknown => {
    if (!nested?.parts && !nested?.items) return value;
    if (Array.isArray(value)) return value.map((item) => inner(item, nested.items));
    return isObject(value) ? separate(value, nested, withFacts) : value;
  };
  const entries = Object.entries(object).flatMap(([key, value]): [string, unknown][] => {
    const cut = nesting.parts?.find(({ name, yearMonth }) => yearMonth && yearMonthName(name) === key);
    // A fact of the wrong form stays among the fields, where the validator refuses it.
    if (cut && typeof value === "string" && /^[0-9]{4}-(0[1-9]|1[0-2])$/.test(value)) {
      return withFacts && !Object.hasOwn(object, cut.name) ? [[cut.name, value]] : [];
    }
    if (isFact(nesting, key) && (typeof value === "boolean" || typeof value === "string"))
      return withFacts ? [[key, value]] : [];
    return [[key, inner(value, nestingAt(nesting, key))]];
  });
  return Object.fromEntries(entries);
}
