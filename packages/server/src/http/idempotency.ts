import type { ReadTransaction, Tables } from "@beltic/issuer/internal";
import { hashSecret } from "../access/secrets.js";
import type { Call } from "../operations/operation.js";
import { Problem } from "../problem.js";

// An answer is stored in the transaction of its action, so there is never one without the other. Of two requests with
// one key, the second to commit breaks the table's primary key, and is rolled back whole.

type StoredAnswer = Pick<Tables["answers"], "request" | "body">;

export interface Answer {
  readonly body: string;
  readonly isReplayed: boolean;
}

/** Gives the name under which a request's answer is stored. Each API key has its own names. */
export function nameAnswer(apiKey: string, idempotencyKey: string): string {
  return hashSecret(apiKey, idempotencyKey);
}

export function checkIdempotencyKey(key: string): void {
  if (key.length >= 1 && key.length <= 255) return;
  throw new Problem("invalid-option", "The header Idempotency-Key must have 1 to 255 characters.");
}

export function findAnswer({ db }: ReadTransaction, name: string): Promise<StoredAnswer | undefined> {
  return db.selectFrom("answers").select(["request", "body"]).where("hash", "=", name).executeTakeFirst();
}

interface Attempt {
  readonly name: string;
  /** A hash of the request's path and body. */
  readonly request: string;
  /** What was stored under the name when the request arrived. */
  readonly stored: StoredAnswer | undefined;
}

/** Runs an operation, unless it has succeeded under this name before. A refusal changes nothing, and is not stored. */
export async function answerOnce(
  call: Call,
  { name, request, stored }: Attempt,
  run: (call: Call) => Promise<object>,
): Promise<Answer> {
  if (stored) return replay(stored, request);
  let body = "";
  const record: Call["record"] = ({ db, defer, now }, result) => {
    body = JSON.stringify(result);
    defer(db.insertInto("answers").values({ hash: name, request, body, created_at: now }));
  };
  try {
    await run({ ...call, record });
    return { body, isReplayed: false };
  } catch (error) {
    // Any refusal may be a twin's doing, as when it has renewed the credential a moment ago.
    const twin = await call.backend.read((transaction) => findAnswer(transaction, name));
    if (twin) return replay(twin, request);
    throw error;
  }
}

function replay({ request: first, body }: StoredAnswer, request: string): Answer {
  if (first !== request)
    throw new Problem(
      "idempotency-key-reused",
      "This Idempotency-Key was used for a request with another path or body.",
    );
  if (body === null)
    throw new Problem("erased", "This request was carried out before, and its answer has been erased since.");
  return { body, isReplayed: true };
}
