import { statSync } from "node:fs";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import Libsql from "libsql";
import { StoreError } from "../../errors.js";
import { describeClosure, describeDamage, describeNewerFormat, parseStored } from "../database.js";
import { Turns } from "../turns.js";
import { APPLICATION_ID, MIGRATIONS } from "./migrations.js";

// In milliseconds.
/** How long a transaction waits for other processes to finish theirs. */
const LONGEST_WAIT = 120_000;
/** The longest time between two tries at a lock. */
const POLL = 5;
/** SQLite has no queue for its locks, so a busy process steps back this often, for long enough to let another in. */
const LONGEST_RUN = 100;

/** How many statements are kept ready. A list of values makes a new one for each length. */
const MOST_STATEMENTS = 500;

const BEGIN = {
  // A plain BEGIN takes no lock until something is read.
  read: "BEGIN; SELECT 1 FROM store.sqlite_schema LIMIT 1",
  write: "BEGIN IMMEDIATE",
} as const;

/**
 * The store's SQLite file. It uses a rollback journal, so that between transactions the one file is the whole state.
 *
 * libsql keeps a connection's own file open until each of its statements is garbage-collected. So the connection is
 * to an empty database in memory, and the file is attached to it: detaching closes the file at once.
 */
export class SqliteFile {
  readonly #statements = new Map<string, Libsql.Statement>();
  readonly #queries = new Map<string, string>();
  readonly #turns = new Turns();
  #lastPause = performance.now();

  private constructor(
    private readonly connection: Libsql.Database,
    private readonly file: string,
    private readonly migrations: readonly string[],
  ) {}

  /** Opens a file, and brings it to the newest format version. */
  static async open(file: string, migrations: readonly string[] = MIGRATIONS): Promise<SqliteFile> {
    const database = new SqliteFile(new Libsql(":memory:"), file, migrations);
    try {
      await execWhenFree(database.connection, `ATTACH '${file.replaceAll("'", "''")}' AS store`);
    } catch (error) {
      database.connection.close();
      throw database.#explain(error);
    }
    try {
      // Without secure_delete, an erased credential's fields would stay in the file's free pages.
      await execWhenFree(
        database.connection,
        "PRAGMA store.synchronous = EXTRA; PRAGMA store.secure_delete = ON",
      );
      if ((await database.#readVersion()) < migrations.length) await database.#migrate(new Libsql(file));
      return database;
    } catch (error) {
      await database.close();
      throw database.#explain(error);
    }
  }

  /**
   * Runs a query. Rows cross from SQLite as the bytes of JSON, because libsql cuts text at a NUL, and aborts the
   * process on text that is not UTF-8.
   */
  all<Row>(sql: string, values: readonly unknown[] = []): Row[] {
    let query = this.#queries.get(sql);
    if (query === undefined) {
      const pairs = this.connection
        .prepare(sql)
        .columns()
        .map(({ name }) => `'${name}', "${name}"`);
      const bytes = `CAST(json_object(${pairs}) AS BLOB) AS bytes`;
      query = /^(insert|update|delete) /.test(sql)
        ? `${sql.slice(0, sql.lastIndexOf(" returning "))} RETURNING ${bytes}`
        : `SELECT ${bytes} FROM (${sql})`;
      remember(this.#queries, sql, query);
    }
    return this.#prepare(query)
      .all(values)
      .map((row) => parseStored(this, Object(row).bytes));
  }

  /** Runs a statement, and gives the number of rows that it changed. */
  run(sql: string, values: readonly unknown[]): number {
    return this.#prepare(sql).run(values).changes;
  }

  damage(what: string, cause?: unknown): StoreError {
    return describeDamage(this.file, what, cause);
  }

  /**
   * Runs `work` on one state of the file. A write runs alone among all processes, and is on the disk when it resolves.
   */
  transaction<Result>(mode: keyof typeof BEGIN, work: () => Result | Promise<Result>): Promise<Result> {
    return this.#transact(mode, () => {
      if (this.#checkFile() < this.migrations.length) throw this.damage("it was replaced while it was open");
      return work();
    });
  }

  close(): Promise<void> {
    return this.#turns.run(() => {
      if (!this.connection.open) return;
      this.#statements.clear();
      this.connection.exec("DETACH store");
      this.connection.close();
    });
  }

