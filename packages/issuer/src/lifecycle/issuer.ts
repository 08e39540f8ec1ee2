import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { signedDefinitions } from "@beltic/verify/internal";
import { StoreError } from "../errors.js";
import { isExternal } from "../signer.js";
import { contentsOf, find, summaryOf } from "../store/credentials.js";
import { Database } from "../store/database.js";
import { createUnlessPresent } from "../store/files.js";
import { addList } from "../store/indexes.js";
import { readLog, record } from "../store/log.js";
import type { Action } from "./action.js";
import { issue } from "./issue.js";
import { Keyring, summarise } from "./keyring.js";
import { list } from "./list.js";
import { check, type Given } from "./options.js";
import { publish } from "./publish.js";
import { renew } from "./renew.js";
import { resignEarlier, retireKey, rotateKey } from "./rotation.js";
import { reinstate, revoke, suspend } from "./status.js";
import type { InitOptions, Issuer, OpenOptions } from "./types.js";

const DATABASE_FILE = "issuer.db";

type Identity = Pick<Issuer, "did" | "url">;

/**
 * Makes a new store, with its first key.
 *
 * @throws {@link StoreError} when the folder holds an issuer already.
 *
 * @example
 * ```ts
 * const issuer = await initIssuer({ store: "store", did: "did:web:issuer.example", url: "https://issuer.example" });
 * const { token } = await issuer.issue(manifest);
 * await issuer.publish("public");
 * ```
 */
export async function initIssuer(options: InitOptions): Promise<Issuer> {
  check({ init: options });
  const { store, did, key, externalKeys = [] } = options;
  // SQLite would make the file readable by all, and it holds restricted values.
  await createUnlessPresent(join(store, DATABASE_FILE), "");
  await createUnlessPresent(join(store, ".gitignore"), `/${DATABASE_FILE}*\n/keys/\n`);
  const external = isExternal(key) ? [...externalKeys, key] : externalKeys;
  return connect({ ...options, externalKeys: external }, async (database, existing) => {
    if (existing) throw new StoreError(`${store} is the store of ${existing.did} already.`);
    const identity = { did, url: new URL(options.url).href.replace(/\/$/, "") };
    const now = clockOf(options);
    database.run("INSERT INTO issuer VALUES (1, ?, ?)", identity.did, identity.url);
    addList(database, now);
    const { name } = await new Keyring(database, store, did, []).add(options, now);
    record(database, now, { action: "init", details: { ...identity, key: name } });
    return identity;
  });
}

/**
 * Opens a store, and brings it to the newest format.
 *
 * @throws {@link StoreError} when there is none in the folder, or a later release wrote it.
 */
export async function openIssuer(options: OpenOptions): Promise<Issuer> {
  check({ open: options });
  const missing = new StoreError(
    `There is no issuer's store in ${options.store}. Make one with "beltic issuer init".`,
  );
  if (!existsSync(join(options.store, DATABASE_FILE))) throw missing;
  return connect(options, (_, existing) => existing ?? Promise.reject(missing));
}

async function connect(
  options: OpenOptions,
  identify: (database: Database, existing: Identity | undefined) => Identity | Promise<Identity>,
): Promise<Issuer> {
  const database = await Database.open(resolve(options.store, DATABASE_FILE));
  try {
    const identity = await database.transaction(() =>
      identify(database, database.first("SELECT did, url FROM issuer")),
    );
    return issuerOn(database, identity, options);
  } catch (error) {
    await database.close();
    throw error;
  }
}

function clockOf({ now = () => new Date() }: OpenOptions): number {
  const time = now();
  check({ now: time });
  return Math.floor(time.getTime() / 1000) * 1000;
}

function issuerOn(database: Database, { did, url }: Identity, options: OpenOptions): Issuer {
  const store = resolve(options.store);
  const definitions = signedDefinitions(options.credentials);
  const keyring = new Keyring(database, store, did, options.externalKeys ?? []);

  /** Checks each argument, then runs the action in a transaction. */
  async function act<Result>(
    given: Given,
    run: (action: Action) => Result | Promise<Result>,
  ): Promise<Result> {
    check(given);
    return database.transaction(() =>
      run({ database, keyring, did, url, store, definitions, now: clockOf(options) }),
    );
  }

  return {
    did,
    url,
    issue: (manifest, given = {}) => act({ issue: given }, (action) => issue(manifest, given, action)),
    renew: (id, given = {}) => act({ id, renew: given }, (action) => renew(id, given, action)),
    suspend: (id, reason) => act({ id, reason }, (action) => suspend(id, reason, action)),
    reinstate: (id, reason) => act({ id, reason }, (action) => reinstate(id, reason, action)),
    revoke: (id, reason) => act({ id, reason }, (action) => revoke(id, reason, action)),
    rotateKey: (given = {}) => act({ rotateKey: given }, (action) => rotateKey(given, action)),
    resign: () => act({}, resignEarlier),
    retireKey: (name) => act(name === undefined ? {} : { name }, (action) => retireKey(name, action)),
    publish: (folder, given = {}) =>
      act({ folder, publish: given }, (action) => publish(folder, given, action)),
    get: (id) =>
      act({ id }, ({ now }) => {
        const stored = find(database, id);
        return { ...summaryOf(stored, now), token: contentsOf(database, stored).token };
      }),
    list: (filter = {}) => act({ list: filter }, (action) => list(filter, action)),
    keys: () => act({}, () => keyring.all().map(summarise)),
    log: (filter = {}) =>
      act({ log: filter }, () => {
        // A mistyped id must not read as a credential with no history.
        if (filter.credential !== undefined) find(database, filter.credential);
        return readLog(database, filter);
      }),
    close: () => database.close(),
  };
}
