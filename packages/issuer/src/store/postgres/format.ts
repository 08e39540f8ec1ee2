import { describeAbsence, StoreError } from "../../errors.js";
import { describeDamage, describeNewerFormat } from "../database.js";
import { type Connection, plain } from "./connection.js";
import { STORE_LOCK } from "./session.js";

export interface Opening {
  /** The URL without its password. */
  readonly name: string;
  /** Whether to make the tables when there are none. */
  readonly create: boolean;
  readonly migrations?: readonly string[];
}

/** Applies the migrations that the database lacks, all or none. */
export async function migrate(
  connection: Connection,
  { name, create, migrations }: Required<Opening>,
): Promise<void> {
  const readVersion = async (): Promise<number> => {
    const { rows } = await connection.execute<{ tablename: string }>(
      plain("SELECT tablename FROM pg_tables WHERE schemaname = 'beltic'"),
    );
    if (rows.length === 0) return 0;
    if (!rows.some(({ tablename }) => tablename === "format"))
      throw new StoreError(`${name} has a schema called beltic, but it is not a Beltic issuer's.`);
    const [format] = (await connection.execute<{ version: number }>(plain("SELECT version FROM format")))
      .rows;
    if (!format) throw describeDamage(name, "its format version is missing");
    if (format.version > migrations.length)
      throw describeNewerFormat(name, format.version, migrations.length);
    return format.version;
  };

  const version = await readVersion();
  if (version === migrations.length) return;
  if (version === 0 && !create) throw describeAbsence(name);
  connection.send(plain(`BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock${STORE_LOCK}`));
  // Another host may have migrated in the meantime.
  for (const migration of migrations.slice(await readVersion())) connection.send(plain(migration));
  connection.send(plain(`UPDATE format SET version = ${migrations.length}`));
  await connection.commit();
}
