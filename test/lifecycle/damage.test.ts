import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { generateKey, initIssuer, migrateStore, openIssuer } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { BASE_URL, backUp, developer, ISSUER, newIssuer, opened, withSql } from "./kit.js";

const damaged = (what: string) => ({
  name: "StoreError",
  code: "store-damaged",
  message: expect.stringContaining(what),
});
const cut = (bytes: number) => (file: string) => truncateSync(file, statSync(file).size - bytes);
const sql = (statement: string) => (_: string, store: string) =>
  withSql(store, (each) => each.exec(statement));

/** Replaces the first byte of some text, wherever the file holds it. */
const spoil = (text: string, byte: string) => (file: string) =>
  writeFileSync(file, readFileSync(file, "latin1").replaceAll(text, byte + text.slice(1)), "latin1");

describe("a damaged store", () => {
  test.each([
    ["1,000 bytes cut off", "cut short", cut(1000)],
    ["a page cut off", "malformed", cut(4096)],
    ["no bytes", "is empty", (file: string) => truncateSync(file)],
    ["no database beside its keys", "no issuer.db", (file: string) => rmSync(file)],
    ["another header", "not a database", spoil("SQLite format", "x")],
    ["a reason that is not UTF-8", "not UTF-8", spoil("Fraud.", "\xff")],
    ["a DID that is not UTF-8", "not UTF-8", spoil(ISSUER, "\xff")],
    ["a schema that is not UTF-8", "malformed", spoil("CREATE TABLE keys", "\xff")],
    ["a column's type that is not UTF-8", "not UTF-8", spoil("TEXT NOT NULL, url", "\xff")],
    ["a body that is not JSON", "broken JSON", sql("UPDATE contents SET body = substr(body, 2)")],
    ["a body that is no object", "not whole", sql("UPDATE contents SET body = 'null'")],
    ["zeros in a body", "broken JSON", spoil('legalName":', "\0")],
    ["zeros in a token", "not whole", spoil("eyJ", "\0")],
    [
      "a token cut short",
      "not whole",
      sql("UPDATE contents SET token = substr(token, 1, length(token) - 1)"),
    ],
    ["no token", "is missing", sql("DELETE FROM contents")],
    ["a revocation gone", "lost a revocation", sql("UPDATE credentials SET revoked_at = NULL")],
    ["a suspension gone", "lost a suspension", sql("DELETE FROM suspensions")],
    ["a retirement gone", "lost a retirement", sql("UPDATE keys SET retired_at = NULL")],
    [
      "a key file that holds no key",
      "is not the key",
      (_: string, store: string) => writeFileSync(join(store, "keys/key-2.pem"), ""),
    ],
  ])("with %s says so, and publishes nothing", async (_, what, damage) => {
    const { issuer, store, site } = await newIssuer();
    const { id } = await issuer.issue(developer());
    await Promise.all([
      issuer.suspend(id, "A test."),
      issuer.revoke(id, "Fraud."),
      issuer.rotateKey(),
      issuer.retireKey(),
    ]);
    await issuer.close();
    damage(join(store, "issuer.db"), store);
    const use = async () => {
      const reopened = await opened(store);
      await reopened.log();
      await reopened.get(id);
      await reopened.publish(site);
    };
    await expect(use()).rejects.toMatchObject(damaged(what));
    expect(existsSync(site)).toBe(false);
  });

  test("whose last page is zeros hands out no token", async () => {
    const { issuer, store } = await newIssuer();
    const { id } = await issuer.issue(developer());
    await issuer.close();
    const file = join(store, "issuer.db");
    writeFileSync(file, readFileSync(file).fill(0, statSync(file).size - 4096));
    await expect((await opened(store)).get(id)).rejects.toMatchObject(damaged("not whole"));
  });

  /** Changes a column in the table and in none of its indexes, as a changed byte does. */
  function changeBehindIndexes(store: string, change: string) {
    const rewriteSchema = (statements: string) =>
      withSql(store, (each) => each.exec(`PRAGMA writable_schema = ON; ${statements}`));
    const hidden = "(tbl_name = 'credentials')";
    rewriteSchema(`CREATE TABLE kept AS SELECT * FROM sqlite_schema WHERE ${hidden};
      DELETE FROM sqlite_schema WHERE ${hidden} AND type = 'index';
      UPDATE sqlite_schema SET sql = replace(replace(sql, 'UNIQUE (list, list_index)', 'CHECK (1)'), 'UNIQUE', '') WHERE ${hidden}`);
    rewriteSchema(`UPDATE credentials SET ${change} WHERE number = 1;
      DELETE FROM sqlite_schema WHERE ${hidden}; INSERT INTO sqlite_schema SELECT * FROM kept`);
  }

  const withdrawals = {
    revoked: (issuer, id) => issuer.revoke(id, "A test."),
    suspended: (issuer, id) => issuer.suspend(id, "A test."),
    renewed: (issuer, id) => issuer.renew(id),
  };

  test.each([
    ["revoked", "id = 'x' || substr(id, 2)"],
    ["revoked", "list_index = list_index + 1"],
    ["revoked", "overlap_ends_at = 0"],
    ["suspended", "list_index = list_index + 1"],
    ["renewed", "list_index = list_index + 1"],
    ["renewed", "overlap_ends_at = overlap_ends_at + 1"],
    ["renewed", "overlap_ends_at = NULL"],
  ])("in which a %s credential disagrees with an index, by %s, publishes nothing", async (state, change) => {
    const { issuer, store, site } = await newIssuer();
    await withdrawals[state](issuer, (await issuer.issue(developer())).id);
    await issuer.close();
    changeBehindIndexes(store, change);
    await expect((await opened(store)).publish(site)).rejects.toMatchObject(damaged("integrity check"));
  });

  test("in which an active credential disagrees with an index is not copied, and publishes until that one is revoked", async () => {
    const { issuer, root, store, site } = await newIssuer();
    const { id } = await issuer.issue(developer());
    await issuer.close();
    changeBehindIndexes(store, "list_index = list_index + 1");
    await expect(migrateStore({ store, to: join(root, "copy") })).rejects.toMatchObject(
      damaged("integrity check"),
    );
    const reopened = await opened(store);
    await reopened.publish(site);
    await reopened.revoke(id, "Fraud.");
    await expect(reopened.publish(site)).rejects.toMatchObject(damaged("integrity check"));
  });

  test("is noticed by an issuer that was open already, and is not taken for a new one", async () => {
    const { issuer, store } = await newIssuer();
    cut(1000)(join(store, "issuer.db"));
    await expect(issuer.list()).rejects.toMatchObject(damaged("cut short"));
    truncateSync(join(store, "issuer.db"));
    await expect(issuer.list()).rejects.toMatchObject({ code: "store-damaged" });
    await expect(initIssuer({ store, did: ISSUER, url: BASE_URL })).rejects.toMatchObject(
      damaged("is empty"),
    );
  });
});

