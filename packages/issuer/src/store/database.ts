import { statSync } from "node:fs";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type Libsql from "libsql";
import { StoreError } from "../errors.js";
import { APPLICATION_ID, MIGRATIONS } from "./migrations.js";
import { Turns } from "./turns.js";

export type Value = string | number | null;

// In milliseconds.
/** How long a transaction waits for other processes to finish theirs. */
const LONGEST_WAIT = 120_000;
/** The longest time between two tries at a lock. */
const POLL = 5;
/** SQLite has no queue for its locks, so a busy process steps back this often, for long enough to let another in. */
const LONGEST_RUN = 100;

const BEGIN = {
  // A plain BEGIN takes no lock until something is read.
  read: "BEGIN; SELECT 1 FROM store.sqlite_schema LIMIT 1",
  write: "BEGIN IMMEDIATE",
} as const;

const utf8 = new TextDecoder("utf-8", { fatal: true });

/**
 * The store's SQLite file. It uses a rollback journal, so that between transactions the one file is the whole state.
 *
 * libsql keeps a connection's own file open until each of its statements is garbage-collected. So the connection is
 * to an empty database in memory, and the file is attached to it: detaching closes the file at once.
 */
export class Database {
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
  static async open(file: string, migrations: readonly string[] = MIGRATIONS): Promise<Database> {
    // A native module, which those who only sign have no need to load.
    const { default: Connection } = await import("libsql");
    const database = new Database(new Connection(":memory:"), file, migrations);
    try {
      await execWhenFree(database.connection, `ATTACH '${file.replaceAll("'", "''")}' AS store`);
    } catch (error) {
      database.connection.close();
      throw database.#explain(error);
    }
    try {
      await execWhenFree(database.connection, "PRAGMA store.synchronous = EXTRA");
      if ((await database.#readVersion()) < migrations.length) await database.#migrate(new Connection(file));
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
  all<Row>(sql: string, ...values: Value[]): Row[] {
    let query = this.#queries.get(sql);
    if (query === undefined) {
      const pairs = this.connection
        .prepare(sql)
        .columns()
        .map(({ name }) => `'${name}', "${name}"`);
      query = `SELECT CAST(json_object(${pairs}) AS BLOB) AS bytes FROM (${sql})`;
      this.#queries.set(sql, query);
    }
    return this.#prepare(query)
      .all(values)
      .map((row) => this.parse(Object(row).bytes));
  }

  first<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  run(sql: string, ...values: Value[]): void {
    this.#prepare(sql).run(values);
  }

  /** Parses JSON that the store wrote. The parser's own message is dropped, since it can quote restricted values. */
  parse<Parsed>(json: string | ArrayBuffer): Parsed {
    try {
      return JSON.parse(typeof json === "string" ? json : utf8.decode(json));
    } catch (error) {
      throw this.damage(
        `it holds ${error instanceof SyntaxError ? "broken JSON" : "text that is not UTF-8"}`,
      );
    }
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
      if (!this.connection.open)
        throw new StoreError("The issuer has been closed.", { code: "store-closed" });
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
      (version > 0 || this.first("SELECT rootpage FROM store.sqlite_schema LIMIT 1"))
    ) {
      throw new StoreError(`${this.file} is a database, but not a Beltic issuer's.`);
    }
    if (version > this.migrations.length) {
      throw new StoreError(
        `${this.file} has format version ${version}, and this release reads up to ${this.migrations.length}. Upgrade Beltic.`,
        { code: "store-too-new" },
      );
    }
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
    const statement = this.#statements.get(sql) ?? this.connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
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

export function describeDamage(file: string, what: string, cause?: unknown): StoreError {
  return new StoreError(`${file} is damaged: ${what}. A backup can replace it.`, {
    code: "store-damaged",
    ...(cause !== undefined && { cause }),
  });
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

function hasCode(error: unknown, prefix: string): boolean {
  return String(Object(error).code).startsWith(prefix);
}
