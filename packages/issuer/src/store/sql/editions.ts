import { sql } from "kysely";
import { parseStored, type Session } from "../database.js";
import type { Progress, ServedEdition } from "../store.js";

/**
 * No term of this sum ever falls. The log's last number would not do in its place, since PostgreSQL may commit an
 * entry after one with a higher number.
 */
const CHANGES = sql<number>`(select count(*) + sum(changes) from lists)
  + (select count(*) + count(retired_at) from keys) + bitstring_lists`;

/** Counts a change to the status of a credential in a list. */
export function countChange({ db, deferToCommit }: Session, list: number): void {
  deferToCommit(db.updateTable("lists").set({ changes: sql`changes + 1` }).where("number", "=", list));
}

export async function readProgress({ db }: Session): Promise<Progress> {
  const { total, name, changes, issued_at, stale_at } = await db
    .selectFrom("issuer")
    .leftJoin("edition", (join) => join.onTrue())
    .select([CHANGES.as("total"), "name", "changes", "issued_at", "stale_at"])
    .executeTakeFirstOrThrow();
  const edition =
    name === null
      ? undefined
      : { name, changes: Number(changes), issuedAt: Number(issued_at), staleAt: Number(stale_at) };
  return { changes: total, edition };
}

export async function readDocuments(session: Session): Promise<Map<string, string>> {
  const { documents } = await session.db.selectFrom("edition").select("documents").executeTakeFirstOrThrow();
  return new Map(parseStored<[string, string][]>(session, documents));
}

export function saveEdition(
  { db, defer }: Session,
  { name, changes, issuedAt, staleAt }: ServedEdition,
  documents: ReadonlyMap<string, string>,
): void {
  const row = {
    name,
    changes,
    issued_at: issuedAt,
    stale_at: staleAt,
    documents: JSON.stringify([...documents]),
  };
  defer(db.deleteFrom("edition"));
  defer(db.insertInto("edition").values(row));
}
