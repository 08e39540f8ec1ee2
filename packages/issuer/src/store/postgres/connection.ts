import type { CompiledQuery, QueryResult } from "kysely";
import type { PoolClient } from "pg";
import { explain, readState } from "./errors.js";

/** How many statements are prepared. A list of values makes a new one for each length. */
const MOST_STATEMENTS = 500;

const statementNames = new Map<string, string>();

export type Statement = Pick<CompiledQuery, "sql" | "parameters">;

/** Makes a statement that has no parameters. */
export const plain = (text: string): Statement => ({ sql: text, parameters: [] });

/**
 * A connection for the length of one transaction. Statements are pipelined: those that are sent in one turn of the
 * event loop travel together, and none waits for the answer to another.
 */
export class Connection {
  /** The first failure. PostgreSQL refuses all that follows it, with errors that say nothing more. */
  #failure: Error | undefined;
  #isCorked = false;
  #isCommitting = false;

  constructor(
    private readonly client: PoolClient,
    private readonly name: string,
  ) {}

  /** Runs a statement. It fails if one before it has. */
  async execute<Row>({ sql, parameters }: Statement, violation?: () => Error): Promise<QueryResult<Row>> {
    if (this.#failure) throw this.#failure;
    this.#cork();
    try {
      const values = parameters.map((value) => (typeof value === "string" ? escapeText(value) : value));
      const name = values.length > 0 || sql.startsWith("select") ? nameStatement(sql) : undefined;
      const { rows, rowCount } = await this.client.query({ name, text: sql, values });
      if (!this.#failure) return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
    } catch (error) {
      this.#failure ??=
        violation && readState(error)?.startsWith("23")
          ? violation()
          : explain(error, this.name, { wasCommitting: this.#isCommitting });
    }
    throw this.#failure;
  }

  /** Sends a statement. Its failure is reported by the next one that is waited for. */
  send(statement: Statement, violation?: () => Error): void {
    this.execute(statement, violation).catch(() => undefined);
  }

  async commit(): Promise<void> {
    this.#isCommitting = true;
    await this.execute({ sql: "COMMIT", parameters: [] });
  }

  /** Ends any transaction, and gives the connection back to its pool, which drops it if it is broken. */
  async abandon(): Promise<void> {
    this.#end();
    await this.client.query("ROLLBACK").then(
      () => this.client.release(),
      () => this.client.release(true),
    );
  }

  release(): void {
    this.#end();
    this.client.release();
  }

  /** Keeps a query that outlives its transaction out of the next one on this connection. */
  #end(): void {
    this.#failure ??= new Error("The transaction has ended.");
  }

  #cork(): void {
    if (this.#isCorked) return;
    const { stream } = this.client.connection;
    this.#isCorked = true;
    stream.cork();
    // A tick that a microtask asks for comes after all the other microtasks.
    queueMicrotask(() =>
      process.nextTick(() => {
        this.#isCorked = false;
        stream.uncork();
      }),
    );
  }
}

function nameStatement(sql: string): string | undefined {
  if (!statementNames.has(sql) && statementNames.size < MOST_STATEMENTS)
    statementNames.set(sql, `beltic-${statementNames.size}`);
  return statementNames.get(sql);
}

// PostgreSQL's text cannot hold a NUL. It is stored as U+0001 and "0", and U+0001 itself as U+0001 and "1".

function escapeText(text: string): string {
  return text.replaceAll("\x01", "\x011").replaceAll("\0", "\x010");
}

export function unescapeText(text: string): string {
  return text.replaceAll("\x010", "\0").replaceAll("\x011", "\x01");
}
