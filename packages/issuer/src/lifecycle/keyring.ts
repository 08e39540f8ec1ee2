import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Jwk } from "@beltic/verify";
import { KeyError, StoreError } from "../errors.js";
import { algorithmOf, readPrivateKey } from "../key-objects.js";
import { generateKey, publicJwkOf } from "../keys.js";
import { type ExternalKey, isExternal, type SigningKey, signerOf } from "../signer.js";
import { keyName } from "../store/credentials.js";
import type { Database } from "../store/database.js";
import { onDisk, replaceFile } from "../store/files.js";
import type { KeySummary, NewKeyOptions } from "./types.js";

interface StoredKey extends KeySummary {
  readonly number: number;
  readonly jwk: Jwk;
}

const isSame = (a: Jwk, b: Jwk): boolean => a.crv === b.crv && a.x === b.x && a.y === b.y;

/** The issuer's keys: their public halves in the database, and their private ones in files or elsewhere. */
export class Keyring {
  readonly #external: ExternalKey[];

  constructor(
    private readonly database: Database,
    private readonly store: string,
    private readonly did: string,
    external: readonly ExternalKey[],
  ) {
    this.#external = [...external];
  }

  /** Newest first. */
  all(): StoredKey[] {
    const rows = this.database.all<{ number: number; jwk: string; retired_at: number | null }>(
      "SELECT * FROM keys ORDER BY number DESC",
    );
    return rows.map(({ number, jwk, retired_at }, index) => ({
      name: keyName(number),
      kid: `${this.did}#${keyName(number)}`,
      status: retired_at !== null ? "retired" : index === 0 ? "signing" : "published",
      number,
      jwk: JSON.parse(jwk),
    }));
  }

  /** The newest key, with the means to sign. */
  async signing(): Promise<StoredKey & { readonly key: SigningKey }> {
    const [newest] = this.all();
    if (!newest) throw new StoreError("The store has no key.");
    const external = this.#external.find(({ publicKey }) => isSame(publicJwkOf(publicKey), newest.jwk));
    if (external) return { ...newest, key: external };
    const file = this.#fileOf(newest.number);
    const key = await onDisk("read the signing key", file, () => readFile(file, "utf8"));
    if (!isSame(publicJwkOf(key), newest.jwk))
      throw new StoreError(`${file} is not the key that the store calls ${newest.name}.`);
    return { ...newest, key };
  }

  /** The private half is on the disk before the database names it, so a crash cannot leave a key that is lost. */
  async add({ key, algorithm }: NewKeyOptions, now: number): Promise<KeySummary> {
    const earlier = this.all();
    const [newest] = earlier;
    const added = key ?? generateKey(algorithm ?? (newest && algorithmOf(newest.jwk))).privateKey;
    const { jwk } = signerOf(added);
    if (algorithm && algorithm !== algorithmOf(jwk))
      throw new KeyError(`The key is for ${algorithmOf(jwk)}, not ${algorithm}.`);
    if (earlier.some((each) => isSame(each.jwk, jwk)))
      throw new KeyError("The store has had that key already. Give it a new one.");
    let number = (newest?.number ?? 0) + 1;
    // A file that the database does not know, as after a restore, may be the only copy of a key that was published.
    while (existsSync(this.#fileOf(number))) number += 1;
    if (isExternal(added)) this.#external.push(added);
    else {
      const pem = readPrivateKey(added).export({ type: "pkcs8", format: "pem" });
      await replaceFile(this.#fileOf(number), String(pem), { secret: true });
    }
    this.database.run(
      "INSERT INTO keys (number, jwk, created_at) VALUES (?, ?, ?)",
      number,
      JSON.stringify(jwk),
      now,
    );
    return { name: keyName(number), kid: `${this.did}#${keyName(number)}`, status: "signing" };
  }

  /** Only the newest key signs, so losing an earlier one's private half harms nothing, whatever happens next. */
  async retire({ number }: StoredKey, now: number): Promise<void> {
    this.database.run("UPDATE keys SET retired_at = ? WHERE number = ?", now, number);
    await onDisk("delete", this.#fileOf(number), () => rm(this.#fileOf(number), { force: true }));
  }

  #fileOf(number: number): string {
    return join(this.store, "keys", `${keyName(number)}.pem`);
  }
}

export function summarise({ name, kid, status }: KeySummary): KeySummary {
  return { name, kid, status };
}
