import type { LogEntry, LogFilter } from "../lifecycle/types.js";
import type { Database } from "./database.js";

/** Adds to the audit log. `details` holds names, codes and ids, never a value of a credential. */
export function record(
  database: Database,
  now: number,
  {
    action,
    credential,
    reason,
    details = {},
  }: Omit<LogEntry, "number" | "at" | "details"> & Partial<Pick<LogEntry, "details">>,
): void {
  const sql = "INSERT INTO log (at, action, credential, reason, details) VALUES (?, ?, ?, ?, ?)";
  database.run(sql, now, action, credential ?? null, reason ?? null, JSON.stringify(details));
}

interface Row {
  readonly number: number;
  readonly at: number;
  readonly action: LogEntry["action"];
  readonly credential: string | null;
  readonly reason: string | null;
  readonly details: string;
}

export function readLog(database: Database, { credential, since }: LogFilter): LogEntry[] {
  const from = since?.getTime() ?? Number.MIN_SAFE_INTEGER;
  const rows =
    credential === undefined
      ? database.all<Row>("SELECT * FROM log WHERE at >= ? ORDER BY number", from)
      : database.all<Row>(
          "SELECT * FROM log WHERE at >= ? AND credential = ? ORDER BY number",
          from,
          credential,
        );
  return rows.map((row) => ({
    number: row.number,
    at: new Date(row.at).toISOString(),
    action: row.action,
    ...(row.credential !== null && { credential: row.credential }),
    ...(row.reason !== null && { reason: row.reason }),
    details: JSON.parse(row.details),
  }));
}
