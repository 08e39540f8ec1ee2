import { type SqlBool, sql } from "kysely";
import type { Session } from "../database.js";
import type { CredentialRecord } from "../store.js";

/** Deletes each value of a credential that any table holds. */
export function eraseContents(session: Session, credential: CredentialRecord, now: number): void {
  const { db, defer } = session;
  const { number } = credential;
  defer(db.updateTable("credentials").set({ subject: null, erased_at: now }).where("number", "=", number));
  defer(db.deleteFrom("contents").where("credential", "=", number));
  eraseServiceCopies(session, credential);
}

function eraseServiceCopies({ db, defer }: Session, { id, line }: CredentialRecord): void {
  // An application that became a renewal holds the renewal's values, and is erased with that.
  const isItsApplication = sql<SqlBool>`(credential = ${id} or (renews = ${id} and credential is null))`;
  defer(db.updateTable("applications").set({ contents: null }).where(isItsApplication));
  defer(
    db
      .updateTable("answers")
      .set({ body: null })
      .where(sql<SqlBool>`body like ${`%${id}%`}`),
  );
  const applications = db.selectFrom("applications").select("id").where(isItsApplication).as("own");
  defer(
    db
      .updateTable("answers")
      .set({ body: null })
      .where(sql<SqlBool>`exists (select 1 from ${applications} where body like '%' || own.id || '%')`),
  );

  const inLine = db.selectFrom("credentials").select("id").where("line", "=", line);
  defer(
    db
      .updateTable("holders")
      .set({ email: null })
      .where("credential", "in", inLine)
      .where(({ not, exists }) => not(exists(inLine.where("erased_at", "is", null)))),
  );
}