  #transact<Result>(mode: keyof typeof BEGIN, work: () => Result | Promise<Result>): Promise<Result> {
    return this.#turns.run(async () => {
      if (!this.connection.open) throw describeClosure();
      await this.#giveWay();
      try {
        await waitForLock(() => {
          this.#rollBack();
          this.connection.exec(BEGIN[mode]);
        });
        const result = await work();
        await execWhenFree(this.connection, "COMMIT");
        return result;
      } catch (error) {
        this.#rollBack();
        throw this.#explain(error);
      }
    });
  }

  #rollBack(): void {
    if (this.connection.inTransaction) this.connection.exec("ROLLBACK");
  }

  /** Lets the event loop turn, which a loop of actions would else never do, and now and then other processes too. */
  async #giveWay(): Promise<void> {
    const elapsed = performance.now() - this.#lastPause;
    if (elapsed < LONGEST_RUN) return nextTurn();
    await sleep(POLL + 1);
    this.#lastPause = performance.now();
  }

  #readVersion(): Promise<number> {
    return this.#transact("read", () => {
      // libsql would abort on a column's type that is not UTF-8, so the schema is the first text to be read.
      this.all("SELECT sql FROM store.sqlite_schema");
      return this.#checkFile();
    });
  }

  /** Checks that the file is a whole store which this release can read, and gives its format version. */
  #checkFile(): number {
    const pragma = (name: string): number => Object(this.#prepare(`PRAGMA store.${name}`).all([])[0])[name];
    const version = pragma("user_version");
    if (
      pragma("application_id") !== APPLICATION_ID &&
      (version > 0 || this.all("SELECT rootpage FROM store.sqlite_schema LIMIT 1").length > 0)
    ) {
      throw new StoreError(`${this.file} is a database, but not a Beltic issuer's.`);
    }
    if (version > this.migrations.length)
      throw describeNewerFormat(this.file, version, this.migrations.length);
    const size = statSync(this.file, { throwIfNoEntry: false })?.size;
    if (size === undefined) throw this.damage("it was deleted while it was open");
    // SQLite notices pages that are missing, but reads the lost end of a page as zeros.
    if (size % pragma("page_size") !== 0)
      throw this.damage("it ends in the middle of a page, so it was cut short");
    return version;
  }

  /**
   * Brings the file to the newest format.
   *
   * @param direct A connection to the file itself, where new tables belong. It prepares nothing, so it can close.
   */
  async #migrate(direct: Libsql.Database): Promise<void> {
    try {
      await execWhenFree(direct, "PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE");
      // Another process may have migrated in the meantime.
      for (const migration of this.migrations.slice(await this.#readVersion())) direct.exec(migration);
      direct.exec(
        `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${this.migrations.length}`,
      );
      await execWhenFree(direct, "COMMIT");
    } finally {
      direct.close();
    }
  }

  #prepare(sql: string): Libsql.Statement {
    return this.#statements.get(sql) ?? remember(this.#statements, sql, this.connection.prepare(sql));
  }

  /** Turns SQLite's errors into the store's. Any other stays as it is. */
  #explain(error: unknown): unknown {
    const { message } = Object(error);
    if (hasCode(error, "SQLITE_CORRUPT") || hasCode(error, "SQLITE_NOTADB"))
      return this.damage(message, error);
    if (!hasCode(error, "SQLITE_")) return error;
    const code = hasCode(error, "SQLITE_BUSY") ? "store-busy" : "unusable-store";
    return new StoreError(`Cannot use ${this.file}: ${message}.`, { cause: error, code });
  }
}

function remember<Value>(cache: Map<string, Value>, sql: string, value: Value): Value {
  if (cache.size < MOST_STATEMENTS) cache.set(sql, value);
  return value;
}

function execWhenFree(connection: Libsql.Database, sql: string): Promise<void> {
  return waitForLock(() => connection.exec(sql));
}

/** Tries until no other connection is in the way. SQLite's own waiting would block the event loop. */
async function waitForLock(attempt: () => unknown): Promise<void> {
  for (const start = performance.now(); ; await sleep(Math.random() * POLL)) {
    try {
      attempt();
      return;
    } catch (error) {
      if (!hasCode(error, "SQLITE_BUSY") || performance.now() - start > LONGEST_WAIT) throw error;
    }
  }
}

export function hasCode(error: unknown, prefix: string): boolean {
  return String(Object(error).code).startsWith(prefix);
}
