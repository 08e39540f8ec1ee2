import { listFields, locateValue, writePath } from "../definitions/fields.js";
import type { CredentialDefinition, NestedField } from "../runtime/definition.js";
import type { JsonObject } from "../runtime/values.js";
import { hasW3cForm } from "../tokens/w3c.js";
import { readRole } from "./roles.js";

/** What an issuer has decided about one credential. Times are RFC 3339, in UTC. */
export interface Assignment {
  readonly issuer: string;
  readonly id: string;
  readonly issuedAt: string;
  readonly expiresAt: string;
  /** The credential's entries in the issuer's lists, as Status List 2021 writes them. */
  readonly status: readonly JsonObject[];
  /** The same, as Bitstring Status List writes them. */
  readonly bitstringStatus: readonly JsonObject[];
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
function findFiller(field: NestedField, definition: CredentialDefinition): Filler | undefined {
  const { claims = {} } = definition;
  const { name, format, values } = field;
  const role = readRole(field);
  const fit = (time: string): string => (format === "date" ? time.slice(0, 10) : time);
  if (name === claims.exp) return ({ expiresAt }) => fit(expiresAt);
  if (name === claims.nbf || role === "issue-time") return ({ issuedAt }) => fit(issuedAt);
  // W3C wants a URL as the id.
  if (name === claims.jti)
    return ({ id }) => (hasW3cForm(definition) && format !== "uuid" ? `urn:uuid:${id}` : id);
  if (name === claims.iss) return ({ issuer }) => issuer;
  if (role === "status-entries") return ({ bitstringStatus }) => bitstringStatus;
  if (role === "issuer-confirmation") return () => true;
  // A team's own enum may be called `status` without being a list entry.
  return name === "status" && values ? undefined : FIXED_NAMES.get(name);
}

/** Gives the fields that an issuer can set. A credential that is never signed has none. */
function listIssuedFields(definition: CredentialDefinition): readonly NestedField[] {
  return definition.mediaType ? listFields(definition) : [];
}

/** Names the fields that the issuer sets, whatever a manifest says. A nested one is named by its path. */
export function listAssignedFields(definition: CredentialDefinition): string[] {
  return listIssuedFields(definition).flatMap((field) => (findFiller(field, definition) ? field.name : []));
}

/** Gives the required top-level fields whose value follows from the spec, which a manifest may leave out. */
export function collectConstants(definition: CredentialDefinition): JsonObject {
  return Object.fromEntries(
    listIssuedFields(definition).flatMap(({ name, path, required, values, demandedItems }) => {
      const value = values?.length === 1 ? values[0] : demandedItems;
      return required && path.length === 1 && value !== undefined ? [[name, value]] : [];
    }),
  );
}

/** Gives a credential without the fields that the issuer sets. An issuer that is an object loses only its `id`. */
export function stripAssigned(credential: JsonObject, definition: CredentialDefinition): JsonObject {
  return listAssignedFields(definition).reduce(
    (rest, name) => writePath(rest, locateValue(rest, name, definition), undefined),
    credential,
  );
}

/**
 * Completes a manifest with its constants and all that the issuer sets, but for what the key decides.
 *
 * @param assignment Without it, the fields that the issuer sets are left out, but not the objects that hold them.
 */
export function completeManifest(
  manifest: JsonObject,
  definition: CredentialDefinition,
  assignment?: Assignment,
): JsonObject {
  let credential = stripAssigned({ ...collectConstants(definition), ...manifest }, definition);
  for (const field of listIssuedFields(definition)) {
    const fill = findFiller(field, definition);
    if (!fill) continue;
    const path = locateValue(credential, field.name, definition);
    // The first write makes the objects on the way, even if there is no value to put in them.
    credential = writePath(writePath(credential, path, null), path, assignment && fill(assignment));
  }
  return credential;
}
