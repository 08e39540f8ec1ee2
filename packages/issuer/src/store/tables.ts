import type { Generated } from "kysely";
import type { LogEntry } from "../lifecycle/types.js";
import { SERVICE_ROW_KEYS, type ServiceTables } from "./service-tables.js";

/** The tables, as both databases have them. Times are milliseconds since 1970, flags are 0 or 1, and JSON is text. */
export interface Tables extends ServiceTables {
  /** `moved_to` names the copy that has taken this store's place. */
  issuer: { only: 1; did: string; url: string; bitstring_lists: Generated<number>; moved_to: string | null };
  /** Public halves alone. The newest key signs. */
  keys: { number: number; jwk: string; created_at: number; retired_at: number | null };
  /** `changes` counts the transactions that changed the status of a credential in the list. */
  lists: { number: number; size: number; free: number; created_at: number; changes: Generated<number> };
  /** The free indexes of a list are those at positions below `lists.free`. A position with no row holds itself. */
  free_indexes: { list: number; position: number; value: number };
  credentials: {
    number: number;
    id: string;
    type: string;
    subject: string | null;
    /** The number of the first credential in its line of renewals. */
    line: number;
    renewed_by: string | null;
    developer: string | null;
    list: number;
    list_index: number;
    key: number;
    issued_at: number;
    expires_at: number;
    overlap_ends_at: number | null;
    revoked_at: number | null;
    superseded: Generated<number>;
    erased_at: number | null;
  };
  contents: { credential: number; body: string; form: string; token: string };
  /** A credential is suspended while it has a row. The cause is the credential that someone suspended. */
  suspensions: { credential: number; cause: number };
  log: {
    number: Generated<number>;
    at: number;
    action: LogEntry["action"];
    credential: string | null;
    actor: string | null;
    reason: string | null;
    details: string;
  };
  /** A random name for each state that the store has been in. */
  revisions: { number: Generated<number>; name: string };
}

/** The columns of each table's primary key. A table comes after those that it refers to. */
export const ROW_KEYS: { readonly [Name in keyof Tables]: readonly (keyof Tables[Name] & string)[] } = {
  issuer: ["only"],
  keys: ["number"],
  lists: ["number"],
  free_indexes: ["list", "position"],
  credentials: ["number"],
  contents: ["credential"],
  suspensions: ["credential", "cause"],
  log: ["number"],
  revisions: ["number"],
  ...SERVICE_ROW_KEYS,
};
