import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from "kysely";
import { createBuilder, describeDamage, describeNewerFormat, type Mode, type Session } from "../database.js";
import { type Connection, plain } from "./connection.js";

/** Writes share this lock, so they never wait for each other on it. Only an exclusive write holds it alone. Its number spells "BLTC". */
export const STORE_LOCK = "(1112298563, 0)";

const READ_STATE = "select version, (extract(epoch from clock_timestamp()) * 1000)::bigint as now";

/** The statements that begin each kind of transaction. A write must see what was committed while it waited for a lock. */
const OPENINGS: Readonly<Record<Mode, readonly [string, string]>> = {
  read: ["BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY", `${READ_STATE} from format`],
  write: [
    "BEGIN ISOLATION LEVEL READ COMMITTED",
    `${READ_STATE} from format, pg_advisory_xact_lock_shared${STORE_LOCK}`,
  ],
  exclusive: [
    "BEGIN ISOLATION LEVEL READ COMMITTED",
    `${READ_STATE} from format, pg_advisory_xact_lock${STORE_LOCK}`,
  ],
};

/**
 * Runs `work` in a transaction, and commits it.
 *
 * @param newest The format version that this release writes.
 */
export async function runSession<Result>(
  connection: Connection,
  mode: Mode,
  work: (session: Session) => Promise<Result>,
  name: string,
  newest: number,
): Promise<Result> {
  const [begin, readState] = OPENINGS[mode];
  connection.send(plain(begin));
  const [state] = (await connection.execute<{ version: number; now: number }>(plain(readState))).rows;
  if (!state || state.version < newest) throw describeDamage(name, "it was replaced while it was open");
  if (state.version > newest) throw describeNewerFormat(name, state.version, newest);

  const held = new Set<string>();
  const last: Parameters<Connection["send"]>[] = [];
  const db = createBuilder(
    {
      createAdapter: () => new PostgresAdapter(),
      createIntrospector: (each) => new PostgresIntrospector(each),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
    (query) => connection.execute(query),
  );
  const result = await work({
    now: state.now,
    db,
    isIsolated: mode !== "write",
    async lock(...names) {
      const wanted = mode === "write" ? [...new Set(names)].filter((each) => !held.has(each)) : [];
      // The statements that follow wait behind these, so there is no need to wait here.
      for (const each of wanted.sort()) {
        held.add(each);
        connection.send({ sql: "select pg_advisory_xact_lock(hashtextextended($1, 0))", parameters: [each] });
      }
      return wanted.length > 0;
    },
    defer: (query, violation) => connection.send(query.compile(), violation),
    deferToCommit: (query, violation) => void last.push([query.compile(), violation]),
    nextNumber: (table) => sql`nextval(${sql.lit(`${table}_number_seq`)})`,
    async resumeNumbers(table) {
      await sql`select setval(pg_get_serial_sequence(${table}, 'number'), max(number)) from ${sql.table(table)}`.execute(
        db,
      );
    },
    // PostgreSQL checks each page as it reads it, and its error is reported as damage.
    checkPages: () => undefined,
    damage: (what) => describeDamage(name, what),
  });
  for (const [statement, violation] of last) connection.send(statement, violation);
  await (mode === "read" ? connection.execute(plain("COMMIT")) : connection.commit());
  return result;
}
