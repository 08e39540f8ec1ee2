import { existsSync } from "node:fs";
import { join } from "node:path";
import { OptionError } from "@beltic/core/errors";
import type { Jwk } from "@beltic/verify";
import { KeyError, StoreError } from "../errors.js";
import { chooseAlgorithm, readPrivateKey } from "../signing/key-objects.js";
import { generateKey, publicJwkOf } from "../signing/keys.js";
import { createSigner, type ExternalKey, isExternal, type SigningKey } from "../signing/signer.js";
import { listFolder, promoteFile, readIfPresent, removeFile, stagedPath, stageFile } from "../store/files.js";
import type { KeyRecord, Reader, Store, Writer } from "../store/store.js";
import type { Action } from "./action.js";
import type { KeySummary, NewKeyOptions } from "./types.js";

export function keyName(number: number): string {
  return `key-${number}`;
}

export function isSameKey(a: Jwk, b: Jwk): boolean {
  return a.crv === b.crv && a.x === b.x && a.y === b.y;
}

/** Summarises the store's keys, which must be given newest first. */
export function summariseKeys(keys: readonly KeyRecord[], did: string): KeySummary[] {
  return keys.map(({ number, retiredAt }, index) =>
    summariseKey(number, did, retiredAt !== null ? "retired" : index === 0 ? "signing" : "published"),
  );
}

export function summariseKey(number: number, did: string, status: KeySummary["status"]): KeySummary {
  return { name: keyName(number), kid: keyId(number, did), status };
}

export function keyId(number: number, did: string): string {
  return `${did}#${keyName(number)}`;
}

/** Reads the newest key, which is the one that signs. */
export async function readSigningKey(reader: Reader): Promise<KeyRecord> {
  const [newest] = await reader.listKeys();
  if (!newest) throw new StoreError("The store is damaged: it has no key.", { code: "store-damaged" });
  return newest;
}

/** A key of the store, with the means to sign. */
export interface LoadedKey {
  readonly number: number;
  readonly kid: string;
  readonly key: SigningKey;
}

/** Loads a key for an action, which stands aside while a callback signs: the callback may itself call the issuer. */
export async function loadKey(record: KeyRecord, { keyring, did, standAside }: Action): Promise<LoadedKey> {
  const key = await keyring.load(record);
  return {
    number: record.number,
    kid: keyId(record.number, did),
    key: isExternal(key) ? { publicKey: record.jwk, sign: (data) => standAside(() => key.sign(data)) } : key,
  };
}

/** The private halves of the issuer's keys, in files or behind callbacks. The store has the public halves. */
export class Keyring {
  readonly #external: ExternalKey[];
  /** The key that was last read from its file. */
  #loaded: { readonly jwk: Jwk; readonly key: SigningKey } | undefined;

  constructor(
    readonly folder: string | undefined,
    external: readonly ExternalKey[],
  ) {
    this.#external = [...external];
  }

