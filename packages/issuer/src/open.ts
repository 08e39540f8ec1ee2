import { join, resolve } from "node:path";
import { listSignedDefinitions } from "@beltic/core/definitions";
import { credentials as builtIn } from "@beltic/verify/validate";
import { StoreError } from "./errors.js";
import { createIssuer, takeKeyOptions } from "./lifecycle/issuer.js";
import { Keyring, keyName } from "./lifecycle/keyring.js";
import { check } from "./lifecycle/options.js";
import type { InitOptions, Issuer, OpenOptions } from "./lifecycle/types.js";
import { createSqliteStore, describeAbsence, openSqliteStore } from "./store/sqlite.js";
import type { Identity, Store } from "./store/store.js";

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
  const folder = options.store;
  const identity = { did: options.did, url: new URL(options.url).href.replace(/\/$/, "") };
  const key = takeKeyOptions(options);
  return start(options, createSqliteStore, (store, keyring) =>
    store.writeWithFiles(async (writer) => {
      const existing = await writer.readIdentity();
      if (existing)
        throw new StoreError(`${folder} is the store of ${existing.did} already.`, { code: "store-exists" });
      await writer.saveIdentity(identity);
      await writer.addStatusList();
      const number = await keyring.add(writer, key);
      await writer.appendLog({ action: "init", details: { ...identity, key: keyName(number) } });
      return identity;
    }),
  );
}

/**
 * Opens a store, and brings it to the newest format.
 *
 * @throws {@link StoreError} when there is none in the folder, it is damaged, or a later release wrote it.
 */
export async function openIssuer(options: OpenOptions): Promise<Issuer> {
  check({ open: options });
  const folder = options.store;
  return start(options, openSqliteStore, async (store) => {
    const identity = await store.read((reader) => reader.readIdentity());
    if (!identity) throw describeAbsence(folder);
    return identity;
  });
}

async function start(
  { store: path, credentials, externalKeys = [], now = () => new Date() }: OpenOptions,
  connect: (folder: string, clock: () => number) => Promise<Store>,
  identify: (store: Store, keyring: Keyring) => Promise<Identity>,
): Promise<Issuer> {
  const folder = resolve(path);
  const definitions = listSignedDefinitions(builtIn, credentials);
  const keyring = new Keyring(join(folder, "keys"), externalKeys);
  const store = await connect(folder, () => {
    const time = now();
    check({ now: time });
    return Math.floor(time.getTime() / 1000) * 1000;
  });
  try {
    const identity = await identify(store, keyring);
    await keyring.settle(store);
    return createIssuer({ ...identity, store, keyring, definitions });
  } catch (error) {
    await store.close();
    throw error;
  }
}
