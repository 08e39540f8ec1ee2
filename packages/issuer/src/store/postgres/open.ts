import pg from "pg";
import { type Database, describeClosure, type Mode, type Session } from "../database.js";
import { Connection, unescapeText } from "./connection.js";
import { DeadlockError, explain } from "./errors.js";
import { migrate, type Opening } from "./format.js";
import { MIGRATIONS } from "./migrations.js";
import { runSession } from "./session.js";

const MOST_CONNECTIONS = 10;
const MOST_DEADLOCKS = 10;
/** In milliseconds. It covers the wait for a free connection too. */
const LONGEST_CONNECT = 15_000;

/** A host that freezes in a transaction loses its locks, and a commit is on the disk whatever the server's default. */
const SETTINGS = `SET search_path = beltic; SET lock_timeout = '120s'; SET idle_in_transaction_session_timeout = '60s';
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;

const { INT8, NUMERIC, TEXT } = pg.types.builtins;
const PARSERS = new Map<number, (text: string) => unknown>([
  [INT8, Number],
  [NUMERIC, Number],
  [TEXT, unescapeText],
]);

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
