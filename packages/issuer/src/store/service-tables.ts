import type { Generated } from "kysely";

/** What a message in the outbox tells its reader. */
type NoticeKind = "issue" | "renew" | "resign" | "suspend" | "reinstate" | "revoke" | "reject" | "remind";

/** The tables that only the service fills. They are the store's, so that copying and erasing reach them. */
export interface ServiceTables {
  /** At most one row: the published documents that every host serves. */
  edition: { name: string; changes: number; issued_at: number; stale_at: number; documents: string };
  /** One row, once the store has been served. Until then, no action writes to the outbox. */
  service: { name: "service"; since: number };
  api_keys: {
    id: string;
    hash: string;
    name: string;
    role: "applicant" | "reviewer" | "admin";
    created_at: number;
    revoked_at: number | null;
  };
  applications: {
    number: Generated<number>;
    id: string;
    type: string;
    /** The name of the API key that applied. */
    applicant: string;
    status: "pending" | "approved" | "rejected";
    renews: string | null;
    /** The manifest, and all else that can hold its values. It is null once erased. */
    contents: string | null;
    submitted_at: number;
    decided_at: number | null;
    decided_by: string | null;
    reason: string | null;
    credential: string | null;
  };
  /** Whose a credential is, and where its mail goes. A row holds for the credential's renewals too. */
  holders: { credential: string; applicant: string | null; email: string | null };
  outbox: {
    number: Generated<number>;
    /** Set where several hosts may think of the same message. */
    name: string | null;
    kind: NoticeKind;
    /** The id of a credential, or for a rejection, of an application. */
    about: string;
    /** The credential whose change of status reached this one. */
    cause: string | null;
    reason: string | null;
    created_at: number;
    /** When a host may next try to send it. It is null once there is an outcome. */
    due_at: number | null;
    attempts: Generated<number>;
    outcome: "sent" | "skipped" | "failed" | null;
  };
  /** The links by which tokens are downloaded. */
  links: { hash: string; credential: string; expires_at: number };
  /** The browsers that are signed in, each with the id of the API key that it showed. */
  sessions: { hash: string; api_key: string; expires_at: number };
  /** What was answered to each request that had an Idempotency-Key. `body` is null once erased. */
  answers: { hash: string; request: string; body: string | null; created_at: number };
}

/** The columns of each table's primary key. A table comes after those that it refers to. */
export const SERVICE_ROW_KEYS: {
  readonly [Name in keyof ServiceTables]: readonly (keyof ServiceTables[Name] & string)[];
} = {
  edition: ["name"],
  service: ["name"],
  api_keys: ["id"],
  applications: ["number"],
  holders: ["credential"],
  outbox: ["number"],
  links: ["hash"],
  sessions: ["hash"],
  answers: ["hash"],
};

/**
 * Gives the SQL that makes these tables in either database. It is part of a migration, so once it is released, a
 * change needs a step of its own.
 *
 * @param integer The type of a whole number of 64 bits.
 * @param numbered The type of a primary key called `number`, which the database assigns.
 */
export function describeServiceTables(integer: string, numbered: string): string {
  return `
  CREATE TABLE edition (
    name text PRIMARY KEY,
    changes ${integer} NOT NULL,
    issued_at ${integer} NOT NULL,
    stale_at ${integer} NOT NULL,
    documents text NOT NULL
  );
  CREATE TABLE service (name text PRIMARY KEY, since ${integer} NOT NULL);
  CREATE TABLE api_keys (
    id text PRIMARY KEY,
    hash text NOT NULL UNIQUE,
    name text NOT NULL,
    role text NOT NULL,
    created_at ${integer} NOT NULL,
    revoked_at ${integer}
  );
  CREATE TABLE applications (
    number ${numbered},
    id text NOT NULL UNIQUE,
    type text NOT NULL,
    applicant text NOT NULL,
    status text NOT NULL,
    renews text,
    contents text,
    submitted_at ${integer} NOT NULL,
    decided_at ${integer},
    decided_by text,
    reason text,
    credential text
  );
  CREATE INDEX applications_by_applicant ON applications (applicant, number);
  CREATE INDEX applications_by_status ON applications (status, number);
  CREATE TABLE holders (credential text PRIMARY KEY, applicant text, email text);
  CREATE TABLE outbox (
    number ${numbered},
    name text,
    kind text NOT NULL,
    about text NOT NULL,
    cause text,
    reason text,
    created_at ${integer} NOT NULL,
    due_at ${integer},
    attempts ${integer} NOT NULL DEFAULT 0,
    outcome text
  );
  CREATE UNIQUE INDEX outbox_by_name ON outbox (name) WHERE name IS NOT NULL;
  CREATE INDEX outbox_by_time ON outbox (due_at, number) WHERE due_at IS NOT NULL;
  CREATE TABLE links (hash text PRIMARY KEY, credential text NOT NULL, expires_at ${integer} NOT NULL);
  CREATE TABLE sessions (hash text PRIMARY KEY, api_key text NOT NULL, expires_at ${integer} NOT NULL);
  CREATE TABLE answers (hash text PRIMARY KEY, request text NOT NULL, body text, created_at ${integer} NOT NULL);
  CREATE INDEX answers_by_time ON answers (created_at);
  `;
}
