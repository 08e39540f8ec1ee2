import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  type CompiledQuery,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from "kysely";
import { describeAbsence } from "../../errors.js";
import { createBuilder, type Database, describeDamage, type Session } from "../database.js";
import { createUnlessPresent, listFolder } from "../files.js";
import { hasCode, SqliteFile } from "./file.js";
import { checkPages } from "./integrity.js";

const DATABASE_FILE = "issuer.db";

/** Opens the SQLite database in a folder, and makes it first when there is none. */
export async function createDatabase(folder: string): Promise<Database> {
  // SQLite would make the file readable by all, and it holds restricted values.
  const isNew = await createUnlessPresent(join(folder, DATABASE_FILE), "");
  await createUnlessPresent(join(folder, ".gitignore"), `/${DATABASE_FILE}*\n/keys/\n`);
  return isNew ? connect(folder) : openDatabase(folder);
}

/** Opens the SQLite database in a folder, and brings it to the newest format. */
export async function openDatabase(folder: string): Promise<Database> {
  const file = join(folder, DATABASE_FILE);
  if (!existsSync(file)) {
    const hasKeys = (await listFolder(join(folder, "keys"))).some((name) => /^key-\d+\.pem$/.test(name));
    throw hasKeys ? describeDamage(folder, `it has keys, but no ${DATABASE_FILE}`) : describeAbsence(folder);
  }
  // SQLite would take it for a new database.
  if (statSync(file).size === 0)
    throw describeDamage(file, "it is empty (0 bytes). If it never held an issuer, delete it");
  return connect(folder);
}

async function connect(folder: string): Promise<Database> {
  const file = await SqliteFile.open(join(folder, DATABASE_FILE));
  const session = createSession(file);
  return {
    name: folder,
    transaction: (mode, work) =>
      file.transaction(mode === "read" ? mode : "write", () => work({ ...session, now: Date.now() })),
    close: () => file.close(),
  };
}

/** SQLite has one writer at a time and no round trips, so nothing is locked, and nothing gains by being deferred. */
function createSession(file: SqliteFile): Omit<Session, "now"> {
  function execute<Row>({ sql: text, parameters, query }: CompiledQuery): QueryResult<Row> {
    if (/^(select|with) /i.test(text)) return { rows: file.all(text, parameters) };
    if (!Reflect.get(query, "returning"))
      return { rows: [], numAffectedRows: BigInt(file.run(text, parameters)) };
    const rows = file.all<Row>(text, parameters);
    return { rows, numAffectedRows: BigInt(rows.length) };
  }

  const defer: Session["defer"] = (query, violation) => {
    try {
      execute(query.compile());
    } catch (error) {
      throw violation && hasCode(error, "SQLITE_CONSTRAINT") ? violation() : error;
    }
  };

  return {
    db: createBuilder(
      {
        createAdapter: () => new SqliteAdapter(),
        createIntrospector: (db) => new SqliteIntrospector(db),
        createQueryCompiler: () => new SqliteQueryCompiler(),
      },
      execute,
    ),
    isIsolated: true,
    lock: async () => false,
    defer,
    deferToCommit: defer,
    nextNumber: (table) => sql`(select coalesce(max(number), 0) + 1 from ${sql.table(table)})`,
    resumeNumbers: async () => undefined,
    checkPages: (extent) => checkPages(file, extent),
    damage: (what) => file.damage(what),
  };
}
