import type { CredentialDefinition, Finding, Jwk } from "@beltic/verify";
import type { KeyInput, SigningAlgorithm } from "../signing/keys.js";
import type { ExternalKey, SigningKey } from "../signing/signer.js";

/** The options of `openIssuer`. */
export interface OpenOptions {
  /** The folder with the SQLite database, or the `postgres://` URL of a PostgreSQL one. */
  readonly store: string;
  /** The folder with the private keys. Defaults to `keys/` in the store's folder. With PostgreSQL, signing needs it. */
  readonly keys?: string | undefined;
  /** Generated definitions to issue besides Beltic's. */
  readonly credentials?: readonly CredentialDefinition[] | undefined;
  /** Keys that stay elsewhere, such as in a KMS. Each is matched to the store's by its public key. */
  readonly externalKeys?: readonly ExternalKey[] | undefined;
  /** The clock. Defaults to the database's. */
  readonly now?: (() => Date) | undefined;
}

/** Says which key an issuer takes on. */
export interface NewKeyOptions {
  /** The key to take on. A private key is copied into the folder of keys. Without one, a key is made. */
  readonly key?: SigningKey | undefined;
  /** The algorithm of a key that is made. Defaults to that of the key before it, or to EdDSA. */
  readonly algorithm?: SigningAlgorithm | undefined;
}

/** The options of `initIssuer`. */
export interface InitOptions extends OpenOptions, NewKeyOptions {
  readonly did: string;
  /** The https URL under which the status lists will be served. */
  readonly url: string;
}

/** How a credential is signed. Renewing and re-signing keep it. */
export interface TokenForm {
  readonly sdJwt?: boolean | undefined;
  readonly audience?: string | readonly string[] | undefined;
  readonly holder?: Jwk | undefined;
}

/** The options of an issuer's `issue`. */
export interface IssueOptions extends Omit<TokenForm, "holder"> {
  /** The credential's id in its spec, such as `agent-v1`. Without it, the manifest's fields decide. */
  readonly type?: string | undefined;
  /** The holder's public key, for `cnf`. */
  readonly holder?: KeyInput | undefined;
  /** Issues a credential that has warnings. The log records their codes. */
  readonly acceptWarnings?: boolean | undefined;
  /** Shortens the validity. It cannot lengthen what the KYB tier allows. */
  readonly validDays?: number | undefined;
}

/** The options of an issuer's `renew`. */
export interface RenewOptions extends Omit<IssueOptions, "type"> {
  /** The whole new manifest. Without it, the old credential's fields are taken again, unless it has expired. */
  readonly manifest?: unknown;
  /** How long the old credential stays valid: 30 days, or until it expires for a developer that has agents. */
  readonly overlapDays?: number | undefined;
  /** Allows a manifest with another subject, or an agent's with another developer. A developer's agents move with it. */
  readonly newSubject?: boolean | undefined;
}

/** `superseded` is a renewed credential whose overlap has ended. Verifiers see it as suspended. */
export type CredentialStatus = "active" | "suspended" | "revoked" | "expired" | "superseded";

/** What the store says of a credential, without its fields or its token. */
export interface CredentialSummary {
  readonly id: string;
  readonly type: string;
  readonly status: CredentialStatus;
  readonly subject?: string;
  /** For an agent, the id of its developer's credential. */
  readonly developer?: string;
  /** The key that signed its latest token, such as `key-1`. */
  readonly key: string;
  readonly issuedAt: string;
  readonly expiresAt: string;
  readonly renewedBy?: string;
  readonly overlapEndsAt?: string;
  /** The nearest reminder that is due, in days, for a credential that has not been renewed. */
  readonly reminder?: 30 | 14 | 7;
  /** Set once its fields, its subject and its token have been erased. */
  readonly erased?: true;
}

/** A credential with its latest token. */
export interface StoredCredential extends CredentialSummary {
  readonly token: string;
}

/** A credential that has just been issued. */
export interface Issued extends StoredCredential {
  readonly warnings: readonly Finding[];
  /** Fields that the manifest gave, and in which the issuer put its own values. */
  readonly replaced: readonly string[];
  /** Whether its key or its status list has never been published. Verifiers reject it until they are. */
  readonly awaitsPublish: boolean;
}

/** The outcome of giving stored credentials new tokens. */
export interface Resigned {
  /** The credentials that have a new token, which their holders need. */
  readonly resigned: readonly StoredCredential[];
  /** Those that keep their old token, and why. */
  readonly skipped: readonly { readonly id: string; readonly cause: string }[];
}

/** For a developer, `resigned` are its agents, which now name the new credential. */
export interface Renewed extends Issued, Resigned {
  readonly previous: CredentialSummary;
  /** The fields whose values differ from the old credential's, and so need checking again. */
  readonly changed: readonly string[];
}

/** The credentials that a status change touched, as they are now. It takes effect once published. */
export interface StatusChange {
  readonly affected: readonly CredentialSummary[];
}

