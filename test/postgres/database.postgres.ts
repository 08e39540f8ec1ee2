import { inspect } from "node:util";
import { initIssuer, openIssuer } from "@beltic/issuer";
import { getBackend } from "@beltic/issuer/internal";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { MIGRATIONS } from "../../packages/issuer/src/store/postgres/migrations.js";
import { openDatabase } from "../../packages/issuer/src/store/postgres/open.js";
import { startPostgres } from "../../scripts/postgres.js";
import {
  agent,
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
} from "../lifecycle/kit.js";

const IDENTITY = { did: ISSUER, url: BASE_URL };

/** A promise that the test resolves. */
function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/** Starts an action, and holds it just before its commit. */
async function hold(issuer, start) {
  const [reached, released] = [gate(), gate()];
  const after = async (tx) => {
    await tx.db.selectFrom("issuer").selectAll().execute();
    reached.open();
    await released;
  };
  const outcome = start(getBackend(issuer).act({ after }));
  await reached;
  return () => {
    released.open();
    return outcome;
  };
}

const waitForBlocked = (store: string) =>
  vi.waitFor(
    () =>
      expect(
        querySql(
          store,
          "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'",
        ),
      ).toHaveLength(1),
    30_000,
  );

describe("locks", () => {
  test("a revocation under way holds up its developer's new agent, and nobody else", async () => {
    const { issuer, store, agentOf } = await newIssuer();
    const [owner, other] = [await issuer.issue(developer()), await issuer.issue(developer())];
    const finish = await hold(issuer, (actions) => actions.revoke(owner.id, "A test."));
    await issuer.suspend((await agentOf(other)).id, "A test.");
    const refused = expect(agentOf(owner)).rejects.toMatchObject({ findings: [{ code: "developer-unfit" }] });
    await waitForBlocked(store);
    await finish();
    await refused;
  });

  test("an agent under way is reached by a revocation that began before it was committed", async () => {
    const { issuer, store } = await newIssuer();
    const owner = await issuer.issue(developer());
    const finish = await hold(issuer, (actions) => actions.issue(agent({ developerCredentialId: owner.id })));
    const revoking = issuer.revoke(owner.id, "A test.");
    await waitForBlocked(store);
    const { id } = await finish();
    expect((await revoking).affected).toMatchObject([{ id: owner.id }, { id }]);
  });

  test("a key is not replaced under an issue that is committing", async () => {
    const { issuer, store } = await newIssuer();
    const finish = await hold(issuer, (actions) => actions.issue(developer()));
    const rotating = issuer.rotateKey({ resign: true });
    await waitForBlocked(store);
    const { id } = await finish();
    expect((await rotating).resigned).toMatchObject([{ id }]);
  });

  test("a revocation that commits after a later one still reaches the documents", async () => {
    const { issuer } = await newIssuer();
    const backend = getBackend(issuer);
    const [slow, quick] = [await issuer.issue(developer()), await issuer.issue(developer())];
    const finish = await hold(issuer, (actions) => actions.revoke(slow.id, "A test."));
    await issuer.revoke(quick.id, "A test.");
    await backend.readDocuments();
    await finish();
    expect((await backend.readDocuments()).documents.get(`${BASE_URL}/status/revoked.json`)).toContain(
      slow.id,
    );
  });

  test("two writes in a deadlock both commit", async () => {
    const backend = getBackend((await newIssuer()).issuer);
    const gates = [gate(), gate()];
    let runs = 0;
    const cross = (own: number) =>
      backend.write(async (tx) => {
        runs += 1;
        await tx.lock(`lock ${own}`);
        await tx.db.selectFrom("issuer").selectAll().execute();
        gates[own].open();
        await gates[1 - own];
        await tx.lock(`lock ${1 - own}`);
        return own;
      });
    expect(await Promise.all([cross(0), cross(1)])).toEqual([0, 1]);
    expect(runs).toBeGreaterThan(2);
  });
});

