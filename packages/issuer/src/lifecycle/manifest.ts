import { assignedFields, evaluationFaults, scoreOf } from "@beltic/verify/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import { LifecycleError } from "../errors.js";
import type { Fields } from "../signing/prepare.js";
import { dateTime } from "../signing/time.js";
import type { Identity, Slot } from "../store/store.js";
import { legacyListUrl, listUrl, PURPOSES } from "./urls.js";

/** Gives a credential without the fields that the issuer sets. */
export function stripAssigned(credential: Fields, definition: CredentialDefinition): Fields {
  const assigned = assignedFields(definition);
  return Object.fromEntries(Object.entries(credential).filter(([name]) => !assigned.includes(name)));
}

/** A manifest with each `{ attempts, successfulAttacks }` turned into its score, and a fault for each that cannot be. */
export function withScores(given: Fields): { manifest: Fields; faults: Finding[] } {
  const manifest = { ...given };
  const faults: Finding[] = [];
  for (const [name, value] of Object.entries(given)) {
    const evaluation: Fields = Object(value);
    if (!name.endsWith("Score") || !("attempts" in evaluation || "successfulAttacks" in evaluation)) continue;
    const own = evaluationFaults(name, evaluation);
    faults.push(...own);
    // A stand-in for a score that is at fault keeps validation from reporting it again.
    manifest[name] = own.length > 0 ? 0 : scoreOf(evaluation);
  }
  return { manifest, faults };
}

interface Assignment {
  readonly id: string;
  readonly slot: Slot;
  readonly now: number;
  readonly expiresAt: number;
}

/** A manifest with all that the issuer sets, but for what the key decides. */
export function complete(
  manifest: Fields,
  definition: CredentialDefinition,
  { id, slot, now, expiresAt }: Assignment,
  identity: Identity,
): Fields {
  const { claims = {}, fields, name } = definition;
  const assigned = assignedFields(definition);
  if (!assigned.includes("status") && !(assigned.includes("revocationListUrl") && claims.jti)) {
    throw new LifecycleError(
      "not-revocable",
      `A credential of the type ${name} could never be revoked. Give its spec a status field, or a revocationListUrl and a jti claim.`,
    );
  }
  const status = PURPOSES.map((purpose) => ({
    id: `${listUrl(identity, purpose, slot.list)}#${slot.index}`,
    type: "StatusList2021Entry",
    statusPurpose: purpose,
    statusListIndex: String(slot.index),
    statusListCredential: listUrl(identity, purpose, slot.list),
  }));
  // A spec may give these claims plain dates.
  const timeIn = (field: string | undefined, instant: number): [string | undefined, string] => [
    field,
    dateTime(instant).slice(
      0,
      fields.find((each) => each.name === field)?.format === "date" ? 10 : undefined,
    ),
  ];
  const values = new Map<string | undefined, unknown>([
    [claims.iss, identity.did],
    [claims.jti, id],
    timeIn(claims.nbf, now),
    timeIn(claims.exp, expiresAt),
    timeIn("lastUpdatedDate", now),
    ["credentialStatus", "active"],
    ["revocationListUrl", legacyListUrl(identity)],
    ["status", status],
    ["developerCredentialVerified", true],
  ]);
  const constants = fields.flatMap((field) =>
    field.required && field.values?.length === 1 ? [[field.name, field.values[0]]] : [],
  );
  return {
    ...Object.fromEntries(constants),
    ...manifest,
    ...Object.fromEntries(assigned.map((field) => [field, values.get(field)])),
  };
}
