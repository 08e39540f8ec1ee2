import { randomUUID } from "node:crypto";
import { type SqlBool, sql } from "kysely";
import type { LogEntry } from "../../lifecycle/types.js";
import { parseStored, type Session } from "../database.js";
import type { LogQuery, NewLogEntry } from "../store.js";
import { queueNotice } from "./notices.js";

export function appendLog(session: Session, { details, ...entry }: NewLogEntry, at: number): void {
  const { db, defer } = session;
  defer(db.insertInto("log").values({ ...entry, at, details: JSON.stringify(details) }));
  if (entry.action !== "publish") defer(db.insertInto("revisions").values({ name: randomUUID() }));
  queueNotice(session, { ...entry, details }, at);
}

export async function readLog(
  session: Session,
  { credential, action, actor, since, before, newest }: LogQuery,
): Promise<LogEntry[]> {
  let query = session.db
    .selectFrom("log")
    .select(["number", "at", "action", "credential", "actor", "reason", "details"]);
  if (credential !== undefined) query = query.where("credential", "=", credential.toLowerCase());
  // As a literal, it lets a prepared statement use an index on one action.
  if (action !== undefined) query = query.where("action", "=", sql.lit(action));
  if (action === "publish") query = query.where("credential", "is", null);
  if (actor !== undefined) query = query.where("actor", "=", actor);
  if (since !== undefined) query = query.where("at", ">=", since.getTime());
  if (before !== undefined) query = query.where("number", "<", before);
  query =
    newest === undefined ? query.orderBy("number") : query.orderBy("number", "desc").limit(sql.lit(newest));
  return (await query.execute()).map((row) => ({
    number: row.number,
    at: new Date(row.at).toISOString(),
    action: row.action,
    ...(row.credential !== null && { credential: row.credential }),
    ...(row.actor !== null && { actor: row.actor }),
    ...(row.reason !== null && { reason: row.reason }),
    details: parseStored(session, row.details),
  }));
}

/** Checks the tables against the log, which holds a second account of each withdrawal. */
export async function checkWithdrawals({ db, damage }: Session): Promise<void> {
  const logged = (action: LogEntry["action"]) => sql`count(*) filter (where action = ${sql.lit(action)})`;
  const lost = await db
    .selectFrom("log")
    .select([
      sql`${logged("revoke")} - (select count(revoked_at) from credentials)`.as("revocation"),
      sql`${logged("suspend")} - ${logged("reinstate")} - (select count(*) from suspensions)`.as(
        "suspension",
      ),
      sql`${logged("retire-key")} - (select count(retired_at) from keys)`.as("retirement"),
    ])
    .where(sql<SqlBool>`action in ('revoke', 'suspend', 'reinstate', 'retire-key')`)
    .executeTakeFirstOrThrow();
  for (const [kind, count] of Object.entries(lost))
    if (Number(count) > 0) throw damage(`it has lost a ${kind} that its log records`);
}
