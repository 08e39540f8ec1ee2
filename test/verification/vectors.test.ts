import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { CODES, createVerifier } from "@beltic/verify";
import { build } from "esbuild";
import { compactVerify, decodeProtectedHeader, importJWK } from "jose";
import { describe, expect, it } from "vitest";
import { codesOf, fetchFrom } from "./kit.js";

const require = createRequire(import.meta.url);
const vectors = require("@beltic/schemas/vectors/tokens.json");
const { keys } = require("@beltic/schemas/vectors/keys.json");

/** The package as a browser gets it. A Node module fails the bundling, and Node's globals are hidden. */
async function browserBuild() {
  const source = (path: string) =>
    fileURLToPath(new URL(`../../packages/verify/src/${path}`, import.meta.url));
  const { outputFiles } = await build({
    entryPoints: [source("index.ts")],
    alias: { "#platform": source("platform/web.ts") },
    platform: "browser",
    bundle: true,
    globalName: "beltic",
    write: false,
  });
  return new Function("Buffer", "process", "global", `${outputFiles[0].text}; return beltic;`)();
}

describe.each([
  ["Node", createVerifier],
  ["web-standard APIs", (await browserBuild()).createVerifier],
])("on %s", (_, create) => {
  it.each(vectors)("$name: $description", async ({ now, options, documents, token, developer, expected }) => {
    const verifier = create({ ...options, now: () => new Date(now), fetch: fetchFrom(documents) });
    const result = await (developer ? verifier.verifyChain(token, { developer }) : verifier.verify(token));
    expect(codesOf(result)).toEqual(expected.valid ? [] : [`${expected.step} ${expected.code}`]);
    expect(result.valid).toBe(expected.valid);
  });
});

it("has a vector for every code but those that need a callback or an earlier verification", () => {
  const covered = vectors.map(({ expected }) => expected.code);
  expect(Object.keys(CODES).filter((code) => !covered.includes(code))).toEqual([
    "status-stale",
    "policy-rejected",
    "audit-failed",
    "internal-error",
  ]);
});

it.each(["eddsa-developer", "es256-agent"])(
  "publishes the key under which jose verifies %s",
  async (name) => {
    const { token } = vectors.find((vector) => vector.name === name);
    const { d, ...publicJwk } = keys.find(({ kid }) => kid === decodeProtectedHeader(token).kid);
    expect(d).toHaveLength(43);
    expect((await compactVerify(token, await importJWK(publicJwk))).protectedHeader.alg).toBe(publicJwk.alg);
  },
);
