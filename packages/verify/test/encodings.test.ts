import { createECDH } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { canonicalJson } from "@beltic/core/json";
import { decodeMultikey, didWebUrl, encodeMultibase, encodeMultikey, extractDid } from "@beltic/core/keys";
import { describe, expect, it } from "vitest";
import { readProof } from "../src/formats/proof.js";
import { readDidKey } from "../src/keys/key-sets.js";
import { toPublicKey } from "../src/keys/public-key.js";
import { platform as node } from "../src/platform/node.js";
import { platform as web } from "../src/platform/web.js";
import { bitAt, decodeBitstring } from "../src/status/bitstring.js";

const PLATFORMS = Object.entries({ node, web });

const setIndexesOf = (bits: Uint8Array) =>
  [...Array(bits.length * 8).keys()].filter((index) => bitAt(bits, index));

describe("a bitstring", () => {
  it("starts at the top bit of its first byte, and has no answer past its end", () => {
    expect(setIndexesOf(Uint8Array.of(0xc0, 0x01))).toEqual([0, 1, 15]);
    expect([8, 2 ** 35].map((index) => bitAt(Uint8Array.of(0xff), index))).toEqual([undefined, undefined]);
  });

  it("is read from base64, from base64url, and after a u", async () => {
    const bytes = Uint8Array.from({ length: 255 }, (_, index) => index);
    const [padded, url] = ["base64", "base64url"].map((alphabet) => gzipSync(bytes).toString(alphabet));
    expect(padded).toMatch(/[+/].*=$/);
    for (const text of [padded, url, `u${url}`, `u${padded}`])
      expect(await decodeBitstring(text)).toEqual(bytes);
  });

  it("is not read from zlib, or from gzip that was cut short", async () => {
    for (const bytes of [deflateSync(Buffer.alloc(99)), gzipSync(Buffer.alloc(99)).subarray(0, -9)]) {
      await expect(decodeBitstring(bytes.toString("base64url"))).rejects.toThrow("not gzip");
    }
  });
});

it.each([
  ["did:web:example.com%3A3000:a", "https://example.com:3000/a/did.json"],
  ["did:web:example.com%3a3000", "https://example.com:3000/.well-known/did.json"],
  ["did:web:example.com:3000", "https://example.com/3000/did.json"],
  ["did:web:example.com/a?b#c", "https://example.com/.well-known/did.json"],
  ...[
    "192.0.2.1",
    "3221225985",
    "0xc0000201",
    "a.example%40b.example",
    "a.example:%2E%2E",
    "a.example:b%2Fc",
    "a.example::b",
  ].map((id) => [`did:web:${id}`, undefined]),
])("finds the document of %s at %s", (did, url) => {
  expect(didWebUrl(did)).toBe(url);
});

describe("a P-256 multikey", () => {
  it("keeps a leading zero byte in x or y", () => {
    const pair = createECDH("prime256v1");
    const points = Array.from({ length: 400 }, (_, index) => {
      pair.setPrivateKey((index + 1).toString(16).padStart(64, "0"), "hex");
      return pair.getPublicKey();
    });
    for (const start of [1, 33]) {
      const point = points.find((each) => each[start] === 0);
      const jwk = {
        kty: "EC",
        crv: "P-256",
        x: point.toString("base64url", 1, 33),
        y: point.toString("base64url", 33),
      };
      expect(decodeMultikey(encodeMultikey(jwk))).toEqual(jwk);
      expect(toPublicKey({ ...jwk, x: point.toString("base64url", 2, 33) })).toBeUndefined();
    }
  });

  it("must be on the curve", () => {
    expect(
      decodeMultikey(encodeMultibase(Uint8Array.of(0x80, 0x24, 2, ...Array(31).fill(0), 1))),
    ).toBeUndefined();
  });
});

it("writes canonical JSON with keys in the order of their UTF-16 units", () => {
  expect(canonicalJson({ "\ufb33": 1e21, "😀": [-0], 9: null, 10: "\n", a: undefined })).toBe(
    '{"10":"\\n","9":null,"😀":[0],"\ufb33":1e+21}',
  );
});

it.each(PLATFORMS)("the %s platform reads one spelling of base64url", (_, platform) => {
  expect([...platform.decodeBase64url("-_8")]).toEqual([0xfb, 0xff]);
  for (const text of ["-_8=", "+/8", "-_9", "-_ 8", "-_8\n", "A"])
    expect(platform.decodeBase64url(text)).toBeUndefined();
});

const PEERS = process.env.BELTIC_PEER_FILES;

describe.skipIf(!PEERS)("other people's vectors (need BELTIC_PEER_FILES)", () => {
  const read = (name: string) => JSON.parse(readFileSync(`${PEERS}/vectors/${name}.json`, "utf8"));

  it("agree on did:key", () => {
    expect.hasAssertions();
    for (const { did, publicKeyJwk } of read("did-key")) {
      expect(readDidKey(did)[0].key.jwk).toEqual(publicKeyJwk);
      expect(`did:key:${encodeMultikey(publicKeyJwk)}`).toBe(did);
    }
  });

  it("agree on did:web", () => {
    expect.hasAssertions();
    for (const { did, url } of read("did-web")) expect(didWebUrl(did)).toBe(url);
  });

  it("agree on status lists", async () => {
    expect.hasAssertions();
    for (const { encodedList, lengthBits, setIndexes } of read("status-lists")) {
      const bits = await decodeBitstring(encodedList);
      expect([bits.length * 8, setIndexesOf(bits)]).toEqual([lengthBits, setIndexes]);
    }
  });

  describe.each(PLATFORMS)("on the %s platform", (_, platform) => {
    it.each(["eddsa-jcs-2022", "ecdsa-jcs-2019"])("agree on %s", async (suite) => {
      const holds = async (document) => {
        const { keyId, signed } = await readProof(document);
        return platform.verify(signed, readDidKey(extractDid(keyId))[0].key);
      };
      expect([await holds(read(suite)), await holds({ ...read(suite), name: "Changed" })]).toEqual([
        true,
        false,
      ]);
    });
  });
});
