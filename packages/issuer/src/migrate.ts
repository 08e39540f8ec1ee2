import { getIdentity, refuseIdentity } from "./lifecycle/identity.js";
import { check } from "./lifecycle/options.js";
import { connect } from "./store/connect.js";
import type { Database } from "./store/database.js";

/** The options of `migrateStore`. */
export interface MigrateOptions {
  /** The store to copy: a folder, or a `postgres://` URL. */
  readonly store: string;
  /** Where to copy it. It must hold no issuer. */
  readonly to: string;
}

/** What was copied. */
export interface Migration {
  readonly did: string;
  /** The new store's folder, or its URL without the password. */
  readonly to: string;
  readonly credentials: number;
  readonly logEntries: number;
}

/**
 * Copies a store into another database, all of it or none. The private keys stay where they are. The old store
 * can then be read and copied again, but refuses every change with the code `store-moved`.
 *
 * @throws `StoreError` with the code `store-exists` when the target holds an issuer.
 *
 * @example
 * ```ts
 * await migrateStore({ store: "issuer-store", to: "postgres://beltic@db.internal/beltic" });
 * ```
 */
export async function migrateStore(options: MigrateOptions): Promise<Migration> {
  check({ migrate: options });
  const { store, to } = options;
  const source = await connect(store, "store", { create: false });
  let target: Database | undefined;
  try {
    const [{ copyTables }, { markMove }, { createReader }] = await Promise.all([
      import("./store/sql/copy.js"),
      import("./store/sql/moves.js"),
      import("./store/sql/store.js"),
    ]);
    const { did } = await source.transaction("read", async (session) => {
      const reader = createReader(session, session.now);
      await reader.checkIntegrity("all");
      return getIdentity(reader, source.name);
    });
    target = await connect(to, "to", { create: true });
    const { name } = target;
    // Asked first with no lock, since the target may be the source under another name.
    await target.transaction("read", (into) => refuseIdentity(createReader(into, into.now), name));
    const { transaction } = target;
    const counts = await source.transaction("exclusive", (from) => {
      markMove(from, name);
      return transaction("exclusive", async (into) => {
        await refuseIdentity(createReader(into, into.now), name);
        const copied = await copyTables(from, into);
        markMove(into, null);
        return copied;
      });
    });
    return { did, to: name, credentials: counts.credentials, logEntries: counts.log };
  } finally {
    await Promise.all([source.close(), target?.close()]);
  }
}
