import { randomBytes } from "node:crypto";
import { OptionError } from "@beltic/core/errors";
import { expecting, oneOf, plainObject, text } from "@beltic/core/options";
import type { Issuer } from "@beltic/issuer";
import { dateTime, getBackend, type ReadTransaction, type Tables } from "@beltic/issuer/internal";
import { type Caller, ROLES, type Role } from "./roles.js";
import { hashSecret, makeSecret } from "./secrets.js";

/**
 * An API key, without its secret.
 *
 * @example
 * ```ts
 * const standing: ApiKey[] = (await listApiKeys(issuer)).filter(({ revokedAt }) => !revokedAt);
 * ```
 */
export interface ApiKey {
  readonly id: string;
  /** Who holds it. The log records this name, and keys with one name share their applications and credentials. */
  readonly name: string;
  readonly role: Role;
  readonly createdAt: string;
  readonly revokedAt?: string;
}

const checkNewKey = plainObject(
  {
    role: oneOf(ROLES),
    name: expecting(
      "1 to 100 printable characters, with no space at either end",
      (value) =>
        typeof value === "string" && /^[^\p{C}\p{Zl}\p{Zp}]{1,100}$/u.test(value) && value === value.trim(),
    ),
  },
  ["role", "name"],
);

/**
 * Makes an API key. The store keeps only its hash, so this is the one time that `key` can be read.
 *
 * @example
 * ```ts
 * const { key } = await createApiKey(issuer, { role: "applicant", name: "Acme" });
 * await fetch(`${url}/v1/applications`, { headers: { authorization: `Bearer ${key}` } });
 * ```
 */
export async function createApiKey(
  issuer: Issuer,
  options: Pick<ApiKey, "role" | "name">,
): Promise<ApiKey & { readonly key: string }> {
  checkNewKey(options, []);
  const { name, role } = options;
  const id = randomBytes(6).toString("hex");
  // The id is part of the key, so that whoever finds a leaked key can tell which one to revoke.
  const key = `beltic_${id}_${makeSecret(32)}`;
  return getBackend(issuer).write(async (transaction) => {
    const { db, defer, now } = transaction;
    const row = { id, hash: hashSecret(key), name, role, created_at: now, revoked_at: null };
    defer(db.insertInto("api_keys").values(row));
    await transaction.appendLog({ action: "create-api-key", details: { id, role, name } });
    return { ...describeKey(row), key };
  });
}

/**
 * Lists the API keys, oldest first, with those that are revoked.
 *
 * @example
 * ```ts
 * for (const { id, role, name } of await listApiKeys(issuer)) console.log(id, role, name);
 * ```
 */
export async function listApiKeys(issuer: Issuer): Promise<ApiKey[]> {
  const rows = await getBackend(issuer).read(({ db }) =>
    db.selectFrom("api_keys").selectAll().orderBy("created_at").orderBy("id").execute(),
  );
  return rows.map(describeKey);
}

/**
 * Revokes an API key, so that every host refuses its next request. Revoking it twice changes nothing more.
 *
 * @throws `OptionError` when no key has that id.
 *
 * @example
 * ```ts
 * await revokeApiKey(issuer, "3f2a9c01d4e7");
 * ```
 */
export async function revokeApiKey(issuer: Issuer, id: string): Promise<ApiKey> {
  text(id, ["id"]);
  return getBackend(issuer).write(async (transaction) => {
    const { db, defer, now } = transaction;
    await transaction.lock(`api-key:${id}`);
    const row = await db.selectFrom("api_keys").selectAll().where("id", "=", id).executeTakeFirst();
    if (!row)
      throw new OptionError(["id"], 'must be the id of an API key. "beltic issuer api-key list" shows them.');
    const revocation = { revoked_at: row.revoked_at ?? now };
    defer(db.updateTable("api_keys").set(revocation).where("id", "=", id));
    if (row.revoked_at === null)
      await transaction.appendLog({
        action: "revoke-api-key",
        details: { id, role: row.role, name: row.name },
      });
    return describeKey({ ...row, ...revocation });
  });
}

/** Finds who holds a key, unless it is unknown or revoked. */
export function findCaller({ db }: ReadTransaction, key: string): Promise<Caller | undefined> {
  return db
    .selectFrom("api_keys")
    .select(["id", "name", "role"])
    .where("hash", "=", hashSecret(key))
    .where("revoked_at", "is", null)
    .executeTakeFirst();
}

function describeKey({ id, name, role, created_at, revoked_at }: Tables["api_keys"]): ApiKey {
  return {
    id,
    name,
    role,
    createdAt: dateTime(created_at),
    ...(revoked_at !== null && { revokedAt: dateTime(revoked_at) }),
  };
}
