import { createPrivateKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openIssuer } from "@beltic/issuer";
import { expect, onTestFinished, test } from "vitest";
import { SqliteFile } from "../../packages/issuer/src/store/sqlite/file.js";
import { MIGRATIONS } from "../../packages/issuer/src/store/sqlite/migrations.js";
import { codesOf, testKey } from "../verification/kit.js";
import { daysOn, developer, folder, newIssuer, verifierOn, withSql } from "./kit.js";

const rows = (store: string, sql: string) => withSql(store, (connection) => connection.prepare(sql).all());

test("a store of format 1 is read, and goes on working", async () => {
  const key = createPrivateKey({ key: testKey("format-1 key-2").privateJwk, format: "jwk" });
  const store = folder({ "keys/key-2.pem": key.export({ type: "pkcs8", format: "pem" }) });
  withSql(store, (sql) => sql.exec(readFileSync(new URL("format-1.sql", import.meta.url), "utf8")));
  const issuer = await openIssuer({ store, now: () => daysOn(1) });
  onTestFinished(() => issuer.close());

  const stored = await issuer.list();
  const [first, agent, second] = stored;
  expect(stored).toMatchObject([
    { type: "developer-v1", status: "superseded", renewedBy: second.id, key: "key-1" },
    { type: "agent-v1", status: "suspended", developer: second.id, key: "key-2" },
    { type: "developer-v1", status: "suspended", key: "key-2" },
    { type: "developer-v1", status: "revoked" },
  ]);
  expect((await issuer.log({ credential: first.id })).map(({ action }) => action)).toEqual([
    "issue",
    "renew",
    "suspend",
  ]);

  await issuer.reinstate(second.id, "A test.");
  expect((await issuer.renew(second.id)).resigned).toMatchObject([{ id: agent.id }]);
  const site = join(store, "site");
  await issuer.publish(site);
  const verifier = verifierOn(site, daysOn(1));
  const errors = stored.map(async ({ id }) => codesOf(await verifier.verify((await issuer.get(id)).token)));
  expect(await Promise.all(errors)).toEqual([["status suspended"], [], [], ["status revoked"]]);
});

test("a migration is applied whole or not at all, and an earlier release then refuses the store", async () => {
  const { issuer, store } = await newIssuer();
  await issuer.issue(developer());
  await issuer.close();
  const file = join(store, "issuer.db");
  const step = "CREATE TABLE notes (id TEXT); INSERT INTO notes SELECT id FROM credentials;";

  await expect(SqliteFile.open(file, [...MIGRATIONS, step, "DROP TABLE missing"])).rejects.toThrow(
    "no such table",
  );
  expect(rows(store, "SELECT name FROM sqlite_schema WHERE name = 'notes'")).toEqual([]);
  expect(rows(store, "PRAGMA user_version")).toEqual([{ user_version: MIGRATIONS.length }]);

  for (const _ of ["migrates", "has nothing to do"])
    await (await SqliteFile.open(file, [...MIGRATIONS, step])).close();
  expect(rows(store, "SELECT * FROM notes")).toHaveLength(1);
  const before = readFileSync(file);
  await expect(openIssuer({ store })).rejects.toThrow(`has format version ${MIGRATIONS.length + 1}`);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("another program's database is left alone", async () => {
  const store = folder();
  withSql(store, (sql) => sql.exec("CREATE TABLE orders (id)"));
  await expect(openIssuer({ store })).rejects.toThrow("not a Beltic issuer's");
  expect(rows(store, "SELECT name FROM sqlite_schema")).toEqual([{ name: "orders" }]);
});

test.each([
  "UPDATE log SET action = 'issue'",
  "DELETE FROM log",
  "REPLACE INTO log VALUES (1, 0, 'issue', NULL, NULL, '{}', NULL)",
])("the log refuses %s", async (statement) => {
  const { issuer, store } = await newIssuer();
  expect(() => withSql(store, (sql) => sql.exec(statement))).toThrow("the log is append-only");
  expect(await issuer.log()).toMatchObject([{ number: 1, action: "init" }]);
});
