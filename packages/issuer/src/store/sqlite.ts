import { randomUUID } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { StoreError } from "../errors.js";
import type { LogEntry } from "../lifecycle/types.js";
import { Database, describeDamage, type Value } from "./database.js";
import { createUnlessPresent, listFolder } from "./files.js";
import {
  addCredential,
  listCredentials,
  readContents,
  saveContents,
  updateCredential,
} from "./sqlite-credentials.js";
import { addStatusList, claimSlot, drawSlot } from "./sqlite-slots.js";
import type { Reader, Store, Writer } from "./store.js";

const DATABASE_FILE = "issuer.db";

/** The date of a publish's lists, which its log entry states when that is not the entry's own time. */
const LISTS_DATED = "coalesce(unixepoch(json_extract(details, '$.issuedAt')) * 1000, at)";

/** Opens the SQLite store in a folder, and makes it first when there is none. */
export async function createSqliteStore(folder: string, clock: () => number): Promise<Store> {
  const file = join(folder, DATABASE_FILE);
  // SQLite would make the file readable by all, and it holds restricted values.
  const isNew = await createUnlessPresent(file, "");
  await createUnlessPresent(join(folder, ".gitignore"), `/${DATABASE_FILE}*\n/keys/\n`);
  return isNew ? connect(file, clock) : openSqliteStore(folder, clock);
}

/** Opens the SQLite store in a folder, and brings it to the newest format. */
export async function openSqliteStore(folder: string, clock: () => number): Promise<Store> {
  const file = join(folder, DATABASE_FILE);
  if (!existsSync(file)) {
    const hasKeys = (await listFolder(join(folder, "keys"))).some((name) => /^key-\d+\.pem$/.test(name));
    throw hasKeys ? describeDamage(folder, `it has keys, but no ${DATABASE_FILE}`) : describeAbsence(folder);
  }
  // SQLite would take it for a new database.
  if (statSync(file).size === 0)
    throw describeDamage(file, "it is empty (0 bytes). If it never held an issuer, delete it");
  return connect(file, clock);
}

export function describeAbsence(folder: string): StoreError {
  const message = `There is no issuer's store in ${folder}. Make one with "beltic issuer init".`;
  return new StoreError(message, { code: "store-missing" });
}

async function connect(file: string, clock: () => number): Promise<Store> {
  const database = await Database.open(file);
  const write: Store["write"] = (work) =>
    database.transaction("write", () => work(createWriter(database, clock())));
  return {
    read: (work) => database.transaction("read", () => work(createReader(database, clock()))),
    write,
    // SQLite has one writer at a time.
    writeWithFiles: write,
    close: () => database.close(),
  };
}

function createReader(database: Database, now: number): Reader {
  return {
    now,
    readIdentity: async () => database.first("SELECT did, url FROM issuer"),
    listKeys: async () =>
      database
        .all<{ number: number; jwk: string; retiredAt: number | null }>(
          "SELECT number, jwk, retired_at AS retiredAt FROM keys ORDER BY number DESC",
        )
        .map((row) => ({ ...row, jwk: database.parse(row.jwk) })),
    listStatusLists: async () =>
      database.all("SELECT number, size, created_at AS createdAt FROM lists ORDER BY number"),
    hasBitstringLists: async () => database.first("SELECT 1 FROM issuer WHERE bitstring_lists") !== undefined,
    drawSlot: async () => drawSlot(database),
    findCredential: async (id) => listCredentials(database, { id })[0],
    listCredentials: async (query) => listCredentials(database, query),
    listTypes: async () =>
      database.all<{ type: string }>("SELECT DISTINCT type FROM credentials").map(({ type }) => type),
    readContents: async (credential) => readContents(database, credential),
    async readLog({ credential, since }) {
      const from = since?.getTime() ?? Number.MIN_SAFE_INTEGER;
      return credential === undefined
        ? readLog(database, "at >= ? ORDER BY number", from)
        : readLog(database, "at >= ? AND credential = ? ORDER BY number", from, credential);
    },
    async findPublish(at) {
      const [entry] =
        at === undefined
          ? readLog(database, "credential IS NULL AND action = 'publish' ORDER BY number DESC LIMIT 1")
          : readLog(database, `action = 'publish' AND ${LISTS_DATED} = ? ORDER BY number LIMIT 1`, at);
      return entry;
    },
    readRevision: async () =>
      database.first<{ name: string }>("SELECT name FROM revisions ORDER BY number DESC LIMIT 1")?.name,
    hasRevision: async (name) =>
      database.first("SELECT number FROM revisions WHERE name = ? ORDER BY number DESC LIMIT 1", name) !==
      undefined,
    checkIntegrity: async () => checkIntegrity(database),
  };
}

