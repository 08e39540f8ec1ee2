import { LifecycleError } from "../errors.js";
import type { CredentialRecord, Reader, Writer } from "../store/store.js";
import { getCredential, judgeStatus, listWithDependants, summarise } from "./records.js";
import type { CredentialSummary, StatusChange } from "./types.js";

// Suspending or revoking twice changes nothing more, so a caller that lost the answer can simply ask again.

const isUnrevoked = ({ revokedAt }: CredentialRecord): boolean => revokedAt === null;

/** Suspends a credential, and those that depend on it. */
export async function suspend(writer: Writer, id: string, reason: string): Promise<StatusChange> {
  const target = await getUnrevoked(writer, id);
  const already = new Set(
    (await writer.listCredentials({ suspendedThrough: target.number })).map((each) => each.id),
  );
  const affected = (await listWithDependants(writer, target)).filter(
    (each) => isUnrevoked(each) && !already.has(each.id),
  );
  for (const each of affected) await writer.addSuspension(each, target);
  return logChange(writer, "suspend", target, affected, reason);
}

/** Lifts the suspensions that suspending a credential caused. */
export async function reinstate(writer: Writer, id: string, reason: string): Promise<StatusChange> {
  const target = await getUnrevoked(writer, id);
  // A revoked credential keeps its suspension, for a verifier whose copy of the revocation list is the older one.
  const affected = (await writer.listCredentials({ suspendedThrough: target.number })).filter(isUnrevoked);
  for (const each of affected) await writer.removeSuspension(each, target);
  if (affected.length > 0) return logChange(writer, "reinstate", target, affected, reason);

  if (judgeStatus(target, writer.now) === "superseded" && !target.suspended)
    throw new LifecycleError(
      "wrong-state",
      `${target.id} is superseded, and cannot be reinstated. Its holder uses the renewal, ${target.renewedBy}.`,
    );

  const causes = await writer.listCredentials({ suspending: target.number });
  const standing = causes.find(isUnrevoked);
  if (standing || causes.length === 0) {
    const state = standing ? `is suspended through ${standing.id}. Reinstate that one` : "is not suspended";
    throw new LifecycleError("wrong-state", `${target.id} ${state}.`);
  }
  // A store of format 1 can hold suspensions whose causes are revoked, and so can never be reinstated themselves.
  for (const cause of causes) {
    await writer.removeSuspension(target, cause);
    await writer.appendLog({
      action: "reinstate",
      credential: target.id,
      reason,
      details: { through: cause.id },
    });
  }
  return { affected: [summarise(await getCredential(writer, id), writer.now)] };
}

/** Revokes a credential for good, with those that depend on it. */
export async function revoke(writer: Writer, id: string, reason: string): Promise<StatusChange> {
  const target = await getCredential(writer, id);
  const reached = new Map((await listWithDependants(writer, target)).map((each) => [each.id, each]));
  // What a revoked credential has suspended could never be reinstated, so it goes too, wherever it has moved since.
  for (const { number, suspended } of reached.values()) {
    if (!suspended) continue;
    for (const each of await writer.listCredentials({ suspendedThrough: number })) reached.set(each.id, each);
  }
  const affected = [...reached.values()].filter(isUnrevoked);
  for (const each of affected) await writer.updateCredential(each, { revokedAt: writer.now });
  return logChange(writer, "revoke", target, affected, reason);
}

async function getUnrevoked(reader: Reader, id: string): Promise<CredentialRecord> {
  const target = await getCredential(reader, id);
  if (!isUnrevoked(target))
    throw new LifecycleError("wrong-state", `${target.id} is revoked, and that is final.`);
  return target;
}

async function logChange(
  writer: Writer,
  action: "suspend" | "reinstate" | "revoke",
  target: CredentialRecord,
  changed: readonly CredentialRecord[],
  reason: string,
): Promise<StatusChange> {
  const ids = changed.map(({ id }) => id).sort((a, b) => Number(b === target.id) - Number(a === target.id));
  const affected: CredentialSummary[] = [];
  for (const id of ids) {
    await writer.appendLog({
      action,
      credential: id,
      reason,
      details: id === target.id ? {} : { through: target.id },
    });
    affected.push(summarise(await getCredential(writer, id), writer.now));
  }
  return { affected };
}
