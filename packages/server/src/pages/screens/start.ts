import type { JsonObject } from "@beltic/core/runtime";
import { getContents } from "@beltic/issuer/internal";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { applyReview } from "../../operations/applications/fields.js";
import { describeRenewalObstacle } from "../../operations/applications/obstacles.js";
import { getApplication } from "../../operations/applications/read.js";
import type { Application } from "../../operations/applications/records.js";
import { getOwnCredential } from "../../operations/holders.js";
import { Problem } from "../../problem.js";
import { readOption, type Visit } from "../page.js";

/** Finds the answers that a form opens with: those of an earlier application, or of the credential to renew. */
export async function findStart(
  visit: Visit,
  definition: CredentialDefinition,
): Promise<{ start: JsonObject; renews?: string | undefined; earlier?: Application }> {
  const [from, renews] = [readOption(visit.query, "from"), readOption(visit.query, "renews")];
  if (from === undefined) return { start: renews ? (await readRenewable(visit, renews)).body : {}, renews };
  const earlier = await getApplication(visit, { id: from });
  return {
    start: applyReview(earlier.manifest ?? {}, earlier.claims ?? {}, definition),
    renews: earlier.renews,
    earlier,
  };
}

/** Reads a credential that the caller may apply to renew, so that no form is filled in for nothing. */
export function readRenewable(
  { backend, caller }: Visit,
  id: string,
): Promise<{ id: string; type: string; body: JsonObject }> {
  return backend.read(async (transaction) => {
    const record = await getOwnCredential(transaction, caller, id, "The credential to renew");
    const obstacle = describeRenewalObstacle(record);
    if (obstacle)
      throw new Problem("wrong-state", `${record.id} ${obstacle}, so you cannot apply for its renewal.`);
    return { id: record.id, type: record.type, body: (await getContents(transaction, record)).body };
  });
}
