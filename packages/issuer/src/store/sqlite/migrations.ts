import { describeServiceTables } from "../service-tables.js";

/** Marks a SQLite file as a Beltic issuer's: the letters "BLTC". */
export const APPLICATION_ID = 0x424c5443;

/**
 * The step to each format version, starting with the first. A released step is never edited, since stores exist
 * that have taken it. Times are milliseconds since 1970.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE issuer (only INTEGER PRIMARY KEY CHECK (only = 1), did TEXT NOT NULL, url TEXT NOT NULL);

  -- Public halves alone. The newest key signs.
  CREATE TABLE keys (
    number INTEGER PRIMARY KEY,
    jwk TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    retired_at INTEGER
  );

  -- Each number is a revocation list and a suspension list, in which a credential has the same index.
  CREATE TABLE lists (
    number INTEGER PRIMARY KEY,
    size INTEGER NOT NULL,
    free INTEGER NOT NULL,
    created_at INTEGER NOT NULL
  );

  -- The free indexes of a list are those at positions below lists.free. A position with no row holds itself.
  CREATE TABLE free_indexes (
    list INTEGER NOT NULL,
    position INTEGER NOT NULL,
    value INTEGER NOT NULL,
    PRIMARY KEY (list, position)
  ) WITHOUT ROWID;

  CREATE TABLE credentials (
    number INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE COLLATE NOCASE,
    type TEXT NOT NULL,
    subject TEXT,
    -- The number of the first credential in its line of renewals.
    line INTEGER NOT NULL,
    renewed_by TEXT,
    developer TEXT,
    list INTEGER NOT NULL REFERENCES lists,
    list_index INTEGER NOT NULL,
    key INTEGER NOT NULL REFERENCES keys,
    issued_at INTEGER NOT NULL,
    expires_at INTEGER NOT NULL,
    overlap_ends_at INTEGER,
    revoked_at INTEGER,
    UNIQUE (list, list_index)
  );
  CREATE INDEX credentials_by_line ON credentials (line);
  CREATE INDEX credentials_by_developer ON credentials (developer) WHERE developer IS NOT NULL;

  -- Apart from the table above, so that listing and publishing never read them.
  CREATE TABLE contents (
    credential INTEGER PRIMARY KEY REFERENCES credentials,
    body TEXT NOT NULL,
    form TEXT NOT NULL,
    token TEXT NOT NULL
  );

  -- A credential is suspended while it has a row. The cause is the credential that someone suspended.
  CREATE TABLE suspensions (
    credential INTEGER NOT NULL REFERENCES credentials,
    cause INTEGER NOT NULL REFERENCES credentials,
    PRIMARY KEY (credential, cause)
  ) WITHOUT ROWID;
  CREATE INDEX suspensions_by_cause ON suspensions (cause);

  CREATE TABLE log (
    number INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    action TEXT NOT NULL,
    credential TEXT COLLATE NOCASE,
    reason TEXT,
    details TEXT NOT NULL
  );
  CREATE INDEX log_by_credential ON log (credential);
  CREATE TRIGGER log_is_never_edited BEFORE UPDATE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
  CREATE TRIGGER log_is_never_replaced BEFORE INSERT ON log WHEN NEW.number IN (SELECT number FROM log)
    BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
  CREATE TRIGGER log_is_never_cut BEFORE DELETE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
  `,
  `
  -- Set once the overlap is known to have ended, so that a clock which goes back cannot reopen it.
  ALTER TABLE credentials ADD COLUMN superseded INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX log_of_publishes ON log (at) WHERE action = 'publish';
  UPDATE credentials SET superseded = 1 WHERE overlap_ends_at IS NOT NULL AND EXISTS (
    SELECT 1 FROM log AS renewal
    WHERE renewal.credential = credentials.renewed_by AND renewal.action = 'renew'
      AND json_extract(renewal.details, '$.previous') = credentials.id
      AND (renewal.at >= overlap_ends_at OR EXISTS (
        SELECT 1 FROM log WHERE action = 'publish' AND at >= overlap_ends_at AND number > renewal.number
      ))
  );

  -- A random name for each state that the store has been in. Published lists carry the latest.
  CREATE TABLE revisions (number INTEGER PRIMARY KEY, name TEXT NOT NULL);
  `,
  `
  -- Set by the first credential that points to a Bitstring Status List.
  ALTER TABLE issuer ADD COLUMN bitstring_lists INTEGER NOT NULL DEFAULT 0;
  `,
  `
  ALTER TABLE credentials ADD COLUMN erased_at INTEGER;
  CREATE INDEX credentials_by_overlap ON credentials (overlap_ends_at) WHERE overlap_ends_at IS NOT NULL;
  ALTER TABLE lists ADD COLUMN changes INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE log ADD COLUMN actor TEXT;
  ALTER TABLE issuer ADD COLUMN moved_to TEXT;
  CREATE INDEX log_of_withdrawals ON log (action) WHERE action IN ('revoke', 'suspend', 'reinstate', 'retire-key');
  CREATE INDEX credentials_by_subject ON credentials (subject);
  ${describeServiceTables("INTEGER", "INTEGER PRIMARY KEY")}
  `,
];
