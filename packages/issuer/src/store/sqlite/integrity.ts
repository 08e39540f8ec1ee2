import type { Extent } from "../database.js";
import type { SqliteFile } from "./file.js";

// SQLite has no checksums, but an index is a second copy of its columns. Comparing the two finds a changed byte.
// The tokens are left out: they are most of the store, and decide nothing that is published.

/** Finds a credential that is withdrawn or renewed, and whose id, slot or overlap is not the one in the indexes. */
const MISINDEXED_WITHDRAWAL = `
  SELECT number FROM credentials AS own NOT INDEXED
  WHERE (revoked_at IS NOT NULL OR overlap_ends_at IS NOT NULL OR number IN (SELECT credential FROM suspensions))
    AND (number IS NOT (SELECT number FROM credentials WHERE id = own.id)
      OR number IS NOT (SELECT number FROM credentials WHERE list = own.list AND list_index = own.list_index)
      OR overlap_ends_at IS NOT (SELECT overlap_ends_at FROM credentials INDEXED BY credentials_by_overlap
        WHERE overlap_ends_at = own.overlap_ends_at AND number = own.number))
  UNION ALL
  SELECT number FROM credentials AS entry INDEXED BY credentials_by_overlap
  WHERE overlap_ends_at IS NOT NULL
    AND overlap_ends_at IS NOT (SELECT overlap_ends_at FROM credentials WHERE number = entry.number)
  LIMIT 1`;

/** Throws unless the keys, the lists and the statuses are whole on the disk, as far as SQLite can tell. */
export function checkPages(file: SqliteFile, extent: Extent): void {
  const passes = (check: "integrity_check" | "quick_check", table: string): boolean =>
    file.all<{ verdict: string }>(`SELECT ${check} AS verdict FROM pragma_${check}(?, 'store')`, [table])[0]
      ?.verdict === "ok";

  for (const table of ["keys", "lists", "suspensions", "credentials"]) {
    // The quick check reads every page. The full one also looks each row up in each index, at ten times the cost.
    const isWhole =
      table === "credentials" && extent === "withdrawals"
        ? passes("quick_check", table) && file.all(MISINDEXED_WITHDRAWAL).length === 0
        : passes("integrity_check", table);
    if (!isWhole) throw file.damage(`its table of ${table} fails the integrity check`);
  }
}