function createWriter(database: Database, now: number): Writer {
  const run = async (sql: string, ...values: Value[]): Promise<void> => database.run(sql, ...values);
  return {
    ...createReader(database, now),
    saveIdentity: ({ did, url }) => run("INSERT INTO issuer (only, did, url) VALUES (1, ?, ?)", did, url),
    addKey: (number, jwk) =>
      run("INSERT INTO keys (number, jwk, created_at) VALUES (?, ?, ?)", number, JSON.stringify(jwk), now),
    retireKey: (number) => run("UPDATE keys SET retired_at = ? WHERE number = ?", now, number),
    addStatusList: async () => addStatusList(database, now),
    startBitstringLists: () => run("UPDATE issuer SET bitstring_lists = 1 WHERE NOT bitstring_lists"),
    claimSlot: async (slot) => claimSlot(database, slot, now),
    async addCredential(credential, contents) {
      const added = addCredential(database, credential);
      saveContents(database, added, contents);
      return added;
    },
    updateCredential: async (credential, changes) => updateCredential(database, credential, changes),
    saveContents: async (credential, contents) => saveContents(database, credential, contents),
    addSuspension: ({ number }, cause) => run("INSERT INTO suspensions VALUES (?, ?)", number, cause.number),
    removeSuspension: ({ number }, cause) =>
      run("DELETE FROM suspensions WHERE credential = ? AND cause = ?", number, cause.number),
    async appendLog({ action, credential = null, reason = null, details }) {
      const sql = "INSERT INTO log (at, action, credential, reason, details) VALUES (?, ?, ?, ?, ?)";
      database.run(sql, now, action, credential, reason, JSON.stringify(details));
      if (action !== "publish") database.run("INSERT INTO revisions (name) VALUES (?)", randomUUID());
    },
  };
}

interface LogRow extends Pick<LogEntry, "number" | "action"> {
  readonly at: number;
  readonly credential: string | null;
  readonly reason: string | null;
  readonly details: string;
}

function readLog(database: Database, where: string, ...values: Value[]): LogEntry[] {
  const sql = `SELECT number, at, action, credential, reason, details FROM log WHERE ${where}`;
  return database.all<LogRow>(sql, ...values).map((row) => ({
    number: row.number,
    at: new Date(row.at).toISOString(),
    action: row.action,
    ...(row.credential !== null && { credential: row.credential }),
    ...(row.reason !== null && { reason: row.reason }),
    details: database.parse(row.details),
  }));
}

/**
 * Checks the tables for damage. It leaves out the tokens, which are most of the file and decide nothing that is
 * published.
 */
function checkIntegrity(database: Database): void {
  for (const table of ["keys", "lists", "credentials", "suspensions"]) {
    const sql = "SELECT integrity_check AS verdict FROM pragma_integrity_check(?, 'store')";
    if (database.first<{ verdict: string }>(sql, table)?.verdict !== "ok")
      throw database.damage(`its table of ${table} fails SQLite's integrity check`);
  }
  // SQLite has no checksums, but the log holds a second account of each withdrawal.
  const lost = database.first<Record<string, number>>(
    `SELECT total(action = 'revoke') - (SELECT count(revoked_at) FROM credentials) AS revocation,
       total(action = 'suspend') - total(action = 'reinstate') - (SELECT count(*) FROM suspensions) AS suspension,
       total(action = 'retire-key') - (SELECT count(retired_at) FROM keys) AS retirement
     FROM log`,
  );
  for (const [kind, count] of Object.entries(lost ?? {}))
    if (count > 0) throw database.damage(`it has lost a ${kind} that its log records`);
}
