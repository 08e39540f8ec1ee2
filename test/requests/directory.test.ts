import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { DIRECTORY, setUp, thumbprint } from "./kit.js";

const command = fileURLToPath(new URL("../../packages/cli/bin/beltic.js", import.meta.url));
const run = (key, ...args) =>
  spawnSync(process.execPath, [command, "directory", "--key", "-", ...args], {
    input: JSON.stringify(key),
    encoding: "utf8",
  });

it("beltic directory prints only the public half of a key, in a form that the verifier reads", async () => {
  const { key, issuer, sign, errors } = setUp({ alg: "ES256", cnf: false });
  const agentCredentialUrl = "https://robotics.example/agent.jwt";
  const { stdout } = run(key.privateJwk, "--agent-url", agentCredentialUrl);
  expect(JSON.parse(stdout)).toEqual({
    keys: [{ ...key.publicJwk, kid: thumbprint(key), use: "sig" }],
    agentCredentialUrl,
  });
  issuer.documents[DIRECTORY] = stdout;
  expect(await errors(sign())).toEqual([]);
});

it("beltic directory refuses a URL that no verifier would fetch", () => {
  expect(run({}, "--agent-url", "http://robotics.example/")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--agent-url must be an https URL"),
  });
});
