import { generateKeyPairSync, sign } from "node:crypto";
import { describe, expect, it } from "vitest";
import { toPublicKey } from "../src/keys/public-key.js";
import { toDer } from "../src/platform/der.js";
import { platform as node } from "../src/platform/node.js";
import { platform as web } from "../src/platform/web.js";

const PLAIN = "11".repeat(32);

describe("a P-256 signature in DER", () => {
  it.each([
    ["keeps a scalar whose top bit is clear", "7f".repeat(32), `20${"7f".repeat(32)}`],
    ["puts a zero before a top bit that is set", "80".repeat(32), `2100${"80".repeat(32)}`],
    ["drops leading zeros", `0000${"7f".repeat(30)}`, `1e${"7f".repeat(30)}`],
    ["keeps one of them before a top bit that is set", `0000${"ff".repeat(30)}`, `1f00${"ff".repeat(30)}`],
    ["writes zero as one byte", "00".repeat(32), "0100"],
  ])("%s", (_, scalar, integer) => {
    const convert = (hex) => Buffer.from(toDer(Buffer.from(hex, "hex"))).toString("hex");
    const head = `30${(35 + integer.length / 2).toString(16)}`;
    expect(convert(scalar + PLAIN)).toBe(`${head}02${integer}0220${PLAIN}`);
    expect(convert(PLAIN + scalar)).toBe(`${head}0220${PLAIN}02${integer}`);
  });
});

it.each([
  ["node", node],
  ["web", web],
])("the %s platform takes a P-256 signature only as 64 bytes", async (_, platform) => {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const key = toPublicKey(publicKey.export({ format: "jwk" }));
  const data = new Uint8Array([1, 2, 3]);
  const raw = sign("sha256", data, { key: privateKey, dsaEncoding: "ieee-p1363" });
  const spellings = [raw, toDer(raw), [...raw, 0], raw.subarray(1), new Uint8Array(64), []];
  const verdicts = spellings.map((bytes) =>
    platform.verify({ kind: "bytes", data, signature: Uint8Array.from(bytes) }, key),
  );
  expect(await Promise.all(verdicts)).toEqual([true, false, false, false, false, false]);
});
