import { setTimeout as sleep } from "node:timers/promises";
import type { Backend } from "@beltic/issuer/internal";
import { SECOND } from "../time.js";

/** Several rounds of mail, which come each second. */
const PATIENCE = 5 * SECOND;
const PAUSE = 100;

/** Waits a little for the messages about a credential that no host has yet tried to send. */
export async function waitForMail(backend: Backend, credential: string): Promise<void> {
  for (let waited = 0; waited < PATIENCE; waited += PAUSE) {
    const untried = await backend.read(({ db, now }) =>
      db
        .selectFrom("outbox")
        .select("number")
        .where("due_at", "<=", now)
        .where("about", "=", credential)
        .where("attempts", "=", 0)
        .executeTakeFirst(),
    );
    if (!untried) return;
    await sleep(PAUSE);
  }
}
