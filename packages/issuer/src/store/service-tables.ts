/** The tables that only the service fills. They are the store's, so that copying and erasing reach them. */
export interface ServiceTables {
  /** At most one row: the published documents that every host serves. */
  edition: { name: string; changes: number; issued_at: number; stale_at: number; documents: string };
}

/** The columns of each table's primary key. A table comes after those that it refers to. */
export const SERVICE_ROW_KEYS: {
  readonly [Name in keyof ServiceTables]: readonly (keyof ServiceTables[Name] & string)[];
} = {
  edition: ["name"],
};

/**
 * Gives the SQL that makes these tables in either database. It is part of a migration, so once it is released, a
 * change needs a step of its own.
 *
 * @param integer The type of a whole number of 64 bits.
 * @param numbered The type of a primary key called `number`, which the database assigns.
 */
export function describeServiceTables(integer: string, _numbered: string): string {
  return `
  CREATE TABLE edition (
    name text PRIMARY KEY,
    changes ${integer} NOT NULL,
    issued_at ${integer} NOT NULL,
    stale_at ${integer} NOT NULL,
    documents text NOT NULL
  );
  `;
}
