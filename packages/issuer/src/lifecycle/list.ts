import { optionChecks } from "@beltic/verify/internal";
import { find, isLive, type Stored, select, statusOf, summaryOf } from "../store/credentials.js";
import { DAY } from "../time.js";
import type { Action } from "./action.js";
import type { CredentialSummary, ListFilter } from "./types.js";

export function list(
  { type, status, subject, developer, expiringWithinDays: days }: ListFilter,
  { database, definitions, now }: Action,
): CredentialSummary[] {
  if (type !== undefined) {
    // A mistyped type would give an empty list, which a reminder job takes for good news.
    const stored = database.all<Pick<Stored, "type">>("SELECT DISTINCT type FROM credentials");
    const types = new Set([...definitions.map(({ id }) => id), ...stored.map((row) => row.type)]);
    optionChecks.oneOf([...types])(type, ["type"]);
  }
  const conditions: [string, string | number | undefined][] = [
    ["type = ?", type],
    ["subject = ?", subject],
    [
      "developer IN (SELECT id COLLATE BINARY FROM credentials WHERE line = ?)",
      developer === undefined ? undefined : find(database, developer).line,
    ],
    ["renewed_by IS NULL AND expires_at <= ?", days === undefined ? undefined : now + days * DAY],
  ];
  const given = conditions.flatMap(([sql, value]) => (value === undefined ? [] : { sql, value }));
  const isWanted = (stored: Stored): boolean =>
    (status === undefined || statusOf(stored, now) === status) && (days === undefined || isLive(stored, now));
  return select(
    database,
    ["TRUE", ...given.map(({ sql }) => sql)].join(" AND "),
    ...given.map(({ value }) => value),
  )
    .filter(isWanted)
    .map((stored) => summaryOf(stored, now));
}
