import { type Backend, dateTime, type ReadTransaction, sql } from "@beltic/issuer/internal";
import type { Log } from "../log.js";
import { DAY, HOUR, MINUTE, SECOND } from "../time.js";
import { type Notice, type Sender, writeMessage } from "./messages.js";
import { describeSendFailure, isFinal, type Mail, type Send } from "./transport.js";

/** How long other hosts leave a message to the one that took it. It is far more than a mail server is waited for. */
const LEASE = 5 * MINUTE;
const FIRST_WAIT = 5 * SECOND;
const LONGEST_WAIT = HOUR;
/** How long a message is tried for. */
const PERSISTENCE = 3 * DAY;

/** Has every action on a store, the command's too, write to the outbox from now on. */
export function openOutbox(backend: Backend): Promise<void> {
  return backend.write(async ({ db, defer, now }) =>
    defer(
      db
        .insertInto("service")
        .values({ name: "service", since: now })
        .onConflict((conflict) => conflict.doNothing()),
    ),
  );
}

/** Sends the messages of the outbox, which other hosts may be doing too. */
export class Mailer {
  /** An outcome that the store could not take yet. Forgetting it would have the message sent again. */
  #unsaved: (() => Promise<void>) | undefined;

  constructor(
    private readonly sender: Sender,
    private readonly send: Send,
    private readonly log: Log,
  ) {}

  /** Deals with the message that has been due for longest. It says whether there was one. */
  async sendNext(): Promise<boolean> {
    await this.#save();
    const taken = await this.#take();
    if (!taken) return false;
    const { notice, mail, now } = taken;
    const { number, kind, about, attempts } = notice;
    if (mail === "no-address") this.log({ event: "mail", kind, id: about, outcome: "skipped", cause: mail });
    if (typeof mail !== "object") return true;

    let outcome: Notice["outcome"] = "sent";
    let cause: string | undefined;
    try {
      await this.send(mail);
    } catch (error) {
      const isOld = notice.attempts > 0 && now - notice.created_at >= PERSISTENCE;
      outcome = isFinal(error) || isOld ? "failed" : null;
      cause = describeSendFailure(error);
    }
    this.log({
      event: "mail",
      kind,
      id: about,
      attempt: attempts + 1,
      outcome: outcome ?? "deferred",
      cause,
    });
    const wait = Math.min(FIRST_WAIT * 2 ** attempts, LONGEST_WAIT);
    this.#unsaved = () =>
      this.sender.backend.write(async ({ db, defer, now }) =>
        defer(
          db
            .updateTable("outbox")
            .set({ outcome, due_at: outcome ? null : now + wait })
            .where("number", "=", number),
        ),
      );
    await this.#save();
    return true;
  }

  async #save(): Promise<void> {
    await this.#unsaved?.();
    this.#unsaved = undefined;
  }

  /** Takes a message from the other hosts. A link in it is committed before anyone can have it. */
  async #take(): Promise<{ notice: Notice; mail: Mail | "no-address" | undefined; now: number } | undefined> {
    const { backend } = this.sender;
    // Most looks find nothing, and a read holds up no writer.
    if (!(await backend.read(findDue))) return undefined;
    return backend.write(async (transaction) => {
      const { db, defer, now } = transaction;
      await transaction.lock("outbox");
      const notice = await findDue(transaction);
      if (!notice) return undefined;
      const { number, about, attempts, created_at } = notice;
      const message = await writeMessage(transaction, this.sender, notice);
      const isWritten = typeof message === "object";
      const changes = isWritten
        ? { due_at: now + LEASE, attempts: attempts + 1 }
        : { due_at: null, outcome: "skipped" as const };
      defer(db.updateTable("outbox").set(changes).where("number", "=", number));
      const id = `${dateTime(created_at).replace(/[-:]/g, "")}-${String(number).padStart(6, "0")}-${about}`;
      return { notice, mail: isWritten ? { ...message, id, date: new Date(created_at) } : message, now };
    });
  }
}

function findDue({ db, now }: ReadTransaction): Promise<Notice | undefined> {
  return db
    .selectFrom("outbox")
    .selectAll()
    .where("due_at", "<=", now)
    .orderBy("due_at")
    .orderBy("number")
    .limit(sql.lit(1))
    .executeTakeFirst();
}
