import { LifecycleError } from "../errors.js";
import { find, type Stored, select, summaryOf, withDependants } from "../store/credentials.js";
import { record } from "../store/log.js";
import type { Action } from "./action.js";
import type { StatusChange } from "./types.js";

// Suspending or revoking twice changes nothing more, so a caller that lost the answer can simply ask again.

export function suspend(id: string, reason: string, action: Action): StatusChange {
  const { database } = action;
  const target = unrevoked(id, action);
  const already = new Set(causedBy(target, action).map(({ number }) => number));
  const affected = withDependants(database, target).filter(
    ({ number, revoked_at }) => revoked_at === null && !already.has(number),
  );
  for (const { number } of affected)
    database.run("INSERT INTO suspensions VALUES (?, ?)", number, target.number);
  return logged("suspend", target, affected, reason, action);
}

export function reinstate(id: string, reason: string, action: Action): StatusChange {
  const target = unrevoked(id, action);
  const affected = causedBy(target, action).filter(({ revoked_at }) => revoked_at === null);
  if (affected.length === 0) {
    const [cause] = select(
      action.database,
      "number IN (SELECT cause FROM suspensions WHERE credential = ?)",
      target.number,
    );
    const message = cause
      ? `${target.id} is suspended through ${cause.id}. Reinstate that one.`
      : `${target.id} is not suspended.`;
    throw new LifecycleError("wrong-state", message);
  }
  // A revoked credential keeps its suspension, for a verifier whose copy of the revocation list is the older one.
  for (const { number } of affected)
    action.database.run("DELETE FROM suspensions WHERE credential = ? AND cause = ?", number, target.number);
  return logged("reinstate", target, affected, reason, action);
}

export function revoke(id: string, reason: string, action: Action): StatusChange {
  const { database, now } = action;
  const target = find(database, id);
  const affected = withDependants(database, target).filter(({ revoked_at }) => revoked_at === null);
  for (const { number } of affected)
    database.run("UPDATE credentials SET revoked_at = ? WHERE number = ?", now, number);
  return logged("revoke", target, affected, reason, action);
}

function unrevoked(id: string, { database }: Action): Stored {
  const target = find(database, id);
  if (target.revoked_at !== null)
    throw new LifecycleError("wrong-state", `${target.id} is revoked, and that is final.`);
  return target;
}

function causedBy({ number }: Stored, { database }: Action): Stored[] {
  return select(database, "number IN (SELECT credential FROM suspensions WHERE cause = ?)", number);
}

function logged(
  kind: "suspend" | "reinstate" | "revoke",
  target: Stored,
  affected: readonly Stored[],
  reason: string,
  { database, now }: Action,
): StatusChange {
  const ids = affected.map(({ id }) => id).sort((a, b) => Number(b === target.id) - Number(a === target.id));
  for (const id of ids)
    record(database, now, {
      action: kind,
      credential: id,
      reason,
      details: id === target.id ? {} : { through: target.id },
    });
  return { affected: ids.map((id) => summaryOf(find(database, id), now)) };
}
