import { LifecycleError } from "../errors.js";
import type { CredentialStatus, CredentialSummary, TokenForm } from "../lifecycle/types.js";
import type { Fields } from "../prepare.js";
import { DAY, dateTime } from "../time.js";
import type { Database } from "./database.js";

/** A row of `credentials`, and whether it has a suspension. */
export interface Stored {
  readonly number: number;
  readonly id: string;
  readonly type: string;
  readonly subject: string | null;
  readonly line: number;
  readonly renewed_by: string | null;
  readonly developer: string | null;
  readonly list: number;
  readonly list_index: number;
  readonly key: number;
  readonly issued_at: number;
  readonly expires_at: number;
  readonly overlap_ends_at: number | null;
  readonly revoked_at: number | null;
  readonly suspended: 0 | 1;
}

interface Contents {
  readonly body: Fields;
  readonly form: TokenForm;
  readonly token: string;
}

/** The credentials that meet a condition in SQL, oldest first. */
export function select(database: Database, where: string, ...values: (string | number | null)[]): Stored[] {
  const suspended = "EXISTS (SELECT 1 FROM suspensions WHERE credential = credentials.number)";
  return database.all(
    `SELECT *, ${suspended} AS suspended FROM credentials WHERE ${where} ORDER BY number`,
    ...values,
  );
}

export function find(database: Database, id: string): Stored {
  const [stored] = select(database, "id = ?", id);
  if (stored) return stored;
  // What was typed in place of an id could be a token or a key.
  const name = /^[\w:-]{1,64}$/.test(id) ? `the id ${id}` : "that id";
  throw new LifecycleError("unknown-credential", `The store has no credential with ${name}.`);
}

type NewRow = Omit<Stored, "number" | "line" | "renewed_by" | "overlap_ends_at" | "revoked_at" | "suspended">;

/** Adds a credential. Without `line`, it starts a line of renewals. */
export function insert(
  database: Database,
  { line, ...columns }: NewRow & { readonly line?: number },
): Stored {
  const number =
    (database.first<{ last: number | null }>("SELECT max(number) AS last FROM credentials")?.last ?? 0) + 1;
  const row = { number, line: line ?? number, ...columns };
  const names = Object.keys(row);
  database.run(`INSERT INTO credentials (${names}) VALUES (${names.map(() => "?")})`, ...Object.values(row));
  return find(database, row.id);
}

/** A credential with those that it renewed, and the agents that name any of them. */
export function withDependants(database: Database, { line, number }: Stored): Stored[] {
  const earlier = "FROM credentials WHERE line = ?1 AND number <= ?2";
  return select(
    database,
    `number IN (SELECT number ${earlier}) OR developer IN (SELECT id COLLATE BINARY ${earlier})`,
    line,
    number,
  );
}

export function contentsOf(database: Database, { number }: Stored): Contents {
  const row = database.first<Record<keyof Contents, string>>(
    "SELECT body, form, token FROM contents WHERE credential = ?",
    number,
  );
  return { body: JSON.parse(row?.body ?? ""), form: JSON.parse(row?.form ?? ""), token: row?.token ?? "" };
}

export function saveContents(database: Database, number: number, { body, form, token }: Contents): void {
  database.run(
    "INSERT OR REPLACE INTO contents VALUES (?, ?, ?, ?)",
    number,
    JSON.stringify(body),
    JSON.stringify(form),
    token,
  );
}

export function statusOf(
  { revoked_at, suspended, expires_at, overlap_ends_at }: Stored,
  now: number,
): CredentialStatus {
  if (revoked_at !== null) return "revoked";
  if (now >= expires_at) return "expired";
  if (overlap_ends_at !== null && now >= overlap_ends_at) return "superseded";
  return suspended ? "suspended" : "active";
}

/** Whether verifiers accept a credential, or could again. */
export function isLive(stored: Stored, now: number): boolean {
  return ["active", "suspended"].includes(statusOf(stored, now));
}

export function summaryOf(stored: Stored, now: number): CredentialSummary {
  const { id, type, subject, developer, renewed_by, key, issued_at, expires_at, overlap_ends_at } = stored;
  const isDue = (days: number): boolean =>
    renewed_by === null && isLive(stored, now) && expires_at - now <= days * DAY;
  const reminder = ([7, 14, 30] as const).find(isDue);
  return {
    id,
    type,
    status: statusOf(stored, now),
    ...(subject !== null && { subject }),
    ...(developer !== null && { developer }),
    key: keyName(key),
    issuedAt: dateTime(issued_at),
    expiresAt: dateTime(expires_at),
    ...(renewed_by !== null && {
      renewedBy: renewed_by,
      overlapEndsAt: dateTime(overlap_ends_at ?? expires_at),
    }),
    ...(reminder && { reminder }),
  };
}

export function keyName(number: number): string {
  return `key-${number}`;
}