test("time comes from the database, whatever this host's clock says", async () => {
  const { issuer, root, store } = await newIssuer();
  const { id } = await issuer.issue(developer());
  const start = Date.now() - 1000;
  vi.useFakeTimers({ toFake: ["Date"], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  await (await opened(store, { now: undefined })).suspend(id, "A test.");
  await beltic(root, `issuer revoke ${id} --reason x --store ${placesOf(store).store}`, {
    now: () => new Date(0),
  });
  vi.useRealTimers();
  const times = (await issuer.log()).slice(2).map(({ at }) => Date.parse(at));
  expect(times.map((time) => time >= start && time <= Date.now())).toEqual([true, true]);
});

describe("a connection that is lost", () => {
  test("in a transaction fails that one alone, and changes nothing", async () => {
    const { issuer, store } = await newIssuer();
    const finish = await hold(issuer, (actions) => actions.issue(developer()));
    runSql(
      store,
      "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
    );
    await expect(finish()).rejects.toMatchObject({ name: "StoreError", code: "store-unreachable" });
    expect(await issuer.list()).toEqual([]);
  });

  test("in a crash gives a clear error with no password, and the issuer goes on after the restart", async () => {
    const server = await startPostgres({ synchronous_commit: "off", wal_writer_delay: "10s" });
    onTestFinished(server.remove);
    const issuer = await initIssuer({ store: server.url, keys: folder(), ...IDENTITY, now: () => daysOn(0) });
    onTestFinished(() => issuer.close());
    const { id } = await issuer.issue(developer());
    await server.crash();
    const error = await issuer.revoke(id, "A test.").catch((each) => each);
    expect(error).toMatchObject({
      code: "store-unreachable",
      message: expect.stringContaining("postgres://127.0.0.1:"),
    });
    expect(inspect(error)).not.toContain(new URL(server.url).password);
    await server.start();
    expect((await issuer.revoke(id, "A test.")).affected).toMatchObject([{ id }]);
  });
});

test("no command prints a password, whether it is right or wrong", async () => {
  const cwd = folder();
  const url = new URL(placesOf(cwd).store);
  const wrong = Object.assign(new URL(url), { password: "hunter2" });
  const inQuery = Object.assign(new URL(url), { password: "", search: `password=${url.password}` });
  const init = `init --did ${ISSUER} --url ${BASE_URL}`;
  for (const [line, text] of [
    [`list --store ${url}`, "There is no issuer's store in postgres://"],
    [`list --store ${wrong}`, "password authentication failed"],
    [`list --store ${url}x`, "does not exist"],
    [`${init} --store ${url}`, "--keys must name the folder"],
    [`${init} --store ${inQuery} --keys keys --json`, '"store":"postgres://127.0.0.1'],
    [`${init} --store ${url} --keys keys`, "already"],
    [`publish --out site --store ${url}`, "--keys must name the folder"],
    [`migrate --store ${url} --to ${placesOf(folder()).store}`, "to postgres://127.0.0.1"],
  ]) {
    const { stdout, stderr } = await beltic(cwd, `issuer ${line}`);
    expect(stdout + stderr).toContain(text);
    expect(stdout + stderr).not.toMatch(new RegExp(`${url.password}|hunter2`));
  }
});

describe("the format", () => {
  test("is made once by hosts that start together, of which one becomes the issuer", async () => {
    const { store } = placesOf(folder());
    const outcomes = await Promise.allSettled(
      [1, 2, 3].map(() => initIssuer({ store, keys: folder(), ...IDENTITY })),
    );
    for (const { value } of outcomes) await value?.close();
    expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual([
      "store-exists",
      "store-exists",
      undefined,
    ]);
  });

  test("moves on whole or not at all, and an earlier release then refuses the store, even one that is open", async () => {
    const { issuer, store } = await newIssuer();
    const migrate = (...steps: string[]) =>
      openDatabase(placesOf(store).store, {
        name: "The store",
        create: false,
        migrations: [...MIGRATIONS, ...steps],
      });
    const step = "CREATE TABLE notes (id text)";
    await expect(migrate(step, "DROP TABLE missing")).rejects.toThrow("missing");
    expect(await issuer.list()).toEqual([]);
    for (const _ of ["migrates", "has nothing to do"]) await (await migrate(step)).close();
    await expect(issuer.list()).rejects.toMatchObject({ code: "store-too-new" });
    await expect(openIssuer(placesOf(store))).rejects.toMatchObject({ code: "store-too-new" });
  });

  test("has the tables and the columns of SQLite's", async () => {
    const file = folder();
    await (await initIssuer({ store: file, ...IDENTITY })).close();
    const query = `SELECT t.name || '.' || c.name AS name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'`;
    const inSqlite = withSql(file, (sql) => sql.prepare(query).all());
    const inPostgres = querySql(
      (await newIssuer()).store,
      "SELECT table_name || '.' || column_name AS name FROM information_schema.columns WHERE table_schema = 'beltic' AND table_name <> 'format'",
    );
    const names = (rows) => rows.map(({ name }) => name).sort();
    expect(names(inPostgres)).toEqual(names(inSqlite));
  });

  test("leaves another program's schema alone", async () => {
    const store = folder();
    runSql(store, "CREATE SCHEMA beltic; CREATE TABLE orders (id text)");
    await expect(initIssuer({ ...placesOf(store), ...IDENTITY })).rejects.toThrow("not a Beltic issuer's");
  });
});

test.each([
  ["UPDATE contents SET body = substr(body, 2)", "broken JSON"],
  ["UPDATE contents SET token = substr(token, 1, length(token) - 1)", "not whole"],
  ["DELETE FROM contents", "is missing"],
  ["DELETE FROM suspensions", "lost a suspension"],
  ["DROP TABLE revisions", "revisions"],
])("after %s the store says that it is damaged", async (statement, what) => {
  const { issuer, store, site } = await newIssuer();
  const { id } = await issuer.issue(developer());
  await issuer.suspend(id, "A test.");
  runSql(store, statement);
  await expect(issuer.get(id).then(() => issuer.publish(site))).rejects.toMatchObject({
    code: "store-damaged",
    message: expect.stringContaining(what),
  });
});

test("the log cannot be changed, and a refused row is not quoted", async () => {
  const { issuer, store } = await newIssuer();
  for (const statement of ["UPDATE log SET action = 'issue'", "DELETE FROM log", "TRUNCATE log"])
    expect(() => runSql(store, statement)).toThrow("the log is append-only");
  runSql(store, "ALTER TABLE contents ADD CHECK (false)");
  const error = await issuer.issue(developer()).catch((each) => each);
  expect(error.code).toBe("unusable-store");
  expect(inspect(error)).not.toContain("eyJ");
});
