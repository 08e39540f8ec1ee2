import type { CredentialDefinition } from "@beltic/verify/validate";
import type { Action } from "../lifecycle/action.js";
import { type Changes, createChanges, getParts } from "../lifecycle/issuer.js";
import { loadKey, readSigningKey } from "../lifecycle/keyring.js";
import type { CredentialSummary, Issuer, LogEntry } from "../lifecycle/types.js";
import type { Reader, Store, Writer } from "../store/store.js";
import { checkManifest, type ManifestCheck } from "./check.js";
import { createDocumentReader, type Documents } from "./editions.js";
import { type CredentialSearch, type LogSearch, type Page, pageCredentials, pageLog } from "./pages.js";

/** A transaction that reads one state of the store. It must not start another, or call the issuer. */
export type ReadTransaction = Pick<
  Reader,
  "db" | "now" | "findCredential" | "listCredentials" | "readContents"
>;

/** A transaction that writes. It sees what others commit meanwhile, so lock first, and then read. */
export type Transaction = ReadTransaction & Pick<Writer, "lock" | "defer" | "appendLog">;

/** Who acts, and what commits with the action. A hook that throws undoes it all. Either may run again after a conflict. */
export interface Acting<Result> {
  /** The name for the log. */
  readonly actor?: string | undefined;
  /** Runs before the action takes any lock. */
  before?(transaction: Transaction): unknown;
  /** Runs with what the action is about to resolve to. */
  after?(transaction: Transaction, result: Result): unknown;
}

/** What a service needs of an issuer. Its calls run side by side, where an `Issuer`'s take turns. */
export interface Backend {
  readonly definitions: readonly CredentialDefinition[];
  read<Result>(work: (transaction: ReadTransaction) => Promise<Result>): Promise<Result>;
  /** Keeps all of the changes or none. `work` may run again after a deadlock, so it has no other effect. */
  write<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result>;
  /** Gives the actions, as someone's. `Result` is that of the one which is then called. */
  act<Result = unknown>(acting: Acting<Result>): Changes;
  /** Finds all that `issue` would find in a manifest. It signs and stores nothing, and needs no private key. */
  check(manifest: unknown, options?: { readonly type?: string | undefined }): Promise<ManifestCheck>;
  /** Throws what an issue would if this host cannot use the store, or load the key that signs. */
  checkHealth(): Promise<void>;
  /** Says whether a service has ever run on the store. It publishes each change by itself. */
  isServed(): Promise<boolean>;
  pageCredentials(search?: CredentialSearch): Promise<Page<CredentialSummary>>;
  pageLog(search?: LogSearch): Promise<Page<LogEntry>>;
  /** Gives what verifiers fetch. While nothing has changed, it costs one small query. */
  readDocuments(): Promise<Documents>;
}

/**
 * Gives the backend of an open issuer. Closing the issuer closes it.
 *
 * @example
 * ```ts
 * const backend = getBackend(await openIssuer({ store: "store" }));
 * await backend.act({ actor: "Compliance" }).revoke(id, "The key was stolen.");
 * ```
 */
export function getBackend(issuer: Issuer): Backend {
  const action: Action = { ...getParts(issuer), standAside: async (task) => task() };
  const { store, definitions } = action;
  return {
    definitions,
    read: store.read,
    write: store.write,
    act(acting) {
      const own = { ...action, store: joinWrites(store, acting) };
      return createChanges(own, (run) => run(own));
    },
    check: (manifest, { type } = {}) => checkManifest(manifest, type, action),
    async checkHealth() {
      // Reading the progress fails on a store that has moved.
      const [key] = await store.read((reader) =>
        Promise.all([readSigningKey(reader), reader.readProgress()]),
      );
      await loadKey(key, action);
    },
    isServed: () =>
      store.read(async ({ db }) => (await db.selectFrom("service").selectAll().execute()).length > 0),
    pageCredentials: (search = {}) => store.read((reader) => pageCredentials(reader, search, action)),
    pageLog: (search = {}) => store.read((reader) => pageLog(reader, search)),
    readDocuments: createDocumentReader(action),
  };
}

/** Puts the hooks round each write. Each of the actions commits exactly one, which gives its result. */
function joinWrites(store: Store, { actor, before, after }: Acting<unknown>): Store {
  return {
    ...store,
    write: (work) =>
      store.write(async (writer) => {
        await before?.(writer);
        const result = await work({ ...writer, appendLog: (entry) => writer.appendLog({ ...entry, actor }) });
        await after?.(writer, result);
        return result;
      }),
  };
}
