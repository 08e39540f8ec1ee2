import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from "kysely";
import pg from "pg";
import { describeAbsence, StoreError } from "../../errors.js";
import {
  createBuilder,
  type Database,
  describeClosure,
  describeDamage,
  describeNewerFormat,
  type Mode,
  type Session,
} from "../database.js";
import { Connection, type Statement, unescapeText } from "./connection.js";
import { DeadlockError, explain } from "./errors.js";
import { MIGRATIONS } from "./migrations.js";

const MOST_CONNECTIONS = 10;
const MOST_DEADLOCKS = 10;
/** In milliseconds. It covers the wait for a free connection too. */
const LONGEST_CONNECT = 15_000;

/** A host that freezes in a transaction loses its locks, and a commit is on the disk whatever the server's default. */
const SETTINGS = `SET search_path = beltic; SET lock_timeout = '120s'; SET idle_in_transaction_session_timeout = '60s';
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;

/** Writes share this lock, so they never wait for each other on it. Only an exclusive write holds it alone. */
const STORE_LOCK = "(1112298563, 0)";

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

const { INT8, NUMERIC, TEXT } = pg.types.builtins;
const PARSERS = new Map<number, (text: string) => unknown>([
  [INT8, Number],
  [NUMERIC, Number],
  [TEXT, unescapeText],
]);

const plain = (text: string): Statement => ({ sql: text, parameters: [] });

interface Opening {
  /** The URL without its password. */
  readonly name: string;
  /** Whether to make the tables when there are none. */
  readonly create: boolean;
  readonly migrations?: readonly string[];
}

/** Opens the store's tables in a PostgreSQL database, and brings them to the newest format. */
export async function openDatabase(
  url: string,
  { name, create, migrations = MIGRATIONS }: Opening,
): Promise<Database> {
  const pool = createPool(url);
  const unfinished = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function inTransaction<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    let connection: Connection;
    try {
      connection = new Connection(await pool.connect(), name);
    } catch (error) {
      throw explain(error, name);
    }
    try {
      const result = await work(connection);
      connection.release();
      return result;
    } catch (error) {
      await connection.abandon();
      throw error;
    }
  }

  async function transact<Result>(mode: Mode, work: (session: Session) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await inTransaction((connection) =>
          runSession(connection, mode, work, name, migrations.length),
        );
      } catch (error) {
        if (!(error instanceof DeadlockError) || mode !== "write" || attempt === MOST_DEADLOCKS) throw error;
      }
    }
  }

  try {
    await inTransaction((connection) => migrate(connection, { name, create, migrations }));
  } catch (error) {
    await pool.end();
    throw error;
  }
  return {
    name,
    async transaction(mode, work) {
      if (closing) throw describeClosure();
      const outcome = transact(mode, work);
      unfinished.add(outcome);
      return outcome.finally(() => unfinished.delete(outcome));
    },
    close() {
      closing ??= Promise.allSettled(unfinished).then(() => pool.end());
      return closing;
    },
  };
}

function createPool(url: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: "beltic",
    pipeline: true,
    max: MOST_CONNECTIONS,
    connectionTimeoutMillis: LONGEST_CONNECT,
    // A new connection must prepare each statement again.
    idleTimeoutMillis: 300_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: LONGEST_CONNECT,
    allowExitOnIdle: true,
    types: { getTypeParser: (type: number) => PARSERS.get(type) ?? pg.types.getTypeParser(type) },
    // A broken connection fails its statements, and the pool replaces it. Unheard, the event would end the process.
    onConnect: (client) => client.on("error", () => undefined).query(SETTINGS),
  });
  return pool.on("error", () => undefined);
}

async function runSession<Result>(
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
    checkPages: async () => undefined,
    damage: (what) => describeDamage(name, what),
  });
  for (const [statement, violation] of last) connection.send(statement, violation);
  await (mode === "read" ? connection.execute(plain("COMMIT")) : connection.commit());
  return result;
}

/** Applies the migrations that the database lacks, all or none. */
async function migrate(
  connection: Connection,
  { name, create, migrations }: Required<Opening>,
): Promise<void> {
  const readVersion = async (): Promise<number> => {
    const { rows } = await connection.execute<{ tablename: string }>(
      plain("SELECT tablename FROM pg_tables WHERE schemaname = 'beltic'"),
    );
    if (rows.length === 0) return 0;
    if (!rows.some(({ tablename }) => tablename === "format"))
      throw new StoreError(`${name} has a schema called beltic, but it is not a Beltic issuer's.`);
    const [format] = (await connection.execute<{ version: number }>(plain("SELECT version FROM format")))
      .rows;
    if (!format) throw describeDamage(name, "its format version is missing");
    if (format.version > migrations.length)
      throw describeNewerFormat(name, format.version, migrations.length);
    return format.version;
  };

  const version = await readVersion();
  if (version === migrations.length) return;
  if (version === 0 && !create) throw describeAbsence(name);
  connection.send(plain(`BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock${STORE_LOCK}`));
  // Another host may have migrated in the meantime.
  for (const migration of migrations.slice(await readVersion())) connection.send(plain(migration));
  connection.send(plain(`UPDATE format SET version = ${migrations.length}`));
  await connection.commit();
}
