// W3C's credentials and proofs have their own members for when they hold and for who signed them. These count
// whether or not a spec mirrors them in a JWT claim.

import { extractDid } from "../keys/did.js";
import {
  asObject,
  type CredentialDefinition,
  type Finding,
  isObject,
  type JsonObject,
  parseInstant,
  valueAt,
} from "../runtime.js";

/** Whether a time starts or ends the validity. */
type Edge = "start" | "end";

/** The members that bound a credential's validity, in versions 1.1 and 2.0 of the data model. */
export const VALIDITY_MEMBERS: ReadonlyMap<string, Edge> = new Map([
  ["issuanceDate", "start"],
  ["validFrom", "start"],
  ["expirationDate", "end"],
  ["validUntil", "end"],
]);

const PROOF_VALIDITY_MEMBERS: ReadonlyMap<string, Edge> = new Map([
  ["created", "start"],
  ["expires", "end"],
]);

const SIGNER_MEMBERS = ["issuer", "iss", "verificationMethod"];
const PROOF_SIGNER_MEMBERS = ["verificationMethod", "creator"];

type Fields = CredentialDefinition["fields"];

export interface StatedTime {
  readonly edge: Edge;
  readonly path: string;
  /** `NaN` when it cannot be read. */
  readonly instant: number;
}

/**
 * Finds the times between which a document and its proofs say that they hold.
 *
 * @param fields Those of its spec. One that holds no date has a meaning of the spec's own, and is passed over.
 */
export function findStatedTimes(document: JsonObject, fields: Fields): StatedTime[] {
  const times: StatedTime[] = [];
  addTimes(times, document, VALIDITY_MEMBERS, "", fields);
  for (const { at, proof } of listProofs(document)) addTimes(times, proof, PROOF_VALIDITY_MEMBERS, at, []);
  return times;
}

function addTimes(
  times: StatedTime[],
  holder: JsonObject,
  members: typeof VALIDITY_MEMBERS,
  at: string,
  own: Fields,
): void {
  members.forEach((edge, name) => {
    const value = valueAt(holder, name);
    if (value == null) return;
    const instant = readInstant(value);
    if (!Number.isNaN(instant) || !declares(own, name)) times.push({ edge, path: `${at}/${name}`, instant });
  });
}

/** Reads a time, and takes one with no offset as UTC, as Data Integrity does. */
function readInstant(value: unknown): number {
  const instant = parseInstant(value);
  return Number.isNaN(instant) && typeof value === "string" ? parseInstant(`${value}Z`) : instant;
}

/**
 * Returns a finding for each member of a document, or of its proofs, that names a signer other than `issuer`.
 *
 * @param fields Those of its spec. One that holds no DID has a meaning of the spec's own, and is passed over.
 */
export function findOtherSigners(document: JsonObject, issuer: unknown, fields: Fields): Finding[] {
  const findings: Finding[] = [];
  const collect = (holder: JsonObject, members: readonly string[], at: string, own: Fields): void => {
    for (const name of members) {
      const value = valueAt(holder, name);
      if (value === undefined) continue;
      const ids = isObject(value) ? [value.id, value.controller] : [value];
      if (ids.some((id) => isOtherSigner(id, issuer, own, name))) {
        const message = `${at ? "The proof's" : "The credential's"} ${name} names a signer other than the issuer.`;
        findings.push({ code: "claim-mismatch", path: `${at}/${name}`, message });
      }
    }
  };
  collect(document, SIGNER_MEMBERS, "", fields);
  for (const { at, proof } of listProofs(document)) collect(proof, PROOF_SIGNER_MEMBERS, at, []);
  return findings;
}

function isOtherSigner(id: unknown, issuer: unknown, own: Fields, name: string): boolean {
  if (typeof id !== "string") return false;
  return id.startsWith("did:")
    ? extractDid(id) !== issuer
    : /^(?:https?|urn):/i.test(id) && !declares(own, name);
}

/** Lists a document's proofs, each with the pointer to it. */
function listProofs({ proof }: JsonObject): { readonly at: string; readonly proof: JsonObject }[] {
  if (Array.isArray(proof))
    return proof.map((each, index) => ({ at: `/proof/${index}`, proof: asObject(each) }));
  return isObject(proof) ? [{ at: "/proof", proof }] : [];
}

function declares(fields: Fields, name: string): boolean {
  return fields.some((field) => field.name === name);
}
