import { sql } from "kysely";
import type { Session } from "../database.js";
import { ROW_KEYS, type Tables } from "../tables.js";

/** How many rows travel together. A row may hold a megabyte. */
const BATCH_SIZE = 200;

type Row = Readonly<Record<string, unknown>>;

/** Copies every row of every table, with its number, into a database that has none. It gives each table's count. */
export async function copyTables(source: Session, target: Session): Promise<Record<keyof Tables, number>> {
  const counts: [string, number][] = [];
  for (const [name, key] of Object.entries(ROW_KEYS)) {
    // Object.entries forgets the type of the keys.
    const table = name as keyof Tables;
    let rows: Row[] = [];
    let count = 0;
    do {
      rows = await readBatch(source, table, key, rows.at(-1));
      count += rows.length;
      if (rows.length > 0) await target.db.insertInto(table).values(rows).execute();
    } while (rows.length === BATCH_SIZE);
    if (key.join() === "number") await target.resumeNumbers(table);
    counts.push([table, count]);
  }
  return Object.fromEntries(counts) as Record<keyof Tables, number>;
}

async function readBatch(
  { db }: Session,
  table: keyof Tables,
  key: readonly string[],
  after?: Row,
): Promise<Row[]> {
  const columns = sql.join(key.map(sql.ref));
  const where = after ? sql`(${columns}) > (${sql.join(key.map((column) => after[column]))})` : sql`true`;
  const query = sql<Row>`select * from ${sql.table(table)} where ${where} order by ${columns} limit ${sql.lit(BATCH_SIZE)}`;
  return (await query.execute(db)).rows;
}
