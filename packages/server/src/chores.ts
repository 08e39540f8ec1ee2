import { setTimeout as sleep } from "node:timers/promises";
import type { Backend, Transaction } from "@beltic/issuer/internal";
import { describeFailure, type Log } from "./log.js";
import type { Mailer } from "./mail/outbox.js";
import { queueReminders } from "./mail/reminders.js";
import { DAY, MINUTE, SECOND } from "./time.js";

/** The most messages in a round, so that a backlog takes little from the requests. */
const MESSAGES_A_ROUND = 10;
const UPKEEP_EVERY = 10 * MINUTE;

/** Makes the function that does one round of what no request asks for: reminders, tidying and mail. */
export function createChores(backend: Backend, mailer: Mailer): (signal?: AbortSignal) => Promise<void> {
  let upkeepAt = 0;
  return async (signal) => {
    const now = await backend.read(async (transaction) => transaction.now);
    if (now >= upkeepAt) {
      await backend.write(async (transaction) => {
        await transaction.lock("upkeep");
        queueReminders(transaction);
        dropExpired(transaction);
      });
      upkeepAt = now + UPKEEP_EVERY;
    }
    for (let count = 0; count < MESSAGES_A_ROUND && !signal?.aborted; count++)
      if (!(await mailer.sendNext())) break;
  };
}

/** Does a round each second until the signal, and then finishes the message that is on its way. */
export async function repeatChores(
  round: (signal: AbortSignal) => Promise<void>,
  signal: AbortSignal,
  log: Log,
): Promise<void> {
  let lastCause: string | undefined;
  while (!signal.aborted) {
    const cause = await round(signal).then(() => undefined, describeFailure);
    // An outage is logged once.
    if (cause !== undefined && cause !== lastCause) log({ event: "failure", cause });
    lastCause = cause;
    await sleep(SECOND, undefined, { signal }).catch(() => undefined);
  }
}

function dropExpired({ db, defer, now }: Transaction): void {
  defer(db.deleteFrom("answers").where("created_at", "<", now - DAY));
  defer(db.deleteFrom("links").where("expires_at", "<=", now));
  defer(db.deleteFrom("sessions").where("expires_at", "<=", now));
  // A reminder's row is what keeps it from being sent again, so it outlasts the 16 days in which it can be due.
  defer(
    db
      .deleteFrom("outbox")
      .where("due_at", "is", null)
      .where("created_at", "<", now - 30 * DAY),
  );
  // A rejected application has no credential through which it could be erased.
  defer(
    db
      .updateTable("applications")
      .set({ contents: null })
      .where("status", "=", "rejected")
      .where("decided_at", "<", now - 90 * DAY)
      .where("contents", "is not", null),
  );
}
