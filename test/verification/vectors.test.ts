import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { generateKey } from "@beltic/issuer";
import { CODES, createVerifier, present } from "@beltic/verify";
import { build } from "esbuild";
import { compactVerify, decodeProtectedHeader, importJWK } from "jose";
import { describe, expect, it } from "vitest";
import { codesOf, FakeIssuer, fetchFrom } from "./kit.js";
import { BINDING, issue, NONCE, shown } from "./presentation-kit.js";

const require = createRequire(import.meta.url);
const vectors = require("@beltic/schemas/vectors/tokens.json");
const presentations = require("@beltic/schemas/vectors/presentations.json");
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
  ["Node", { createVerifier, present }],
  ["web-standard APIs", await browserBuild()],
])("on %s", (_, { createVerifier: create, present }) => {
  it.each(vectors)("$name: $description", async ({ now, options, documents, token, developer, expected }) => {
    const verifier = create({ ...options, now: () => new Date(now), fetch: fetchFrom(documents) });
    const result = await (developer ? verifier.verifyChain(token, { developer }) : verifier.verify(token));
    expect(codesOf(result)).toEqual(expected.valid ? [] : [`${expected.step} ${expected.code}`]);
    expect(result.valid).toBe(expected.valid);
  });

  it.each(presentations)("$name: $description", async (vector) => {
    const { now, options, documents, token, developer, nonce, expected } = vector;
    const verifier = create({ ...options, now: () => new Date(now), fetch: fetchFrom(documents) });
    const result = await (developer
      ? verifier.verifyChain(token, { developer, nonce })
      : verifier.verifyPresentation(token, { nonce }));
    expect(codesOf(result)).toEqual(expected.valid ? [] : [`${expected.step} ${expected.code}`]);
    expect(result.valid).toBe(expected.valid);
    expect(result.credential).toEqual(expected.credential);
  });

  it.each(["EdDSA", "ES256"])("presents with a holder's %s key", async (alg) => {
    const issuer = new FakeIssuer();
    const { privateKey, publicKey } = generateKey(alg);
    const token = await issue(issuer, undefined, { holder: publicKey });
    const presentation = await present(token, { ...BINDING, profile: "merchant", key: privateKey });
    expect(await shown(issuer, presentation, {}, { nonce: NONCE })).toMatchObject({
      valid: true,
      keyBound: true,
    });
  });
});

it("has a vector for every code but those that need a callback or an earlier verification", () => {
  const covered = [...vectors, ...presentations].map(({ expected }) => expected.code);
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
