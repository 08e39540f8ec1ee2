import { overallLevel, readPath } from "@beltic/core/definitions";
import { canonicalJson } from "@beltic/core/json";
import { type JsonObject, pointerStep, valueAt } from "@beltic/core/runtime";
import {
  type CredentialRecord,
  isLive,
  type ReadTransaction,
  readSubject,
  summarise,
} from "@beltic/issuer/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import { hasRole } from "../../access/roles.js";
import { readHolder } from "../holders.js";
import type { Call } from "../operation.js";
import { applyReview } from "./fields.js";
import type { Application } from "./records.js";

/** Adds `awaiting` to an application: all that would stop an approval with no findings, if it were sent now. */
export async function addAwaiting({ backend, caller }: Call, application: Application): Promise<Application> {
  const { type, status, renews, applicant, manifest: own, previousFindings = {} } = application;
  if (status !== "pending") return { ...application, awaiting: [] };
  const definition = backend.definitions.find(({ id }) => id === type);
  if (!own || !definition) return application;

  const manifest = applyReview(own, previousFindings, definition);
  const { errors, warnings } = await backend.check(manifest, { type });
  const fromStore = await backend.read(async (transaction) => {
    const old = renews === undefined ? undefined : await transaction.findCredential(renews);
    const obstacle = old && describeRenewalObstacle(old);
    return [
      ...(obstacle ? [{ code: "wrong-state", path: "", message: `${renews} ${obstacle}.` }] : []),
      // An applicant must not learn who else has a credential.
      ...(hasRole(caller, "reviewer")
        ? await checkSubject(transaction, applicant, manifest, definition)
        : []),
    ];
  });
  const awaiting = [...errors, ...warnings, ...checkChanges(application, manifest, definition), ...fromStore];
  return { ...application, awaiting };
}

/** Says why a credential cannot be renewed, in words that follow its id. */
export function describeRenewalObstacle(old: CredentialRecord): string | undefined {
  if (old.revokedAt !== null) return "is revoked";
  if (old.suspended) return "is suspended";
  return old.renewedBy === null ? undefined : `has been renewed already, by ${old.renewedBy}`;
}

/** Warns of each changed value of a renewal that would pass as checked on the strength of the old review. */
export function checkChanges(
  { changes = [], previousFindings = {} }: Application,
  manifest: JsonObject,
  definition: CredentialDefinition,
): Finding[] {
  const { assurance } = definition;
  function inheritsReview(keys: readonly string[]): boolean {
    if (!assurance) return Object.keys(previousFindings).length > 0;
    const readEntry = (body: JsonObject, name: string): unknown =>
      readPath(body, [...assurance.entries, name]);
    // A value's level is in its own entry, or else in that of the nearest field that holds it.
    const name = keys
      .map((_, index) => keys.slice(0, index + 1).join("."))
      .findLast((each) => readEntry(manifest, each) != null);
    const [before, after] = [previousFindings, manifest].map(
      (body) => (name && readEntry(body, name)) ?? null,
    );
    if (canonicalJson(before) !== canonicalJson(after)) return false;
    const level = valueAt(after, assurance.level) ?? overallLevel(manifest, definition);
    return level !== undefined && level !== assurance.levels[0];
  }
  const advice = assurance ? "give it a new assurance entry or accept this warning" : "accept this warning";
  return changes
    .filter(({ field, after }) => after !== undefined && inheritsReview(field.split(".")))
    .map(({ field }) => ({
      code: "changed-since-review",
      path: field.split(".").map(pointerStep).join(""),
      message: `${field} has changed since the last review, and would still count as checked. Check the new value, and then ${advice}.`,
    }));
}

/** Warns when a manifest's subject has an active or suspended credential that is not this applicant's. */
export async function checkSubject(
  transaction: ReadTransaction,
  applicant: string,
  manifest: JsonObject,
  definition: CredentialDefinition,
): Promise<Finding[]> {
  const subject = readSubject(manifest, definition);
  for (const record of subject === undefined ? [] : await transaction.listCredentials({ subject })) {
    if (!isLive(record, transaction.now)) continue;
    if ((await readHolder(transaction, record)).applicant === applicant) continue;
    const { id, status } = summarise(record, transaction.now);
    const message = `The subject already has the ${status} credential ${id}, which is not this applicant's. Check that the applicant speaks for the subject.`;
    return [{ code: "subject-has-credential", path: "", message }];
  }
  return [];
}