/** One of an issuer's keys, and whether it signs, is only published, or is retired. */
export interface KeySummary {
  /** Such as `key-1`. */
  readonly name: string;
  readonly kid: string;
  readonly status: "signing" | "published" | "retired";
}

/** The outcome of retiring keys. */
export interface Retirement {
  readonly retired: readonly KeySummary[];
  /** Credentials whose latest token a retired key signed. They fail until they are re-signed. */
  readonly stranded: readonly CredentialSummary[];
}

/** The options of an issuer's `publish`. */
export interface PublishOptions {
  /** Makes the status lists expire this long after their `iat`, which limits replay. Publish again before then. */
  readonly validDays?: number | undefined;
  /** Replaces files that are newer than the store, or another issuer's. That can undo a revocation. */
  readonly force?: boolean | undefined;
}

/** A file that `publish` wrote, and the URL at which verifiers look for it. */
export interface PublishedFile {
  readonly url: string;
  readonly path: string;
}

/** The conditions that a listed credential must all meet. */
export interface ListFilter {
  /** A credential's id in its spec, such as `agent-v1`. */
  readonly type?: string | undefined;
  readonly status?: CredentialStatus | undefined;
  readonly subject?: string | undefined;
  /** The agents of this developer credential, or of any other in its line of renewals. */
  readonly developer?: string | undefined;
  /** Credentials that still stand, have not been renewed, and expire within this many days. */
  readonly expiringWithinDays?: number | undefined;
}

/** Narrows the log to one credential's entries, or to those from some time on. */
export interface LogFilter {
  readonly credential?: string | undefined;
  readonly since?: Date | undefined;
}

/** One action in the audit log. */
export interface LogEntry {
  readonly number: number;
  readonly at: string;
  readonly action:
    | "init"
    | "issue"
    | "renew"
    | "resign"
    | "suspend"
    | "reinstate"
    | "revoke"
    | "erase"
    | "rotate-key"
    | "retire-key"
    | "publish"
    | "reject"
    | "accept-warnings"
    | "create-api-key"
    | "revoke-api-key";
  readonly credential?: string;
  /** The name of the API key that acted, for an action that came through the service. */
  readonly actor?: string;
  readonly reason?: string;
  readonly details: Readonly<Record<string, unknown>>;
}

/**
 * An issuer's store. Each action is on the disk when it resolves, and may run beside other processes. Each is all or
 * nothing, but for re-signing, which goes in batches. Verifiers learn of none until `publish`.
 */
export interface Issuer {
  readonly did: string;
  readonly url: string;
  /**
   * Completes a manifest, validates it and signs it.
   *
   * @throws `InvalidCredentialError` with every fault of the manifest, including a developer that is not active or whose tier is too low.
   * @throws `WarningsError` unless `acceptWarnings` is set.
   */
  issue(manifest: unknown, options?: IssueOptions): Promise<Issued>;
  /**
   * Issues a credential that takes another's place. It throws as `issue` does.
   *
   * @throws `LifecycleError` for a credential that is suspended, revoked or renewed, for an expired one with no
   * manifest, and for another subject unless `newSubject` is set.
   */
  renew(id: string, options?: RenewOptions): Promise<Renewed>;
  /** Suspends a credential, those that it renewed, and the agents of any of them. */
  suspend(id: string, reason: string): Promise<StatusChange>;
  /** Lifts the suspensions that suspending this credential caused, and no others. */
  reinstate(id: string, reason: string): Promise<StatusChange>;
  /** Revokes for good all that `suspend` would reach, and whatever is suspended through any of those. */
  revoke(id: string, reason: string): Promise<StatusChange>;
  /**
   * Deletes the stored fields and token of a credential that is revoked, expired or superseded. Its status and its log
   * stay.
   */
  erase(id: string, reason: string): Promise<CredentialSummary>;
  /** Adds a key that signs from now on. The earlier ones stay published. */
  rotateKey(
    options?: NewKeyOptions & { readonly resign?: boolean | undefined },
  ): Promise<Resigned & { readonly key: KeySummary }>;
  /**
   * Gives each credential that still stands, and that an earlier key signed, a token under the newest key. If it is
   * interrupted, the next call goes on from there.
   */
  resign(): Promise<Resigned>;
  /** Withdraws one earlier key, or all of them, and deletes the private half. */
  retireKey(name?: string): Promise<Retirement>;
  /**
   * Writes all that verifiers fetch into a folder that mirrors the URLs' paths.
   *
   * @throws `StoreError` with the code `folder-conflict` when the folder holds something newer or foreign.
   */
  publish(folder: string, options?: PublishOptions): Promise<PublishedFile[]>;
  /** @throws `LifecycleError` with the code `erased` for a credential whose token was erased. */
  get(id: string): Promise<StoredCredential>;
  list(filter?: ListFilter): Promise<CredentialSummary[]>;
  keys(): Promise<KeySummary[]>;
  log(filter?: LogFilter): Promise<LogEntry[]>;
  /** Waits for the actions that are under way, then closes the store. A signing callback must not wait for it. */
  close(): Promise<void>;
}
