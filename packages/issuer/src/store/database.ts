import {
  type Compilable,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  DummyDriver,
  Kysely,
  type QueryResult,
  type RawBuilder,
} from "kysely";
import { StoreError } from "../errors.js";
import type { Tables } from "./tables.js";

// What the queries in sql/ need of a database, and all in which SQLite and PostgreSQL differ.

/** `exclusive` is a write that runs once, with no other write beside it. */
export type Mode = "read" | "write" | "exclusive";

/** What a check for damage covers: every credential, or those that the status lists tell of. */
export type Extent = "all" | "withdrawals";

export interface Database {
  /** The database's name in messages. It never holds a password. */
  readonly name: string;
  transaction<Result>(mode: Mode, work: (session: Session) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** One transaction. */
export interface Session {
  /** The database's time, in milliseconds since 1970. */
  readonly now: number;
  readonly db: Kysely<Tables>;
  /** Whether no other transaction can change what this one reads, so that it needs no locks. */
  readonly isIsolated: boolean;
  /** Holds the locks with these names until the transaction ends. It says whether any was not held already. */
  lock(...names: string[]): Promise<boolean>;
  /** Sends a write without waiting for it. If it breaks a constraint, the transaction fails with `violation`. */
  defer(query: Compilable, violation?: () => Error): void;
  /** Defers a write to a row that many transactions change, so that it is locked only during the commit. */
  deferToCommit(query: Compilable, violation?: () => Error): void;
  /** Gives the number for a new row. */
  nextNumber(table: keyof Tables): RawBuilder<number>;
  /** Makes new rows' numbers follow those that were copied into a table. */
  resumeNumbers(table: keyof Tables): Promise<void>;
  /** Throws unless the keys, the lists and the statuses are whole on the disk, as far as the database can tell. */
  checkPages(extent: Extent): void;
  damage(what: string): StoreError;
}

export function describeDamage(name: string, what: string, cause?: unknown): StoreError {
  return new StoreError(`${name} is damaged: ${what}. A backup can replace it.`, {
    code: "store-damaged",
    ...(cause !== undefined && { cause }),
  });
}

export function describeNewerFormat(name: string, version: number, newest: number): StoreError {
  const message = `${name} has format version ${version}, and this release reads up to ${newest}. Upgrade Beltic.`;
  return new StoreError(message, { code: "store-too-new" });
}

export function describeClosure(): StoreError {
  return new StoreError("The issuer has been closed.", { code: "store-closed" });
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Parses JSON that the store wrote. The parser's own message is dropped, since it can quote restricted values. */
export function parseStored<Parsed>(source: Pick<Session, "damage">, json: string | ArrayBuffer): Parsed {
  try {
    return JSON.parse(typeof json === "string" ? json : utf8.decode(json));
  } catch (error) {
    throw source.damage(
      `it holds ${error instanceof SyntaxError ? "broken JSON" : "text that is not UTF-8"}`,
    );
  }
}

/** Makes a query builder that hands each statement to `execute`. Transactions and connections are not its concern. */
export function createBuilder(
  dialect: Omit<Dialect, "createDriver">,
  execute: <Row>(query: CompiledQuery) => QueryResult<Row> | Promise<QueryResult<Row>>,
): Kysely<Tables> {
  const connection: DatabaseConnection = {
    executeQuery: async (query) => execute(query),
    streamQuery() {
      throw new Error("The store does not stream rows.");
    },
  };
  const driver = Object.assign(new DummyDriver(), { acquireConnection: async () => connection });
  return new Kysely({ dialect: { ...dialect, createDriver: () => driver } });
}
