import { isDeepStrictEqual } from "node:util";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { StoreError } from "../errors.js";
import { type Identity, Overtaken, type Reader, type Store, type Writer } from "../store/store.js";
import type { Keyring } from "./keyring.js";

/** What an action works with. */
export interface Action extends Identity {
  readonly store: Store;
  readonly keyring: Keyring;
  /** The folder of the keys and the file of the database, where this host has them. */
  readonly secretPaths: readonly string[];
  readonly definitions: readonly CredentialDefinition[];
  /** Lets this process's later actions go ahead while `task` runs. */
  standAside<Result>(task: () => Result | Promise<Result>): Promise<Result>;
}

/** An action that signs. Signing may be slow, or may call the issuer again, so it happens between two transactions. */
interface SigningSteps<Basis, Signed, Result> {
  /**
   * Reads all that the signatures will rest on, as plain data. It throws when the action is not allowed.
   *
   * @param before What it read the first time, when it is reading again.
   */
  read(reader: Reader, now: number, before?: Basis): Promise<Basis>;
  sign(basis: Basis, now: number): Promise<Signed>;
  /** Says whether what was signed may still be committed. By default, the basis must not have changed at all. */
  holds?(before: Basis, after: Basis, attempt: number): boolean;
  /** Stores what was signed. */
  commit(writer: Writer, signed: Signed, now: number): Promise<Result>;
  readonly changesFiles?: boolean;
}

const MOST_ATTEMPTS = 100;

/** Reads, signs with no lock held, and commits if what was read still holds. Otherwise it starts again. */
export async function signThenCommit<Basis, Signed, Result>(
  store: Store,
  {
    read,
    sign,
    holds = (before, after) => isDeepStrictEqual(before, after),
    commit,
    changesFiles,
  }: SigningSteps<Basis, Signed, Result>,
): Promise<Result> {
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const { basis, now } = await store.read(async (reader) => ({
      basis: await read(reader, reader.now),
      now: reader.now,
    }));
    const stillHolds = async (reader: Reader): Promise<boolean> =>
      holds(basis, await read(reader, now, basis), attempt);
    let signed: Signed;
    try {
      signed = await sign(basis, now);
    } catch (error) {
      // The change itself may be the cause, as when the key was retired and its file is gone.
      if (await store.read(stillHolds)) throw error;
      continue;
    }
    try {
      return await store[changesFiles ? "writeWithFiles" : "write"](async (writer) => {
        if (!(await stillHolds(writer))) throw new Overtaken();
        return commit(writer, signed, now);
      });
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
    }
  }
  throw new StoreError(
    `The store changed while this was being signed, ${MOST_ATTEMPTS} times over. Try again.`,
    {
      code: "store-busy",
    },
  );
}
