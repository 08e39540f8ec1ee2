import type { Session } from "../database.js";
import type { CredentialRecord } from "../store.js";

/** Deletes each value of a credential that any table holds. */
export function eraseContents({ db, defer }: Session, { number }: CredentialRecord, now: number): void {
  defer(db.updateTable("credentials").set({ subject: null, erased_at: now }).where("number", "=", number));
  defer(db.deleteFrom("contents").where("credential", "=", number));
}
