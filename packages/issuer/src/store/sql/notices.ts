import { sql } from "kysely";
import type { Session } from "../database.js";
import type { NewLogEntry } from "../store.js";

const NOTIFIED: ReadonlySet<NewLogEntry["action"]> = new Set([
  "issue",
  "renew",
  "resign",
  "suspend",
  "reinstate",
  "revoke",
]);

/** Puts word of an action in the outbox, from which the service sends it. A store that was never served keeps none. */
export function queueNotice({ db, defer }: Session, entry: NewLogEntry, at: number): void {
  const { action, credential, reason = null, details } = entry;
  // A renewal is logged under the old credential too.
  if (!NOTIFIED.has(action) || "renewedBy" in details) return;
  const time = sql`cast(${at} as bigint)`;
  const query = sql`insert into outbox (kind, about, cause, reason, created_at, due_at)
    select ${action}, ${credential}, ${details.through ?? null}, ${reason}, ${time}, ${time} from service`;
  defer({ compile: () => query.compile(db) });
}
