import { isObject } from "@beltic/core/runtime";
import { type Expression, type SqlBool, sql } from "kysely";
import { parseStored, type Session } from "../database.js";
import {
  type Contents,
  type CredentialChanges,
  type CredentialQuery,
  type CredentialRecord,
  type NewCredential,
  Overtaken,
} from "../store.js";

const COLUMNS = [
  "number",
  "id",
  "type",
  "subject",
  "line",
  "renewed_by as renewedBy",
  "developer",
  "list",
  "list_index as index",
  "key",
  "issued_at as issuedAt",
  "expires_at as expiresAt",
  "overlap_ends_at as overlapEndsAt",
  "revoked_at as revokedAt",
  "erased_at as erasedAt",
  "superseded",
] as const;

const IS_SUSPENDED = sql<SqlBool>`exists (select 1 from suspensions where credential = credentials.number)`;

/** The line of an agent's developer, or else the credential's own. It never changes. */
const FAMILY = sql<number>`coalesce((select line from credentials as owner where owner.id = credentials.developer), line)`;

/** A JWS with a signature of 64 bytes, as both algorithms make, and any disclosures after it. */
const WHOLE_TOKEN = /^[\w-]+\.[\w-]+\.[\w-]{86}(~([\w~-]*~)?)?$/;

type Conditions = Required<Omit<CredentialQuery, "newest">>;

const CONDITIONS: {
  [Name in keyof Conditions]: (value: NonNullable<Conditions[Name]>) => Expression<SqlBool>;
} = {
  id: (id) => sql`id = ${id.toLowerCase()}`,
  type: (type) => sql`type = ${type}`,
  subject: (subject) => sql`subject = ${subject}`,
  line: (line) => sql`line = ${line}`,
  slot: ({ list, index }) => sql`list = ${list} and list_index = ${index}`,
  developerLine: (line) => sql`number in (select agent.number from credentials as owner
    join credentials as agent on agent.developer = owner.id where owner.line = ${line})`,
  key: (key) => sql`key = ${key}`,
  keyBefore: (key) => sql`key < ${key}`,
  suspendedThrough: (cause) => sql`number in (select credential from suspensions where cause = ${cause})`,
  suspending: (number) => sql`number in (select cause from suspensions where credential = ${number})`,
  dueBy: (time) => sql`renewed_by is null and expires_at <= ${time}`,
  withdrawnBy: (time) => sql`(revoked_at is not null or superseded = 1 or overlap_ends_at <= ${time}
    or number in (select credential from suspensions))`,
  status: ({ name, at }) => sql`${name} = case
    when revoked_at is not null then 'revoked'
    when expires_at <= ${at} then 'expired'
    when superseded = 1 or overlap_ends_at <= ${at} then 'superseded'
    when ${IS_SUSPENDED} then 'suspended' else 'active' end`,
  search(text) {
    const pattern = `%${text.replace(/[!%_]/g, "!$&")}%`;
    return sql`(id like lower(${pattern}) escape '!' or lower(subject) like lower(${pattern}) escape '!')`;
  },
  before: (number) => sql`number < ${number}`,
};

/**
 * Lists credentials. A write locks the developer of each one that it reads, and reads again once it has the locks. So
 * whatever an action decides from a developer or its agents still holds when it commits.
 */
export async function listCredentials(
  session: Session,
  { newest, ...conditions }: CredentialQuery,
): Promise<CredentialRecord[]> {
  let query = session.db
    .selectFrom("credentials")
    .select(COLUMNS)
    .select(IS_SUSPENDED.as("suspended"))
    .$if(!session.isIsolated, (each) => each.select(FAMILY.as("family")));
  for (const [name, value] of Object.entries(conditions))
    if (value !== undefined) query = query.where(Reflect.get(CONDITIONS, name)(value));
  query = newest === undefined ? query.orderBy("number") : query.orderBy("number", "desc").limit(newest);

  let rows = await query.execute();
  while (!session.isIsolated && (await session.lock(...rows.map(({ family }) => `developer ${family}`))))
    rows = await query.execute();
  return rows.map(({ family, ...row }) => ({
    ...row,
    superseded: Boolean(row.superseded),
    suspended: Boolean(row.suspended),
  }));
}

export function addCredential(session: Session, credential: NewCredential, contents: Contents): void {
  const { db, defer, nextNumber } = session;
  const { id, type, subject, developer, list, index, key, issuedAt, expiresAt, line } = credential;
  const fields = {
    id,
    type,
    subject,
    developer,
    list,
    list_index: index,
    key,
    issued_at: issuedAt,
    expires_at: expiresAt,
  };
  const names = Object.keys(fields) as (keyof typeof fields)[];
  defer(
    db
      .insertInto("credentials")
      .columns(["number", "line", ...names])
      .expression(
        sql`select number, coalesce(${line ?? null}, number), ${sql.join(Object.values(fields))}
          from (select ${nextNumber("credentials")} as number) as next`,
      ),
    () => new Overtaken(),
  );
  const number = sql<number>`(select number from credentials where id = ${id})`;
  defer(db.insertInto("contents").values({ credential: number, ...serialise(contents) }));
}

export function updateCredential(
  { db, defer }: Session,
  { number }: CredentialRecord,
  { key, developer, renewedBy, overlapEndsAt, revokedAt, superseded }: CredentialChanges,
): void {
  const columns = {
    key,
    developer,
    renewed_by: renewedBy,
    overlap_ends_at: overlapEndsAt,
    revoked_at: revokedAt,
    superseded: superseded === undefined ? undefined : Number(superseded),
  };
  defer(db.updateTable("credentials").set(columns).where("number", "=", number));
}

export async function readContents(
  session: Session,
  { number, id, erasedAt }: CredentialRecord,
): Promise<Contents | undefined> {
  if (erasedAt !== null) return undefined;
  const row = await session.db
    .selectFrom("contents")
    .select(["body", "form", "token"])
    .where("credential", "=", number)
    .executeTakeFirst();
  if (!row) throw session.damage(`the token of ${id} is missing`);
  // A database does not notice a page of a long value that has been overwritten.
  if (!WHOLE_TOKEN.test(row.token)) throw session.damage(`the token of ${id} is not whole`);
  const contents: Contents = {
    body: parseStored(session, row.body),
    form: parseStored(session, row.form),
    token: row.token,
  };
  if (![contents.body, contents.form].every(isObject)) throw session.damage(`the body of ${id} is not whole`);
  return contents;
}

export function saveContents({ db, defer }: Session, { number }: CredentialRecord, contents: Contents): void {
  defer(db.updateTable("contents").set(serialise(contents)).where("credential", "=", number));
}

function serialise({ body, form, token }: Contents): Record<keyof Contents, string> {
  return { body: JSON.stringify(body), form: JSON.stringify(form), token };
}