describe("resources", () => {
  test.skipIf(!existsSync("/proc/self/fd"))(
    "closing, or failing to open, gives the descriptor back",
    async () => {
      const { store } = await newIssuer();
      const broken = backUp(store);
      cut(1000)(join(broken, "issuer.db"));
      const before = readdirSync("/proc/self/fd").length;
      for (let round = 0; round < 30; round++) {
        const issuer = await openIssuer({ store });
        await issuer.list();
        await issuer.close();
        await expect(openIssuer({ store: broken })).rejects.toThrow("damaged");
      }
      expect(readdirSync("/proc/self/fd").length).toBeLessThanOrEqual(before);
    },
  );

  test("the key of a rotation that was killed before its commit is deleted", async () => {
    const { store } = await newIssuer();
    writeFileSync(join(store, "keys/.key-2.pem.tmp"), generateKey().privateKey);
    await opened(store);
    expect(readdirSync(join(store, "keys"))).toEqual(["key-1.pem"]);
  });

  test("the key of a rotation that was killed after its commit signs, and is moved into place", async () => {
    const { issuer, store, verdicts } = await newIssuer();
    await issuer.rotateKey();
    renameSync(join(store, "keys/key-2.pem"), join(store, "keys/.key-2.pem.tmp"));
    expect(await verdicts(await issuer.issue(developer()))).toEqual(["valid"]);
    await opened(store);
    expect(readdirSync(join(store, "keys"))).toEqual(["key-1.pem", "key-2.pem"]);
  });

  test("a rotation that the database refuses leaves no key", async () => {
    const { issuer, store } = await newIssuer();
    sql("CREATE TRIGGER full BEFORE INSERT ON keys BEGIN SELECT RAISE(ABORT, 'disk full'); END")("", store);
    await expect(issuer.rotateKey()).rejects.toThrow("disk full");
    expect(readdirSync(join(store, "keys"))).toEqual(["key-1.pem"]);
  });
});
