import { listFields } from "@beltic/core/definitions";
import { type Assignment, listAssignedFields } from "@beltic/core/manifests";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { LifecycleError } from "../errors.js";
import { dateTime } from "../signing/time.js";
import type { Identity, Slot } from "../store/store.js";
import { type ListFormat, legacyListUrl, listUrl, PURPOSES } from "./urls.js";

interface Allotment {
  readonly id: string;
  readonly slot: Slot;
  readonly now: number;
  readonly expiresAt: number;
}

/**
 * Works out what the issuer writes in a new credential.
 *
 * @throws {@link LifecycleError} when the credential has no field through which it could be revoked.
 */
export function assign(
  definition: CredentialDefinition,
  { id, slot, now, expiresAt }: Allotment,
  identity: Identity,
): Assignment {
  const { claims = {}, name } = definition;
  const assigned = listAssignedFields(definition);
  if (
    !takesBitstringEntries(definition) &&
    !assigned.includes("status") &&
    !(assigned.includes("revocationListUrl") && claims.jti)
  ) {
    throw new LifecycleError(
      "not-revocable",
      `A credential of the type ${name} could never be revoked. Give its spec a status field, a list with the role status-entries, or a revocationListUrl and a jti claim.`,
    );
  }
  const listEntries = (format: ListFormat) =>
    PURPOSES.map((purpose) => ({
      id: `${listUrl(identity, format, purpose, slot.list)}#${slot.index}`,
      type: `${format}Entry`,
      statusPurpose: purpose,
      statusListIndex: String(slot.index),
      statusListCredential: listUrl(identity, format, purpose, slot.list),
    }));
  return {
    issuer: identity.did,
    id,
    issuedAt: dateTime(now),
    expiresAt: dateTime(expiresAt),
    status: listEntries("StatusList2021"),
    bitstringStatus: listEntries("BitstringStatusList"),
    revocationListUrl: legacyListUrl(identity),
  };
}

/** Whether a credential points to the issuer's Bitstring Status Lists. */
export function takesBitstringEntries(definition: CredentialDefinition): boolean {
  return listFields(definition).some(({ role }) => role === "status-entries");
}
