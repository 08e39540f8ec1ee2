// Runs a PostgreSQL server of its own, in a temporary folder and on loopback, for tests and benchmarks.
import { execFile, execFileSync, execSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

const DEBIAN = "/usr/lib/postgresql";

/** Finds the folder of PostgreSQL's programs. Debian keeps the server's off the PATH. */
function findPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = [
    ...versions.map((each) => join(DEBIAN, each, "bin")),
    ...(process.env.PATH ?? "").split(delimiter),
  ];
  return folders.find((folder) => existsSync(join(folder, "initdb")));
}

/** Gives the path of one of PostgreSQL's programs, and installs them first if there are none. @param {string} name */
export function locateProgram(name) {
  if (!findPrograms()) {
    execSync("apt-get update && apt-get install --yes --no-install-recommends postgresql", {
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
      stdio: "inherit",
    });
  }
  return join(findPrograms() ?? "", name);
}

/** Finds a port on loopback that nothing listens on. */
async function findFreePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = Object(probe.address());
  await once(probe.close(), "close");
  return Number(port);
}

/** PostgreSQL refuses to run as root, so root runs it as nobody. */
function chooseUser() {
  if (process.getuid?.() !== 0) return undefined;
  const read = (/** @type {string} */ flag) => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: read("-u"), gid: read("-g") };
}

/**
 * Starts a server with one empty database.
 * @param {Record<string, string>} [settings] Those of postgresql.conf that differ from its defaults.
 */
export async function startPostgres(settings = {}) {
  const [initdb, pgCtl] = [locateProgram("initdb"), locateProgram("pg_ctl")];
  const [cwd, user] = [mkdtempSync(join(tmpdir(), "beltic-postgres-")), chooseUser()];
  const [port, password] = [await findFreePort(), randomUUID()];
  if (user) chownSync(cwd, user.uid, user.gid);
  /** @type {(program: string, ...args: string[]) => Promise<unknown>} */
  const run = (program, ...args) =>
    promisify(execFile)(program, ["--pgdata=data", ...args], { cwd, ...user });

  writeFileSync(join(cwd, "password"), password, { mode: 0o644 });
  const access = ["--username=beltic", "--pwfile=password", "--auth=scram-sha-256"];
  await run(initdb, ...access, "--encoding=UTF8", "--locale=C", "--no-sync");
  const all = { listen_addresses: "127.0.0.1", port, unix_socket_directories: "", ...settings };
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`);
  writeFileSync(join(cwd, "data/postgresql.conf"), lines.join(""), { flag: "a" });

  const url = `postgres://beltic:${password}@127.0.0.1:${port}/postgres`;
  const server = {
    url,
    start: () => run(pgCtl, "start", "--log=log"),
    /** Ends the server as a crash would, with no checkpoint. */
    crash: () => run(pgCtl, "stop", "--mode=immediate"),
    /** Runs statements, each in a transaction of its own. @param {string[]} statements */
    run: (...statements) =>
      promisify(execFile)(locateProgram("psql"), [
        "--no-psqlrc",
        ...statements.map((each) => `--command=${each}`),
        url,
      ]),
    async remove() {
      if (existsSync(join(cwd, "data/postmaster.pid"))) await server.crash();
      rmSync(cwd, { recursive: true });
    },
  };
  await server.start();
  return server;
}
