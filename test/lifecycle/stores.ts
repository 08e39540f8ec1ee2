// A test knows a store by a folder. Under `npm run test:postgres` the folder holds the keys alone, and the records are
// in a database that is named after it.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Libsql from "libsql";
import { folder as folderIn } from "../../packages/cli/test/beltic.js";
import { locateProgram } from "../../scripts/postgres.js";

const SERVER = process.env.BELTIC_TEST_POSTGRES;

export const ON_POSTGRES = SERVER !== undefined;

/** Flushing to a disk is most of a store's time, so stores are kept in memory where the system has a folder there. */
const MEMORY = existsSync("/dev/shm") ? "/dev/shm" : undefined;

/** A folder with these files, removed after the test. */
export const folder = (files = {}) => folderIn(files, MEMORY);

const made = new Set<string>();

function psql(url: string, input: string | Buffer) {
  const flags = ["--no-psqlrc", "--quiet", "--tuples-only", "--no-align", "--set=ON_ERROR_STOP=1"];
  const env = { ...process.env, PGOPTIONS: "-c search_path=beltic" };
  return execFileSync(locateProgram("psql"), [...flags, url], {
    input,
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
}

/** The options that open a store. */
export function placesOf(store: string): { store: string; keys?: string } {
  if (!SERVER) return { store };
  const name = `test_${createHash("sha1").update(store).digest("hex")}`;
  if (!made.has(name)) psql(SERVER, `CREATE DATABASE ${name}`);
  made.add(name);
  return { store: new URL(name, SERVER).href, keys: join(store, "keys") };
}

/** The flags that open a store. */
export const flagsOf = (store: string) =>
  Object.entries(placesOf(store))
    .map(([name, value]) => `--${name} ${value}`)
    .join(" ");

/** Runs statements on a SQLite store's file, behind the library's back. */
export function withSql(store: string, use: (connection: Libsql.Database) => unknown) {
  const connection = new Libsql(join(store, "issuer.db"));
  try {
    return use(connection);
  } finally {
    connection.close();
  }
}

/** Runs statements on a store of either kind, behind the library's back. */
export function runSql(store: string, statements: string) {
  if (SERVER) psql(placesOf(store).store, statements);
  else withSql(store, (sql) => sql.exec(statements));
}

/** Gives the rows of a query on a store of either kind. */
export function querySql(store: string, query: string) {
  if (!SERVER) return withSql(store, (sql) => sql.prepare(query).all());
  return JSON.parse(
    psql(placesOf(store).store, `SELECT coalesce(json_agg(found), '[]') FROM (${query}) AS found`),
  );
}

/** All that a backup of a store's database holds. */
export function dump(store: string) {
  if (!SERVER) return readFileSync(join(store, "issuer.db"));
  return execFileSync(locateProgram("pg_dump"), ["--schema=beltic", placesOf(store).store], {
    maxBuffer: 1 << 28,
  });
}

/** Backs a store up, and restores it in another place. */
export function backUp(store: string) {
  const copy = folder();
  cpSync(store, copy, { recursive: true });
  if (SERVER) psql(placesOf(copy).store, dump(store));
  return copy;
}
