import { createPrivateKey, createPublicKey, sign } from "node:crypto";
import { PresentationError, present } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { FakeIssuer, testKey } from "./kit.js";
import { BINDING, faults, issue, NONCE } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const keyObjectFor = ({ privateJwk }) => createPrivateKey({ key: privateJwk, format: "jwk" });

describe.each(["ES256", "EdDSA"])("a holder's %s key", async (alg) => {
  const holder = testKey("holder", alg);
  const key = keyObjectFor(holder);
  const pem = (type, options = {}) => key.export({ type, format: "pem", ...options });
  const signBytes = (data) => sign(alg === "ES256" ? "sha256" : null, data, key);
  const token = await issue(issuer, undefined, { holder: createPublicKey(key) });
  const presentWith = (given) => present(token, { ...BINDING, profile: "merchant", key: given });

  const p256Forms = () => [
    ["SEC1", pem("sec1")],
    [
      "SEC1 after OpenSSL's parameters",
      `-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n${pem("sec1")}`,
    ],
    ["SEC1 with CRLF", pem("sec1").replaceAll("\n", "\r\n")],
    ["a callback that gives R and S", (data) => sign("sha256", data, { key, dsaEncoding: "ieee-p1363" })],
    [
      "a callback that gives DER whose R is short",
      (data) => {
        for (;;) {
          const der = signBytes(data);
          if (der[3] < 32) return der;
        }
      },
    ],
  ];

  it.each([
    ["PKCS#8 with a byte-order mark and CRLF", `\uFEFF${pem("pkcs8").replaceAll("\n", "\r\n")}`],
    ["PKCS#8 after a comment", `Bag Attributes\n${pem("pkcs8")}`],
    ["a JWK's text", `\uFEFF${JSON.stringify(holder.privateJwk)}\n`],
    ["the bytes of a PEM file", Buffer.from(pem("pkcs8"))],
    ["the bytes of a UTF-16 file", Buffer.from(`\uFEFF${pem("pkcs8")}`, "utf16le")],
    ["a JWK in an ArrayBuffer", new TextEncoder().encode(JSON.stringify(holder.privateJwk)).buffer],
    ["a KeyObject", key],
    ["a callback over node:crypto", signBytes],
    ["a callback that gives an ArrayBuffer", async (data) => Uint8Array.from(signBytes(data)).buffer],
    ["the KMS key that signing takes", { publicKey: holder.publicJwk, sign: signBytes }],
    ...(alg === "ES256" ? p256Forms() : []),
  ])("binds as %s", async (_, given) => {
    expect(await faults(issuer, await presentWith(given), {}, { nonce: NONCE })).toEqual([]);
  });

  it.each([
    ["a public one", holder.publicJwk],
    ["a public one", createPublicKey(key)],
    ["a public one", createPublicKey(key).export({ type: "spki", format: "pem" })],
    ["passphrase", pem("pkcs8", { cipher: "aes-128-cbc", passphrase: "test" })],
    ["not PKCS#8 or SEC1", "holder.pem"],
    ["not PKCS#8 or SEC1", JSON.stringify(holder.privateJwk).slice(0, -1)],
    ["is bytes", key.export({ type: "pkcs8", format: "der" })],
    ["a public one", Buffer.from(createPublicKey(key).export({ type: "spki", format: "pem" }))],
    ["must return bytes", (data) => signBytes(data).toString("base64")],
    ["not the private half", keyObjectFor(testKey("other", alg))],
    ["not the private half", keyObjectFor(testKey("other", "ES256")).export({ type: "sec1", format: "pem" })],
  ])("is refused, and not quoted, with the cause %j", async (cause, given) => {
    const error = await presentWith(given).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PresentationError);
    expect(error.code).toBe("unusable-key");
    expect(error.message).toContain(cause);
    expect(error.message).not.toMatch(/[\w+/-]{20}/);
  });
});
