import { setTimeout as sleep } from "node:timers/promises";
import type Libsql from "libsql";
import { StoreError } from "../errors.js";
import { APPLICATION_ID, MIGRATIONS } from "./migrations.js";

type Value = string | number | null;

/** How long an action waits for other processes to finish theirs. */
const LONGEST_WAIT = 120_000;

/** The store's SQLite file. It uses a rollback journal, so that between actions the one file is the whole state. */
export class Database {
  readonly #statements = new Map<string, Libsql.Statement>();
  #lastInLine: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly connection: Libsql.Database,
    private readonly file: string,
  ) {}

  /** Opens a file, and brings it to the newest format version. */
  static async open(file: string, migrations: readonly string[] = MIGRATIONS): Promise<Database> {
    // A native module, which those who only sign have no need to load.
    const { default: Connection } = await import("libsql");
    let database: Database;
    try {
      database = new Database(new Connection(file), file);
    } catch (error) {
      throw new StoreError(`Cannot open ${file}.`, { cause: error });
    }
    try {
      await database.transaction(() => database.#migrate(migrations));
    } catch (error) {
      database.connection.close();
      throw error;
    }
    return database;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    // The caller's query names the columns that `Row` has.
    return this.#prepared(sql).all(values) as Row[];
  }

  first<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  run(sql: string, ...values: Value[]): void {
    this.#prepared(sql).run(values);
  }

  /**
   * Runs an action alone, among all processes, and keeps either all of its changes or none. Once this resolves,
   * they are on the disk. Signing happens inside, so nothing can change between a check and the token that rests on it.
   */
  transaction<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    const outcome = this.#lastInLine.then(async () => {
      try {
        await this.#begin();
        const result = await action();
        this.connection.exec("PRAGMA busy_timeout = 30000; COMMIT");
        return result;
      } catch (error) {
        if (this.connection.open && this.connection.inTransaction) this.connection.exec("ROLLBACK");
        throw codeOf(error)?.startsWith("SQLITE_")
          ? new StoreError(`Cannot use ${this.file}: ${Object(error).message}.`, { cause: error })
          : error;
      }
    });
    this.#lastInLine = outcome.catch(() => undefined);
    return outcome;
  }

  async close(): Promise<void> {
    await this.#lastInLine;
    this.#statements.clear();
    this.connection.close();
  }

  /** SQLite's own waiting would block the event loop, and with it a holder of the lock in this same process. */
  async #begin(): Promise<void> {
    if (!this.connection.open) throw new StoreError("The issuer has been closed.");
    for (const start = performance.now(); ; await sleep(1 + Math.random() * 10)) {
      try {
        this.connection.exec("PRAGMA busy_timeout = 0; PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE");
        return;
      } catch (error) {
        if (!codeOf(error)?.startsWith("SQLITE_BUSY") || performance.now() - start > LONGEST_WAIT)
          throw error;
      }
    }
  }

  #migrate(migrations: readonly string[]): void {
    const version = this.first<{ user_version: number }>("PRAGMA user_version")?.user_version ?? 0;
    const isOurs =
      this.first<{ application_id: number }>("PRAGMA application_id")?.application_id === APPLICATION_ID;
    if (!isOurs && (version > 0 || this.first("SELECT 1 FROM sqlite_schema LIMIT 1"))) {
      throw new StoreError(`${this.file} is a database, but not a Beltic issuer's.`);
    }
    if (version > migrations.length) {
      throw new StoreError(
        `${this.file} has format version ${version}, and this release reads up to ${migrations.length}. Upgrade Beltic.`,
      );
    }
    if (version === migrations.length) return;
    for (const migration of migrations.slice(version)) this.connection.exec(migration);
    this.connection.exec(
      `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`,
    );
  }

  #prepared(sql: string): Libsql.Statement {
    const statement = this.#statements.get(sql) ?? this.connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

function codeOf(error: unknown): string | undefined {
  const { code } = Object(error);
  return typeof code === "string" ? code : undefined;
}
