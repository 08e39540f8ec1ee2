import { sql, type Transaction } from "@beltic/issuer/internal";
import { DAY } from "../time.js";

/** The days before its expiry on which a holder is reminded, and those on which the next reminder takes over. */
const REMINDERS = [
  [30, 14],
  [14, 7],
  [7, 0],
] as const;

/** Puts each reminder that is due in the outbox, once. One that was due on the day of issue is left out. */
export function queueReminders({ db, defer, now }: Transaction): void {
  for (const [days, next] of REMINDERS) {
    const name = sql<string>`${sql.lit(`remind-${days}-`)} || credentials.id`;
    const time = sql<number>`cast(${now} as bigint)`;
    const due = db
      .selectFrom("credentials")
      .select([name.as("name"), sql.lit("remind").as("kind"), "id", time.as("created_at"), time.as("due_at")])
      .where("expires_at", ">", now + next * DAY)
      .where("expires_at", "<=", now + days * DAY)
      .where(sql`expires_at - issued_at`, ">", days * DAY)
      .where("renewed_by", "is", null)
      .where("revoked_at", "is", null)
      .where(({ not, exists, selectFrom }) =>
        not(exists(selectFrom("outbox").select("name").where("name", "=", name))),
      );
    defer(db.insertInto("outbox").columns(["name", "kind", "about", "created_at", "due_at"]).expression(due));
  }
}
