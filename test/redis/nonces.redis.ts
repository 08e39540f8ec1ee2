import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "redis";
import { beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { setUp } from "../requests/kit.js";
import { codesOf } from "../verification/kit.js";

beforeAll(() => {
  if (!spawnSync("redis-server", ["--version"]).error) return;
  execSync("apt-get update && apt-get install --yes --no-install-recommends redis-server", {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    stdio: "inherit",
  });
});

async function startRedis() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const cwd = mkdtempSync(join(tmpdir(), "beltic-redis-"));
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], {
    cwd,
  });
  onTestFinished(() => {
    server.kill();
    rmSync(cwd, { recursive: true });
  });
  let log = "";
  server.stdout.on("data", (chunk) => {
    log += chunk;
  });
  await vi.waitFor(() => expect(log).toContain("Ready to accept connections"), 30_000);
  return { server, url: `redis://127.0.0.1:${port}` };
}

it("the manual's recipe admits one of twenty copies across two hosts, and none while Redis is down", async () => {
  const manual = readFileSync(new URL("../../docs/requests.md", import.meta.url), "utf8");
  const [, recipe] = /title="nonces.js"\n([\s\S]*?)^```/m.exec(manual);
  const { redisNonces } = await import(`data:text/javascript;base64,${btoa(recipe)}`);
  const { server, url } = await startRedis();
  const { issuer, sign } = setUp();
  vi.spyOn(Date, "now").mockReturnValue(issuer.now.getTime());
  const clients = await Promise.all(
    [0, 1].map(() =>
      createClient({ url, disableOfflineQueue: true })
        .on("error", () => {})
        .connect(),
    ),
  );
  onTestFinished(() => clients.forEach((client) => void client.destroy()));
  const hosts = clients.map((client) =>
    issuer.verifier({ authorities: ["shop.example"], nonces: redisNonces(client) }),
  );

  const request = await sign();
  const results = await Promise.all(
    Array.from({ length: 20 }, (_, index) => hosts[index % 2].verifyRequest(request)),
  );
  expect(results.flatMap((result) => codesOf(result))).toEqual(Array(19).fill("request replayed"));
  const [key] = await clients[0].keys("nonce:*");
  expect(await clients[0].pTTL(key)).toSatisfy((left) => left > 60_000 && left <= 120_000);

  server.kill();
  await once(server, "exit");
  expect(codesOf(await hosts[0].verifyRequest(await sign()))).toEqual(["request replay-unknown"]);
});
