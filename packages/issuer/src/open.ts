import { join, resolve } from "node:path";
import { listSignedDefinitions } from "@beltic/core/definitions";
import { credentials as builtIn } from "@beltic/verify/validate";
import { getIdentity, refuseIdentity } from "./lifecycle/identity.js";
import { createIssuer, takeKeyOptions } from "./lifecycle/issuer.js";
import { describeMissingFolder, Keyring, keyName } from "./lifecycle/keyring.js";
import { check } from "./lifecycle/options.js";
import type { InitOptions, Issuer, OpenOptions } from "./lifecycle/types.js";
import { isExternal } from "./signing/signer.js";
import { connect } from "./store/connect.js";
import { isUrl } from "./store/location.js";
import type { Identity, Store } from "./store/store.js";

/**
 * Makes a new store, with its first key.
 *
 * @throws `StoreError` when the folder or the database holds an issuer already.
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
  const identity = { did: options.did, url: new URL(options.url).href.replace(/\/$/, "") };
  const key = takeKeyOptions(options);
  if (isUrl(options.store) && options.keys === undefined && !isExternal(key.key))
    throw describeMissingFolder();
  return start(options, { create: true }, (store, keyring) =>
    store.writeWithFiles(async (writer) => {
      await refuseIdentity(writer, store.name);
      await writer.saveIdentity(identity);
      await writer.addStatusList(1);
      const number = await keyring.add(writer, key);
      await writer.appendLog({ action: "init", details: { ...identity, key: keyName(number) } });
      return identity;
    }),
  );
}

/**
 * Opens a store, and brings it to the newest format.
 *
 * @throws `StoreError` when there is none, it is damaged or cannot be reached, or a later release wrote it.
 *
 * @example
 * ```ts
 * const issuer = await openIssuer({ store: "postgres://beltic@db.internal/beltic", keys: "/etc/beltic/keys" });
 * ```
 */
export async function openIssuer(options: OpenOptions): Promise<Issuer> {
  check({ open: options });
  return start(options, { create: false }, (store) =>
    store.read((reader) => getIdentity(reader, store.name)),
  );
}

async function start(
  { store: location, keys, credentials, externalKeys = [], now }: OpenOptions,
  opening: { readonly create: boolean },
  identify: (store: Store, keyring: Keyring) => Promise<Identity>,
): Promise<Issuer> {
  const definitions = listSignedDefinitions(builtIn, credentials);
  const folder = keys ?? (isUrl(location) ? undefined : join(location, "keys"));
  const keyring = new Keyring(folder && resolve(folder), externalKeys);
  const secretPaths = [keyring.folder ?? [], isUrl(location) ? [] : resolve(location, "issuer.db")].flat();
  const database = await connect(location, "store", opening);
  const { createStore } = await import("./store/sql/store.js");
  const store = createStore(database, now && (() => readClock(now)));
  try {
    const identity = await identify(store, keyring);
    await keyring.settle(store);
    return createIssuer({ ...identity, store, keyring, secretPaths, definitions });
  } catch (error) {
    await store.close();
    throw error;
  }
}

function readClock(now: () => Date): number {
  const time = now();
  check({ now: time });
  return time.getTime();
}
