import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { createApiKey } from "@beltic/server";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { beltic, folder, jsonLines } from "../../packages/cli/test/beltic.js";
import { NOW } from "../credentials/variants.js";
import { developer, flagsOf, newIssuer } from "../lifecycle/kit.js";
import { newService } from "./kit.js";

const COMMAND = fileURLToPath(new URL("../../packages/cli/bin/beltic.js", import.meta.url));

const stoppedAtOnce = { interruption: () => AbortSignal.abort() };

describe("beltic issuer api-key", () => {
  it("prints a key once, lists it and revokes it", async () => {
    const { root, store, client } = await newService();
    const run = (line: string) => beltic(root, `issuer api-key ${line} ${flagsOf(store)}`);
    const made = await run("create --role reviewer --name Audit");
    const [key, id] = [made.stdout.trimEnd(), made.stdout.split("_")[1]];
    expect(made.stderr).toBe(`Made the reviewer key ${id} for Audit. It cannot be shown again.\n`);
    expect((await client(key).get("/v1/log")).status).toBe(200);

    expect((await run(`revoke ${id}`)).exitCode).toBe(0);
    expect((await client(key).get("/v1/log")).status).toBe(401);
    expect((await run("list")).stdout).toMatch(new RegExp(`^${id} +reviewer +revoked +\\S+ +Audit$`, "m"));
    expect((await run("list --json")).stdout).not.toContain(key.slice(-20));
    expect(await run(`revoke ${key}`)).toMatchObject({
      exitCode: 2,
      stderr: 'error: ID must be the id of an API key. "beltic issuer api-key list" shows them.\n',
    });
    expect((await run("create --role applicant --name Acme")).stderr).toContain("shares its applications");
  });
});

describe("beltic issuer serve", () => {
  it("starts with no set-up, unless a store was named", async () => {
    const root = folder();
    const named = await beltic(root, "issuer serve --port 0 --store typo", stoppedAtOnce);
    expect([named.exitCode, existsSync(join(root, "typo"))]).toEqual([2, false]);
    const { exitCode, stdout, stderr } = await beltic(root, "issuer serve --port 0", stoppedAtOnce);
    expect([exitCode, stdout]).toEqual([
      0,
      expect.stringMatching(/^Listening on http:\/\/127\.0\.0\.1:\d+\n$/),
    ]);
    expect(stderr).toMatch(/did:web:localhost.*\n.*issuer-store\/mail.*\n.*api-key create/);
  });

  it("says which flag is wrong, and never repeats a password", async () => {
    const { root, store, server } = await newService();
    for (const [flags, words] of [
      [`--port ${new URL(server.url).port}`, "address already in use"],
      ["--port 0 --smtp smtp://user:hunter2@127.0.0.1:1", "--from is required"],
      ["--port 0 --smtp user:hunter2@127.0.0.1", "--smtp must be"],
      ["--port 0 --rate-limit 0", "--rate-limit must be"],
      ["--port 0 --public-url issuer.example", "--public-url must be"],
    ]) {
      const { exitCode, stderr } = await beltic(
        root,
        `issuer serve ${flagsOf(store)} ${flags}`,
        stoppedAtOnce,
      );
      expect([exitCode, stderr, stderr.includes("hunter2")]).toEqual([
        2,
        expect.stringContaining(words),
        false,
      ]);
    }
  });

  it("finishes the request that is under way at SIGTERM, and exits with 0", async () => {
    const { root, store, issuer } = await newIssuer();
    const { key } = await createApiKey(issuer, { role: "admin", name: "Operations" });
    const line = `issuer serve --port 0 --json --now ${NOW.toISOString()} ${flagsOf(store)}`;
    const child = spawn(process.execPath, [COMMAND, ...line.split(" ")], { cwd: root });
    onTestFinished(() => void child.kill("SIGKILL"));
    const [exited, logged] = [once(child, "exit"), child.stderr.toArray()];
    const { url } = JSON.parse((await once(createInterface(child.stdout), "line"))[0]);

    const headers = { authorization: `Bearer ${key}`, expect: "100-continue" };
    const sending = request(`${url}/v1/credentials`, { method: "POST", headers });
    await once(sending, "continue");
    child.kill("SIGTERM");
    await vi.waitFor(() => expect(fetch(`${url}/healthz`)).rejects.toThrow(), { timeout: 20_000 });
    const [response] = await once(sending.end(JSON.stringify({ manifest: developer() })), "response");
    const { id, token } = JSON.parse(Buffer.concat(await response.toArray()).toString());

    expect(await exited).toEqual([0, null]);
    expect((await issuer.get(id)).token).toBe(token);
    const events = jsonLines(
      Buffer.concat(await logged)
        .toString()
        .replace(/^[^{].*\n/gm, ""),
    );
    expect(events.at(-1)).toMatchObject({ route: "/v1/credentials", status: 201, actor: "Operations" });
  });
});
