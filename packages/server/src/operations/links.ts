import { type Backend, summarise, type Transaction } from "@beltic/issuer/internal";
import { hashSecret, makeSecret } from "../access/secrets.js";
import { Problem } from "../problem.js";
import { DAY } from "../time.js";

const LINK_DAYS = 7;

/** Makes the secret of a link to a credential's token. It works more than once, since mail scanners open links. */
export function createLink(
  { db, defer, now }: Transaction,
  credential: string,
): { secret: string; expiresAt: number } {
  // Short enough for the link to fit on one line of a message.
  const [secret, expiresAt] = [makeSecret(16), now + LINK_DAYS * DAY];
  defer(db.insertInto("links").values({ hash: hashSecret(secret), credential, expires_at: expiresAt }));
  return { secret, expiresAt };
}

/** Gives the latest token of the credential that a link is for, while the link lasts and the credential is not revoked. */
export function openLink(backend: Backend, secret: string): Promise<{ id: string; token: string }> {
  return backend.read(async (transaction) => {
    const { db, now } = transaction;
    const link = await db
      .selectFrom("links")
      .select("credential")
      .where("hash", "=", hashSecret(secret))
      .where("expires_at", ">", now)
      .executeTakeFirst();
    const record = link && (await transaction.findCredential(link.credential));
    if (record && summarise(record, now).status !== "revoked") {
      const contents = await transaction.readContents(record);
      if (contents) return { id: record.id, token: contents.token };
    }
    const message = `This link is wrong or more than ${LINK_DAYS} days old, or its credential was withdrawn.`;
    throw new Problem("unknown-link", message);
  });
}
