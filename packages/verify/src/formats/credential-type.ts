import type { SignedDefinition } from "@beltic/core/definitions";
import { type JsonObject, parseInstant, valueAt } from "@beltic/core/runtime";
import { sdMediaType } from "@beltic/core/sd-jwt";
import { quote, Rejection } from "../results/rejection.js";
import { identifyCredential } from "./identify.js";

/** Where a signature states the credential's media type. */
type Form = "token" | "presentation" | "proof";

/** The types that are often met, and are no credential's own. */
const OTHER_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  [undefined, "The token has no typ, so it does not say which credential it holds."],
  [
    "application/jwt",
    "The token's typ is JWT, which fits any token and does not say which credential this is.",
  ],
  ["application/vc+jwt", "The token's typ is vc+jwt, which fits any W3C credential or status list."],
  ["application/dc+sd-jwt", "The token's typ is that of an IETF SD-JWT VC, which is another format."],
  ["application/kb+jwt", "The token's typ is kb+jwt, so it is only the key binding of a presentation."],
]);

/**
 * Finds the definitions that have a media type, which is in lower case. There are several for several major
 * versions.
 */
export function findDefinitions(
  mediaType: string | undefined,
  form: Form,
  definitions: readonly SignedDefinition[],
): SignedDefinition[] {
  const nameType = (definition: SignedDefinition, isPartial: boolean): string =>
    (isPartial ? sdMediaType(definition) : definition.mediaType).toLowerCase();
  const isPartial = form === "presentation";
  const found = definitions.filter((definition) => nameType(definition, isPartial) === mediaType);
  if (found.length > 0) return found;

  if (form !== "proof" && definitions.some((definition) => nameType(definition, !isPartial) === mediaType)) {
    throw unsupported(
      isPartial
        ? "The token's typ is that of a whole credential, which has no ~ and goes to verify."
        : "The token's typ is that of an SD-JWT, but its ~ and disclosures are missing. Give all of it to verifyPresentation.",
    );
  }
  const known = [...new Set(definitions.map((definition) => nameType(definition, isPartial)))].join(", ");
  const cause =
    (form !== "proof" && OTHER_TYPES.get(mediaType)) ||
    `The ${form === "proof" ? "proof's type" : "token's typ"}, ${quote(mediaType ?? "")}, is not that of a known credential. For one of your own, give its spec or its definition.`;
  throw unsupported(`${cause} The known types are ${known}.`);
}

/** Chooses the one candidate, or else the one that the body's fields point to. */
export function chooseDefinition(
  body: JsonObject,
  candidates: readonly SignedDefinition[],
): SignedDefinition {
  const [only, other] = candidates;
  if (only && !other) return only;
  const found = identifyCredential(body, candidates);
  const definition = candidates.find((candidate) => candidate === found.definition);
  if (!definition) throw unsupported(found.definition ? "The credential's type is unknown." : found.reason);
  return definition;
}

/**
 * Infers the definition of a bare credential whose proof states no type, unless it could have been signed as
 * another.
 */
export function inferDefinition(
  body: JsonObject,
  definitions: readonly SignedDefinition[],
  now: number,
): SignedDefinition {
  const hasProof = ({ fields }: SignedDefinition): boolean => fields.some(({ name }) => name === "proof");
  const definition = chooseDefinition(body, definitions);
  if (!hasProof(definition))
    throw unsupported(
      `The proof states no type, and the fields suggest ${definition.id}, which has no proof.`,
    );
  // An issuer judges a credential when it signs. One that has since broken a rule of its own type is still of it.
  const created = parseInstant(valueAt(body.proof, "created"));
  const asSigned = { now: new Date(Number.isNaN(created) ? now : created) };
  const rival = definitions.find(
    (other) => other.name !== definition.name && hasProof(other) && other.validate(body, asSigned).valid,
  );
  if (!rival) return definition;
  throw unsupported(
    `The proof states no type, and the credential could be ${definition.id} or ${rival.id}. Verify its token.`,
  );
}

function unsupported(message: string): Rejection {
  return new Rejection("unsupported-type", message);
}
