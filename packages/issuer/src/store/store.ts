import type { Jwk } from "@beltic/verify";
import type { CredentialStatus, LogEntry, LogFilter, TokenForm } from "../lifecycle/types.js";
import type { Fields } from "../signing/prepare.js";
import type { Extent, Session } from "./database.js";

// All that the lifecycle asks of a database. Times are milliseconds since 1970.

/** An issuer's records, which several processes may use at once. Failures are `StoreError`s. */
export interface Store {
  /** The store's name in messages. It never holds a password. */
  readonly name: string;
  /** Runs `work` on one consistent state. */
  read<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>;
  /**
   * Runs `work`, and keeps all of its changes or none. They are durable when this resolves. Until then, nobody else
   * changes the keys, or a developer that it has read, or that developer's agents. A store may run `work` again after
   * a deadlock, so it has no effect outside the transaction. It is short: nothing is signed inside it.
   */
  write<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result>;
  /** Writes as `write` does, for work that also changes files: it runs once, and never beside another write. */
  writeWithFiles<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** Rolls back a write whose grounds another has changed. Its action starts again. */
export class Overtaken extends Error {}

export interface Reader extends Pick<Session, "db"> {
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
  /** Reads a credential's fields and token, unless they were erased. */
  readContents(credential: CredentialRecord): Promise<Contents | undefined>;
  readLog(query: LogQuery): Promise<LogEntry[]>;
  /** Finds the last `publish` entry of the log, or the first whose lists have a given date. */
  findPublish(at?: number): Promise<LogEntry | undefined>;
  /** Gives the random name of the present state. Each log entry but a publish brings a new one. */
  readRevision(): Promise<string | undefined>;
  /** Says whether this store has ever been in the state with that name. */
  hasRevision(name: string): Promise<boolean>;
  /** Throws if the keys, the lists or the statuses are damaged, or a withdrawal that the log records is gone. */
  checkIntegrity(extent: Extent): Promise<void>;
  /** Finds the first time after `now` at which an overlap ends. */
  findNextOverlapEnd(now: number): Promise<number | undefined>;
  /** Gives a count that rises with each change to what verifiers are told, and the edition that is being served. */
  readProgress(): Promise<Progress>;
  /** Reads the documents of the edition that is being served, by URL. */
  readDocuments(): Promise<Map<string, string>>;
}

/** A change may fail only when the transaction commits, since the store need not wait for each one. */
export interface Writer extends Reader, Pick<Session, "lock" | "defer"> {
  saveIdentity(identity: Identity): Promise<void>;
  addKey(number: number, jwk: Jwk): Promise<void>;
  retireKey(number: number): Promise<void>;
  addStatusList(number: number): Promise<void>;
  /** Has every later publish write Bitstring Status Lists too. */
  startBitstringLists(): Promise<void>;
  /** Takes a drawn slot for good. The write fails with `Overtaken` when another must be drawn. */
  claimSlot(slot: DrawnSlot): Promise<void>;
  addCredential(credential: NewCredential, contents: Contents): Promise<void>;
  updateCredential(credential: CredentialRecord, changes: CredentialChanges): Promise<void>;
  saveContents(credential: CredentialRecord, contents: Contents): Promise<void>;
  /** Deletes a credential's fields and token, and each copy of them that the service keeps. */
  eraseContents(credential: CredentialRecord): Promise<void>;
  /** Suspends a credential until all its suspensions are lifted. The cause is the credential that someone suspended. */
  addSuspension(credential: CredentialRecord, cause: CredentialRecord): Promise<void>;
  removeSuspension(credential: CredentialRecord, cause: CredentialRecord): Promise<void>;
  /** Adds to the audit log. `details` holds names, codes and ids, never a value of a credential. */
  appendLog(entry: NewLogEntry): Promise<void>;
  saveEdition(edition: ServedEdition, documents: ReadonlyMap<string, string>): Promise<void>;
}

export type NewLogEntry = Omit<LogEntry, "number" | "at">;

/** The documents that every host of a service hands out, until the store changes. */
export interface ServedEdition {
  /** Random, so that it tells editions apart across a restore too. */
  readonly name: string;
  /** The store's count of changes when it was read. */
  readonly changes: number;
  readonly issuedAt: number;
  /** When time alone makes it wrong. */
  readonly staleAt: number;
}

export interface Progress {
  readonly changes: number;
  readonly edition: ServedEdition | undefined;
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
  /** The number of a list that its claim must make. */
  readonly newList: number | undefined;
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
  readonly erasedAt: number | null;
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

/** Asks for a page, newest first. */
export interface PageQuery {
  /** How many at the most. */
  readonly newest?: number;
  /** Those whose number is below this one. */
  readonly before?: number;
}

export interface LogQuery extends LogFilter, PageQuery {
  readonly action?: LogEntry["action"];
  readonly actor?: string;
}

export interface CredentialQuery extends PageQuery {
  readonly id?: string;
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
  readonly status?: { readonly name: CredentialStatus; readonly at: number };
  /** A part of the id or the subject, in either letter case. */
  readonly search?: string;
}
