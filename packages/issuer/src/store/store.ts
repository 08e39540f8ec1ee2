import type { Jwk } from "@beltic/verify";
import type { LogEntry, LogFilter, TokenForm } from "../lifecycle/types.js";
import type { Fields } from "../signing/prepare.js";

// All that the lifecycle asks of a database. Times are milliseconds since 1970.

/** An issuer's records, which several processes may use at once. Failures are `StoreError`s. */
export interface Store {
  /** Runs `work` on one consistent state. */
  read<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>;
  /**
   * Runs `work` as if no other transaction ran beside it, and keeps all of its changes or none. They are durable
   * when this resolves. A store may run `work` again after a conflict, so it has no effect outside the transaction.
   * It is short: nothing is signed inside it.
   */
  write<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result>;
  /** Writes as `write` does, for work that also changes files: it runs once, and never beside other such work. */
  writeWithFiles<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

export interface Reader {
  /** The transaction's time in whole seconds, as a token's claims are. It can be before an earlier transaction's. */
  readonly now: number;
  readIdentity(): Promise<Identity | undefined>;
  /** Lists the keys, newest first. */
  listKeys(): Promise<KeyRecord[]>;
  listStatusLists(): Promise<StatusListRecord[]>;
  /** Says whether a credential has ever pointed to a Bitstring Status List. */
  hasBitstringLists(): Promise<boolean>;
  /** Picks an unused place in the status lists at random. It stays unused until `claimSlot`. */
  drawSlot(): Promise<DrawnSlot>;
  /** Finds a credential by its id, in either letter case. */
  findCredential(id: string): Promise<CredentialRecord | undefined>;
  /** Lists the credentials that meet every given condition, oldest first. */
  listCredentials(query: CredentialQuery): Promise<CredentialRecord[]>;
  listTypes(): Promise<string[]>;
  readContents(credential: CredentialRecord): Promise<Contents>;
  readLog(filter: LogFilter): Promise<LogEntry[]>;
  /** Finds the last `publish` entry of the log, or the first whose lists have a given date. */
  findPublish(at?: number): Promise<LogEntry | undefined>;
  /** Gives the random name of the present state. Each log entry but a publish brings a new one. */
  readRevision(): Promise<string | undefined>;
  /** Says whether this store has ever been in the state with that name. */
  hasRevision(name: string): Promise<boolean>;
  /** Throws unless the records that decide what is published are whole. */
  checkIntegrity(): Promise<void>;
}

export interface Writer extends Reader {
  saveIdentity(identity: Identity): Promise<void>;
  addKey(number: number, jwk: Jwk): Promise<void>;
  retireKey(number: number): Promise<void>;
  addStatusList(): Promise<void>;
  /** Has every later publish write Bitstring Status Lists too. */
  startBitstringLists(): Promise<void>;
  /** Takes a drawn slot for good. It gives `false`, and changes nothing, when another must be drawn. */
  claimSlot(slot: DrawnSlot): Promise<boolean>;
  addCredential(credential: NewCredential, contents: Contents): Promise<CredentialRecord>;
  updateCredential(credential: CredentialRecord, changes: CredentialChanges): Promise<void>;
  saveContents(credential: CredentialRecord, contents: Contents): Promise<void>;
  /** Suspends a credential until all its suspensions are lifted. The cause is the credential that someone suspended. */
  addSuspension(credential: CredentialRecord, cause: CredentialRecord): Promise<void>;
  removeSuspension(credential: CredentialRecord, cause: CredentialRecord): Promise<void>;
  /** Adds to the audit log. `details` holds names, codes and ids, never a value of a credential. */
  appendLog(entry: Omit<LogEntry, "number" | "at">): Promise<void>;
}

export interface Identity {
  readonly did: string;
  /** With no slash at the end. */
  readonly url: string;
}

export interface KeyRecord {
  readonly number: number;
  readonly jwk: Jwk;
  readonly retiredAt: number | null;
}

/** A revocation list and a suspension list, in which a credential has the same index. */
export interface StatusListRecord {
  readonly number: number;
  readonly size: number;
  readonly createdAt: number;
}

/** A credential's place in the status lists. */
export interface Slot {
  readonly list: number;
  readonly index: number;
}

export interface DrawnSlot extends Slot {
  /** Where the index stood among the list's unused ones. */
  readonly position: number;
}

export interface CredentialRecord extends Slot {
  readonly number: number;
  readonly id: string;
  readonly type: string;
  readonly subject: string | null;
  /** The number of the first credential in its line of renewals. */
  readonly line: number;
  readonly renewedBy: string | null;
  readonly developer: string | null;
  /** The number of the key that signed its latest token. */
  readonly key: number;
  readonly issuedAt: number;
  readonly expiresAt: number;
  readonly overlapEndsAt: number | null;
  readonly revokedAt: number | null;
  /** Whether its overlap is known to have ended, whatever the clock says now. */
  readonly superseded: boolean;
  readonly suspended: boolean;
}

/** Without `line`, it starts a line of renewals. */
export type NewCredential = Slot &
  Pick<CredentialRecord, "id" | "type" | "subject" | "developer" | "key" | "issuedAt" | "expiresAt"> & {
    readonly line?: number;
  };

export type CredentialChanges = Partial<
  Pick<CredentialRecord, "key" | "developer" | "renewedBy" | "overlapEndsAt" | "revokedAt" | "superseded">
>;

export interface Contents {
  readonly body: Fields;
  readonly form: TokenForm;
  readonly token: string;
}

export interface CredentialQuery {
  readonly type?: string;
  readonly subject?: string;
  readonly line?: number;
  readonly slot?: Slot;
  /** The agents that name any credential in this line. */
  readonly developerLine?: number;
  readonly key?: number;
  readonly keyBefore?: number;
  /** Those that the credential with this number has suspended. */
  readonly suspendedThrough?: number;
  /** The causes of the suspensions of the credential with this number. */
  readonly suspending?: number;
  /** Those that are not renewed, and expire by this time. */
  readonly dueBy?: number;
  /** Those that are revoked, suspended or superseded, or whose overlap ends by this time. */
  readonly withdrawnBy?: number;
}
