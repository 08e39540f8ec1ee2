import { type Place, W3C_MEDIA_TYPE } from "../model/places.js";
import type { Credential } from "../model/spec.js";
import type { ClaimName } from "../model/terms.js";
import {
  type Field,
  findField,
  findTimeFormat,
  listForms,
  type ObjectType,
  type Type,
} from "../model/types.js";
import { quoted } from "./diagnostics.js";
import { child, type Node, readWord, text } from "./nodes.js";
import { isBroken, resolvePath } from "./paths.js";
import type { Scope } from "./scope.js";

const CLAIMS = ["iss", "sub", "jti", "nbf", "exp"] as const;

/** The members that each claim stands for in W3C's data model, with those of its version 2.0 first. */
const W3C_MEMBERS: Readonly<Record<ClaimName, readonly string[]>> = {
  iss: ["issuer.id", "issuer"],
  sub: ["credentialSubject.id"],
  jti: ["id"],
  nbf: ["validFrom", "issuanceDate"],
  exp: ["validUntil", "expirationDate"],
};

/** Resolves the field that each JWT claim mirrors. A credential in W3C's form need not say. */
export function resolveClaims(
  root: Node,
  type: ObjectType,
  places: readonly Place<Field>[],
  scope: Scope,
): Credential["claims"] {
  const [node, mediaType] = [child(root, "claims"), child(root, "mediaType")];
  if (!node && mediaType && text(root, "mediaType") === W3C_MEDIA_TYPE) {
    const claims = inferClaims(places);
    const message = 'A W3C credential needs a public "issuer". Include the group VerifiableCredential.';
    return claims.iss ? claims : scope.reporter.error("missing-key", mediaType.at, message);
  }
  if (!mediaType !== !node) {
    const at = (mediaType ?? node ?? root).at;
    scope.reporter.error(
      "missing-key",
      at,
      'A credential that is signed needs both "mediaType" and "claims".',
    );
  }
  if (!node) return undefined;

  const claims: Partial<Record<ClaimName, string>> = {};
  for (const claim of CLAIMS) {
    const word = readWord(child(node, claim));
    if (!word) continue;
    const place = places.find(({ name }) => name === word.text);
    if (place ? isBroken(place.field.type) : !resolvePath(word, type, scope)) continue;
    if (!place || !suits(claim, place.field.type)) {
      const need = place
        ? `that holds ${isTime(claim) ? "a date or date-time" : "text"}`
        : "with a single path, which one inside a map or a union does not have";
      scope.reporter.error("type-mismatch", word.at, `The claim ${quoted(claim)} needs a field ${need}.`);
    }
    claims[claim] = word.text;
  }
  return claims;
}

/** Takes only public fields, since every token shows its claims. */
function inferClaims(places: readonly Place<Field>[]): Partial<Record<ClaimName, string>> {
  const usable = (claim: ClaimName, member: string): boolean =>
    places.some(
      ({ name, field, sensitivity }) =>
        name === member && sensitivity === "public" && suits(claim, field.type),
    );
  return Object.fromEntries(
    CLAIMS.flatMap((claim) => {
      const member = W3C_MEMBERS[claim].find((each) => usable(claim, each));
      return member === undefined ? [] : [[claim, member]];
    }),
  );
}

function isTime(claim: ClaimName): boolean {
  return claim === "nbf" || claim === "exp";
}

function suits(claim: ClaimName, type: Type): boolean {
  if (isTime(claim)) return findTimeFormat(type) !== undefined;
  const forms = listForms(type);
  // An issuer may be named by text, or by an object that has that text as its id.
  const mayBeObject = claim === "iss" && forms.some(({ kind }) => kind === "string");
  return forms.every(
    (form) => form.kind === "string" || (mayBeObject && form.kind === "object" && findField(form, "id")),
  );
}
