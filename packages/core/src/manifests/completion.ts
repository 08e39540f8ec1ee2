import type { CredentialDefinition, FieldSummary } from "../runtime/definition.js";
import type { JsonObject } from "../runtime/values.js";
import { readRole } from "./roles.js";

/** What an issuer has decided about one credential. Times are RFC 3339, in UTC. */
export interface Assignment {
  readonly issuer: string;
  readonly id: string;
  readonly issuedAt: string;
  readonly expiresAt: string;
  /** The credential's entries in the issuer's status lists. */
  readonly status: readonly JsonObject[];
  readonly revocationListUrl: string;
}

/** Gives the value that the issuer writes in a field. */
type Filler = (assignment: Assignment) => unknown;

/** The names that the token's formats fix. The signer fills the first two, since the key decides them. */
const FIXED_NAMES: ReadonlyMap<string, Filler> = new Map<string, Filler>([
  ["verificationMethod", () => undefined],
  ["proof", () => undefined],
  ["credentialStatus", () => "active"],
  ["status", ({ status }) => status],
  ["revocationListUrl", ({ revocationListUrl }) => revocationListUrl],
]);

/** Finds how the issuer fills a field, or `undefined` if that is left to the manifest. */
function findFiller(field: FieldSummary, { claims = {} }: CredentialDefinition): Filler | undefined {
  const { name, format, values } = field;
  const role = readRole(field);
  const fit = (time: string): string => (format === "date" ? time.slice(0, 10) : time);
  if (name === claims.exp) return ({ expiresAt }) => fit(expiresAt);
  if (name === claims.nbf || role === "issue-time") return ({ issuedAt }) => fit(issuedAt);
  if (name === claims.jti) return ({ id }) => id;
  if (name === claims.iss) return ({ issuer }) => issuer;
  if (role === "issuer-confirmation") return () => true;
  // A team's own enum may be called `status` without being a list entry.
  return name === "status" && values ? undefined : FIXED_NAMES.get(name);
}

/** Gives the fields that an issuer can set. A credential that is never signed has none. */
function listIssuedFields({ mediaType, fields }: CredentialDefinition): readonly FieldSummary[] {
  return mediaType ? fields : [];
}

/** Names the fields that the issuer sets, whatever a manifest says. */
export function listAssignedFields(definition: CredentialDefinition): string[] {
  return listIssuedFields(definition).flatMap((field) => (findFiller(field, definition) ? field.name : []));
}

/** Gives the required fields that have one possible value, which a manifest may leave out. */
export function collectConstants(definition: CredentialDefinition): JsonObject {
  return Object.fromEntries(
    listIssuedFields(definition).flatMap(({ name, required, values }) =>
      required && values?.length === 1 ? [[name, values[0]]] : [],
    ),
  );
}

/** Gives a credential without the fields that the issuer sets. */
export function stripAssigned(credential: JsonObject, definition: CredentialDefinition): JsonObject {
  const assigned = listAssignedFields(definition);
  return Object.fromEntries(Object.entries(credential).filter(([name]) => !assigned.includes(name)));
}

/**
 * Completes a manifest with its constants and all that the issuer sets, but for what the key decides.
 *
 * @param assignment Without it, the fields that the issuer sets are left out.
 */
export function completeManifest(
  manifest: JsonObject,
  definition: CredentialDefinition,
  assignment?: Assignment,
): JsonObject {
  const own = stripAssigned({ ...collectConstants(definition), ...manifest }, definition);
  const assigned = listIssuedFields(definition).flatMap((field) => {
    const value = assignment && findFiller(field, definition)?.(assignment);
    return value === undefined ? [] : [[field.name, value]];
  });
  return { ...own, ...Object.fromEntries(assigned) };
}
