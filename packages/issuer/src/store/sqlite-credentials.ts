import { isObject } from "@beltic/core/runtime";
import type { Database, Value } from "./database.js";
import type {
  Contents,
  CredentialChanges,
  CredentialQuery,
  CredentialRecord,
  NewCredential,
} from "./store.js";

const COLUMNS: Readonly<Record<Exclude<keyof CredentialRecord, "suspended">, string>> = {
  number: "number",
  id: "id",
  type: "type",
  subject: "subject",
  line: "line",
  renewedBy: "renewed_by",
  developer: "developer",
  list: "list",
  index: "list_index",
  key: "key",
  issuedAt: "issued_at",
  expiresAt: "expires_at",
  overlapEndsAt: "overlap_ends_at",
  revokedAt: "revoked_at",
  superseded: "superseded",
};

const SELECT = `SELECT ${Object.entries(COLUMNS).map(([name, column]) => `${column} AS "${name}"`)},
  EXISTS (SELECT 1 FROM suspensions WHERE credential = credentials.number) AS suspended FROM credentials`;

const CONDITIONS: Readonly<Record<keyof CredentialQuery | "id", string>> = {
  id: "id = ?",
  type: "type = ?",
  subject: "subject = ?",
  line: "line = ?",
  slot: "list = ? AND list_index = ?",
  developerLine: "developer IN (SELECT id COLLATE BINARY FROM credentials WHERE line = ?)",
  key: "key = ?",
  keyBefore: "key < ?",
  suspendedThrough: "number IN (SELECT credential FROM suspensions WHERE cause = ?)",
  suspending: "number IN (SELECT cause FROM suspensions WHERE credential = ?)",
  dueBy: "renewed_by IS NULL AND expires_at <= ?",
  withdrawnBy: `(revoked_at IS NOT NULL OR superseded OR overlap_ends_at <= ?
    OR number IN (SELECT credential FROM suspensions))`,
};

/** A JWS with a signature of 64 bytes, as both algorithms make, and any disclosures after it. */
const WHOLE_TOKEN = /^[\w-]+\.[\w-]+\.[\w-]{86}(~([\w~-]*~)?)?$/;

export function listCredentials(
  database: Database,
  query: CredentialQuery & { readonly id?: string },
): CredentialRecord[] {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const where = ["TRUE", ...given.map(([name]) => Reflect.get(CONDITIONS, name))].join(" AND ");
  const values = given.flatMap(([, value]) =>
    typeof value === "object" ? [value.list, value.index] : value,
  );
  return database
    .all<CredentialRecord>(`${SELECT} WHERE ${where} ORDER BY number`, ...values)
    .map((row) => ({ ...row, superseded: Boolean(row.superseded), suspended: Boolean(row.suspended) }));
}

export function addCredential(database: Database, credential: NewCredential): CredentialRecord {
  const number =
    (database.first<{ last: number | null }>("SELECT max(number) AS last FROM credentials")?.last ?? 0) + 1;
  const row = { ...credential, number, line: credential.line ?? number };
  const { columns, values } = toColumns(row);
  database.run(`INSERT INTO credentials (${columns}) VALUES (${columns.map(() => "?")})`, ...values);
  return {
    ...row,
    renewedBy: null,
    overlapEndsAt: null,
    revokedAt: null,
    superseded: false,
    suspended: false,
  };
}

export function updateCredential(
  database: Database,
  { number }: CredentialRecord,
  changes: CredentialChanges,
): void {
  const { columns, values } = toColumns(changes);
  database.run(
    `UPDATE credentials SET ${columns.map((column) => `${column} = ?`)} WHERE number = ?`,
    ...values,
    number,
  );
}

function toColumns(fields: Partial<CredentialRecord>): { columns: string[]; values: Value[] } {
  return {
    columns: Object.keys(fields).map((name) => Reflect.get(COLUMNS, name)),
    values: Object.values(fields).map((value) => (typeof value === "boolean" ? Number(value) : value)),
  };
}

export function readContents(database: Database, { number, id }: CredentialRecord): Contents {
  const sql = "SELECT body, form, token FROM contents WHERE credential = ?";
  const row = database.first<Record<keyof Contents, string>>(sql, number);
  if (!row) throw database.damage(`the token of ${id} is missing`);
  // SQLite does not notice a page of a long value that has been overwritten.
  if (!WHOLE_TOKEN.test(row.token)) throw database.damage(`the token of ${id} is not whole`);
  const contents: Contents = {
    body: database.parse(row.body),
    form: database.parse(row.form),
    token: row.token,
  };
  if (![contents.body, contents.form].every(isObject))
    throw database.damage(`the body of ${id} is not whole`);
  return contents;
}

export function saveContents(
  database: Database,
  { number }: CredentialRecord,
  { body, form, token }: Contents,
): void {
  const sql = "INSERT OR REPLACE INTO contents VALUES (?, ?, ?, ?)";
  database.run(sql, number, JSON.stringify(body), JSON.stringify(form), token);
}