  async load({ number, jwk }: KeyRecord): Promise<SigningKey> {
    const external = this.#external.find(({ publicKey }) => isSameKey(publicJwkOf(publicKey), jwk));
    if (external) return external;
    if (this.#loaded && isSameKey(this.#loaded.jwk, jwk)) return this.#loaded.key;
    const file = this.#locate(number);
    // Whoever added the key may not have moved it into place yet, or may do so between two of these looks.
    const key =
      (await readIfPresent(file)) ?? (await readIfPresent(stagedPath(file))) ?? (await readIfPresent(file));
    if (key === undefined) {
      throw new StoreError(
        `The store signs with ${keyName(number)}, and there is no ${file}. Copy it from the host that added the key, or from a backup.`,
        { code: "key-missing" },
      );
    }
    if (!holdsKey(key, jwk)) {
      throw new StoreError(`${file} is not the key that the store calls ${keyName(number)}.`, {
        code: "store-damaged",
      });
    }
    try {
      const privateKey = readPrivateKey(key);
      // Only a signature shows that the file's private half belongs to its public one.
      await createSigner(privateKey).sign(new Uint8Array());
      this.#loaded = { jwk, key: privateKey };
      return privateKey;
    } catch (error) {
      throw error instanceof KeyError ? new KeyError(`${file} cannot sign. ${error.message}`) : error;
    }
  }

  /**
   * Adds a key, and gives its number. The private half is staged on the disk before the store names it, so a crash
   * cannot lose it. Call `settle` after the transaction.
   */
  async add(writer: Writer, { key, algorithm }: NewKeyOptions): Promise<number> {
    const earlier = await writer.listKeys();
    const [newest] = earlier;
    const added = key ?? generateKey(algorithm ?? (newest && chooseAlgorithm(newest.jwk))).privateKey;
    const { jwk } = createSigner(added);
    if (algorithm && algorithm !== chooseAlgorithm(jwk))
      throw new KeyError(`The key is for ${chooseAlgorithm(jwk)}, not ${algorithm}.`);
    if (earlier.some((each) => isSameKey(each.jwk, jwk)))
      throw new KeyError("The store has had that key already. Give it a new one.");
    let number = (newest?.number ?? 0) + 1;
    // A file that the store does not know, as after a restore, may be the only copy of a key that was published.
    // One that holds this very key was put there ahead of time, as it is for several hosts.
    while (this.folder && (await holdsAnother(this.#locate(number), jwk))) number += 1;
    if (isExternal(added)) this.#external.push(added);
    else if (!existsSync(this.#locate(number))) {
      const pem = readPrivateKey(added).export({ type: "pkcs8", format: "pem" });
      await stageFile(this.#locate(number), String(pem), { secret: true });
    }
    await writer.addKey(number, jwk);
    return number;
  }

  /** Moves into place each staged key that the store names, and deletes the others, which a crash left behind. */
  async settle(store: Store): Promise<void> {
    if ((await this.#listStaged()).length === 0) return;
    await store.writeWithFiles(async (writer) => {
      const keys = await writer.listKeys();
      for (const number of await this.#listStaged()) {
        const file = this.#locate(number);
        const key = keys.find((each) => each.number === number && each.retiredAt === null);
        const isNamed = key && holdsKey((await readIfPresent(stagedPath(file))) ?? "", key.jwk);
        await (isNamed ? promoteFile(file) : removeFile(stagedPath(file)));
      }
    });
  }

  /**
   * Deletes a private half, and never a file that holds anything else. Only the newest key signs, so losing an earlier
   * one harms nothing, whatever happens next.
   */
  async discard({ number, jwk }: KeyRecord): Promise<void> {
    if (this.folder === undefined) return;
    for (const file of [this.#locate(number), stagedPath(this.#locate(number))])
      if (!(await holdsAnother(file, jwk))) await removeFile(file);
  }

  async #listStaged(): Promise<number[]> {
    const names = this.folder === undefined ? [] : await listFolder(this.folder);
    return names.flatMap((name) => /^\.key-(\d+)\.pem\.tmp$/.exec(name)?.[1] ?? []).map(Number);
  }

  #locate(number: number): string {
    if (this.folder === undefined) throw describeMissingFolder();
    return join(this.folder, `${keyName(number)}.pem`);
  }
}

export function describeMissingFolder(): OptionError {
  return new OptionError(
    ["keys"],
    "must name the folder of private keys, since a PostgreSQL store holds none.",
  );
}

/** Says whether a file exists, and holds anything but this key. */
async function holdsAnother(file: string, jwk: Jwk): Promise<boolean> {
  const text = await readIfPresent(file);
  return text !== undefined && !holdsKey(text, jwk);
}

function holdsKey(text: string, jwk: Jwk): boolean {
  try {
    return isSameKey(publicJwkOf(text), jwk);
  } catch (error) {
    if (error instanceof KeyError) return false;
    throw error;
  }
}
