import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { initIssuer, migrateStore } from "@beltic/issuer";
import { getBackend } from "@beltic/issuer/internal";
import { expect, onTestFinished, test, vi } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { ROW_KEYS } from "../../packages/issuer/src/store/tables.js";
import {
  BASE_URL,
  daysOn,
  developer,
  folder,
  ISSUER,
  newIssuer,
  opened,
  placesOf,
  querySql,
  runSql,
  withSql,
} from "./kit.js";

const AWKWARD = "A NUL \0, its escapes \x010 \x011, 'quotes' and 🙂.";

const readTables = (store: string) =>
  withSql(store, (sql) =>
    Object.entries(ROW_KEYS).map(([table, key]) =>
      sql.prepare(`SELECT * FROM ${table} ORDER BY ${key.map((each) => `"${each}"`)}`).all(),
    ),
  );

test("a SQLite store is copied whole, there and back, and the copy goes on where it left off", async () => {
  const [source, target, back, site] = [folder(), folder(), folder(), folder()];
  const issuer = await initIssuer({ store: source, did: ISSUER, url: BASE_URL, now: () => daysOn(0) });
  const [first, second] = [await issuer.issue(developer()), await issuer.issue(developer())];
  await getBackend(issuer)
    .act({ actor: "Compliance" })
    .suspend((await issuer.renew(first.id)).id, AWKWARD);
  await issuer.revoke(second.id, "A test.");
  await issuer.erase(second.id, "A test.");
  await issuer.rotateKey({ resign: true });
  await getBackend(issuer).readDocuments();
  await issuer.publish(site);
  const before = [await issuer.list(), await issuer.log(), await issuer.get(first.id)];
  await issuer.close();
  // More rows than travel together, under a key of two columns.
  const rows = Array.from({ length: 400 }, (_, index) => `(${7 + (index % 2)}, ${index}, 0)`);
  withSql(source, (sql) => sql.exec(`INSERT INTO free_indexes VALUES ${rows}`));

  const rowsBefore = readTables(source);
  const { store: to } = placesOf(target);
  expect(await migrateStore({ store: source, to })).toMatchObject({
    did: ISSUER,
    credentials: 3,
    logEntries: before[1].length,
  });
  await migrateStore({ store: to, to: back });
  expect(readTables(back)).toEqual(rowsBefore);
  const tables = withSql(source, (sql) =>
    sql.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").all(),
  );
  expect(tables.map(({ name }) => name).sort()).toEqual(Object.keys(ROW_KEYS).sort());

  const again = folder();
  await migrateStore({ store: back, to: placesOf(again).store });
  const copy = await opened(again, { keys: join(source, "keys") });
  expect([await copy.list(), await copy.log(), await copy.get(first.id)]).toEqual(before);
  expect((await copy.log({ credential: first.id }))[2].reason).toBe(AWKWARD);
  const { id } = await copy.issue(developer());
  expect((await copy.log()).at(-1)).toMatchObject({ number: before[1].length + 1, credential: id });
  expect(await copy.publish(site)).toHaveLength(5);
});

test("the old store can be read, refuses to change or publish even while open, and can be copied again", async () => {
  const { issuer, store, site } = await newIssuer();
  const backend = getBackend(issuer);
  const { id } = await issuer.issue(developer());
  await backend.readDocuments();
  const move = (to: string) => migrateStore({ store: placesOf(store).store, to: placesOf(to).store });
  const { to } = await move(folder());
  for (const attempt of [
    () => issuer.issue(developer()),
    () => issuer.revoke(id, "A test."),
    () => issuer.rotateKey(),
    () => issuer.publish(site),
    () => backend.readDocuments(),
  ])
    await expect(attempt()).rejects.toMatchObject({
      code: "store-moved",
      message: expect.stringContaining(to),
    });
  expect(await issuer.list()).toMatchObject([{ id, status: "active" }]);

  const again = folder();
  await move(again);
  expect((await (await opened(again)).revoke(id, "A test.")).affected).toHaveLength(1);
});

test("a target that is in use is refused, and so is the store itself", async () => {
  const [one, other] = [await newIssuer(), await newIssuer()];
  await one.issuer.issue(developer());
  for (const { store } of [one, other]) {
    const options = { store: placesOf(one.store).store, to: placesOf(store).store };
    await expect(migrateStore(options)).rejects.toMatchObject({ code: "store-exists" });
  }
  expect(querySql(other.store, "SELECT id FROM credentials")).toEqual([]);
  expect((await one.issuer.issue(developer())).status).toBe("active");
});

test("a damaged store is not copied", async () => {
  const { issuer, root, store } = await newIssuer();
  await issuer.revoke((await issuer.issue(developer())).id, "A test.");
  runSql(store, "UPDATE credentials SET revoked_at = NULL");
  const to = join(root, "copy");
  await expect(migrateStore({ store: placesOf(store).store, to })).rejects.toMatchObject({
    code: "store-damaged",
  });
  expect(existsSync(to)).toBe(false);
});

test("the commands take the store and the keys from the environment", async () => {
  const { root, store } = await newIssuer();
  const { store: to } = placesOf(folder());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("BELTIC_STORE", placesOf(store).store);
  expect(await beltic(root, `issuer migrate --to ${to}`)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("with 0 credentials"),
  });
  vi.stubEnv("BELTIC_STORE", to);
  expect((await beltic(root, "issuer publish --out site")).exitCode).toBe(2);
  vi.stubEnv("BELTIC_KEYS", "store/keys");
  expect((await beltic(root, "issuer publish --out site")).exitCode).toBe(0);
});

// In the last three, the password has a character that cuts it short, so that the user and its start read as a host.
test.each([
  "postgress://user:hunter2@HOST/db",
  "postgres:/user:hunter2@HOST/db",
  " postgres://user:hunter2@HOST/db",
  "postgres://HOST/hunter2@HOST/db",
  "postgres://HOST?hunter2@HOST/db",
  "postgres://HOST#hunter2@HOST/db",
])("%j is refused, and its password is not repeated", async (pattern) => {
  const listener = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => void listener.close());
  await once(listener, "listening");
  const url = pattern.replaceAll("HOST", `127.0.0.1:${listener.address().port}`);
  const { root, store } = await newIssuer();
  for (const line of [
    ["list", "--store", url],
    ["migrate", "--store", placesOf(store).store, "--to", url],
  ]) {
    const { exitCode, stderr } = await beltic(root, ["issuer", ...line]);
    expect([exitCode, stderr]).toEqual([
      2,
      expect.stringContaining(`${line.at(-2)} must be a folder, or a URL`),
    ]);
    expect(stderr).not.toContain("hunter2");
  }
});
