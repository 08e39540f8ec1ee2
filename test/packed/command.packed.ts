import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { startEditor } from "../../generators/test/editor/client.js";
import { startPostgres } from "../../scripts/postgres.js";
import {
  compileAndRun,
  createOwnProject,
  createProject,
  installAsTheManualSays,
  NOW,
  readJson,
  run,
} from "./project.js";

function testTheCommand(project: string) {
  const beltic = (...args: string[]) => run(project, join(project, "node_modules/.bin/beltic"), ...args);

  test("the command validates a credential", async () => {
    const result = JSON.parse(await beltic("validate", "credential.json", "--now", NOW, "--json"));
    expect(result).toMatchObject({ type: "developer-v1", valid: true });
  });

  test("the command validates against a spec of one's own", async () => {
    expect(await beltic("validate", "ticket.yaml", "--spec", "spec")).toContain("(ticket-v1): 1 valid");
  });

  test.each(["ES256", "EdDSA"])("the command makes an %s key, signs with it and verifies", async (alg) => {
    const did = (await beltic("keygen", "--alg", alg, "--out", `${alg}.key`, "--pub", `${alg}.pub`)).trim();
    const token = await beltic("sign", "--key", `${alg}.key`, "--payload", "unlisted.json", "--now", NOW);
    const verify = (...flags: string[]) =>
      beltic("verify", token, "--issuer", did, "--published", "site", "--now", NOW, ...flags);
    expect(JSON.parse(await verify("--json"))).toMatchObject({
      valid: true,
      type: "developer-v1",
      warnings: [],
    });
    await expect(verify("--policy", "policy.yaml")).rejects.toMatchObject({
      code: 1,
      stdout: expect.stringContaining("[policy-unmet]"),
    });
  });

  test("the command keeps an issuer's store, and publishes what verifies its token", async () => {
    const did = "did:web:issuer.example";
    const issuer = (...args: string[]) => beltic("issuer", ...args, "--now", NOW);
    await issuer("init", "--did", did, "--url", "https://issuer.example");
    const token = await issuer("issue", "credential.json");
    await issuer("publish", "--out", "public");
    const result = await beltic(
      "verify",
      token,
      "--issuer",
      did,
      "--published",
      "public",
      "--now",
      NOW,
      "--json",
    );
    expect(JSON.parse(result)).toMatchObject({ valid: true, warnings: [] });
  });

  test("the command serves an issuer from PostgreSQL, which issues over HTTP", async () => {
    const database = await startPostgres({ fsync: "off" });
    onTestFinished(database.remove);
    const store = ["--store", database.url, "--keys", "keys"];
    await beltic(
      "issuer",
      "init",
      "--did",
      "did:web:issuer.example",
      "--url",
      "https://issuer.example",
      ...store,
    );
    const key = await beltic("issuer", "api-key", "create", "--role", "admin", "--name", "Test", ...store);
    const manifest = JSON.parse(
      await beltic("sample", "--type", "developer-v1", "--manifest", "--seed", "1"),
    );

    const server = spawn(
      join(project, "node_modules/.bin/beltic"),
      ["issuer", "serve", "--port", "0", "--json", ...store],
      {
        cwd: project,
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
    onTestFinished(() => void server.kill());
    const { url } = JSON.parse(String(await once(server.stdout, "data")));
    const response = await fetch(new URL("/v1/credentials", url), {
      method: "POST",
      headers: { authorization: `Bearer ${key.trim()}`, "content-type": "application/json" },
      body: JSON.stringify({ manifest, acceptWarnings: true }),
    });
    expect(await response.json()).toMatchObject({ token: expect.stringMatching(/^eyJ/) });
    server.kill();
    expect(await once(server, "exit")).toEqual([0, null]);
  }, 300_000);

  test("the language server lints an unsaved file, on its own thread", async () => {
    const editor = await startEditor(project, { bin: join(project, "node_modules/.bin/beltic") });
    const path = "spec/ticket/v1.yaml";
    const rules = "rules: [{ id: standing, severity: error, then: { seat: { present: false } } }]";
    await editor.open(path, readFileSync(join(project, path), "utf8") + rules);
    expect(await editor.waitForMarks(path, "impossible-credential")).toMatchObject([{ severity: 1 }]);
  });

  test("the command generates outputs that compile and run", async () => {
    await beltic("generate", "--spec", "spec", "--out", "out");
    expect(readFileSync(join(project, "out/docs/ticket-v1.md"), "utf8")).toContain("seat");
    expect(readJson(project, "out/schemas/ticket-v1.schema.json").required).toEqual(["seat"]);
    const main = `import { validateTicket } from "./out/validators/index.js";
      console.log(validateTicket({}).errors[0]?.code);`;
    expect(await compileAndRun(project, "ticket.ts", main)).toBe("required\n");
  });
}

describe("with the last commit installed from a git URL", () => {
  const project = join(inject("scratch"), "git");
  beforeAll(async () => {
    createProject(project);
    await installAsTheManualSays(project, "BELTIC_URL");
  });

  testTheCommand(project);

  test("a new project takes the command from the same commit, and passes its tests", async () => {
    const own = await createOwnProject(project);
    const { beltic } = readJson(own, "package.json").devDependencies;
    expect(beltic).toBe(readJson(project, "package-lock.json").packages["node_modules/beltic"].resolved);
    expect(beltic).toMatch(/^git\+file:.*#[0-9a-f]{40}$/);
    expect(await run(own, "npm", "test")).toMatch(/pass 3\n/);
  }, 600_000);

  test("the command says how to get the site, which the bundle leaves out", async () => {
    await expect(run(project, "npx", "beltic", "site")).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringContaining("tarballs/beltic-site-*.tgz"),
    });
  });

  test("the bundle carries the licence of each package in it", () => {
    const dist = join(project, "node_modules/beltic/dist");
    const code = readdirSync(join(dist, "cli")).map((file) => readFileSync(join(dist, "cli", file), "utf8"));
    // esbuild heads each module with its path.
    const bundled = new Set(
      code.join("\n").match(/(?<=^\/\/ node_modules\/.*\/node_modules\/)(@[^/]+\/)?[^/]+/gm),
    );
    const licences = readFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), "utf8");
    expect(bundled).toContain("commander");
    expect([...bundled].filter((name) => !licences.includes(`===== ${name} `))).toEqual([]);
    expect(licences).toContain(
      readFileSync(join(inject("packed"), "node_modules/commander/LICENSE"), "utf8").trim(),
    );
  });
});

describe("with the tarballs installed", () => testTheCommand(inject("packed")));
