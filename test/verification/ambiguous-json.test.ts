import { sign } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codesOf, developer, FakeIssuer, ISSUER, payloadOf } from "./kit.js";
import { define, withPlainProof } from "./own-kit.js";
import { digest, faults, handMade } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const MALFORMED = ["parse malformed"];
const encode = (text: string) => Buffer.from(text).toString("base64url");

describe("under a bare proof", async () => {
  const credentials = [
    await define(
      "Note",
      { proof: "type: object, open: true, fields: { type: { type: string } }" },
      "open: true",
    ),
  ];
  const verifier = issuer.verifier({ credentials });
  /** Signs the value that `written` has here, and sends it as it is written. */
  async function errorsFor(written: string) {
    const signed = withPlainProof(issuer, { site: ISSUER, value: JSON.parse(written) });
    const text = JSON.stringify({ ...signed, value: "VALUE" }).replace('"VALUE"', () => written);
    return codesOf(await verifier.verify(text));
  }

  it.each([
    '{"role":"admin","role":"guest"}',
    '{"role":"admin","r\\u006fle":"guest"}',
    '[{"role" :"admin","role"\n:"guest"}]',
    '{"__proto__":1,"__proto__":2}',
    "9007199254740993",
    "79.99999999999999999",
    "1e-999",
    "-1e999",
    "-0",
    '"\\ud800"',
    '"\\ud83d\ude00"',
    '{"\\udc00":1}',
    '"\ud800"',
  ])("%j is malformed", async (written) => expect(await errorsFor(written)).toEqual(MALFORMED));

  it.each([
    "[1.0, 1.50, 15E-1, 0.0, 0e5, -0.001, 1e21, 9007199254740992, 5e-324]",
    '["\\ud83d\\ude00", "😀", "\\\\ud800", "9007199254740993", ":", "a\\": b : c"]',
    '{ "a" : { "a" : 1 }, "b" : [{ "a" : 1 }, { "a" : 1 }] }',
  ])("%s has one reading", async (written) => expect(await errorsFor(written)).toEqual([]));

  it("whatever JSON.stringify writes has one reading", () =>
    fc.assert(
      fc.asyncProperty(fc.jsonValue({ maxDepth: 4 }), fc.nat(2), async (value, indent) => {
        expect(await errorsFor(JSON.stringify(value, null, indent))).toEqual([]);
      }),
      { seed: 1, numRuns: 200 },
    ));

  it("an object cannot have Infinity in the place of a signed null", async () => {
    const signed = withPlainProof(issuer, { site: ISSUER, value: null });
    expect(codesOf(await verifier.verify(signed))).toEqual([]);
    expect(codesOf(await verifier.verify({ ...signed, value: Number.POSITIVE_INFINITY }))).toEqual(MALFORMED);
  });
});

describe("in a token", () => {
  const header = JSON.stringify({ alg: "EdDSA", typ: "application/beltic-developer+jwt", kid: issuer.kid });
  const payload = JSON.stringify(payloadOf(developer()));
  const startWith = (member: string, json: string) => `{${member},${json.slice(1)}`;
  function signTexts(...parts: string[]) {
    const input = parts.map(encode).join(".");
    const signature = sign(null, Buffer.from(input), { key: issuer.key.privateJwk, format: "jwk" });
    return `${input}.${signature.toString("base64url")}`;
  }

  it.each([
    ['"exp":1', MALFORMED],
    ['"account":9007199254740993', MALFORMED],
    ['"account":1e999', MALFORMED],
    // The signature is over these very bytes, so they are the issuer's own spelling.
    ['"ratio":0.10000000000000001,"mass":1e30,"note":"\\ud83d"', []],
  ])("a payload with %s gives %j", async (member, errors) => {
    expect(await issuer.errors(signTexts(header, startWith(member, payload)))).toEqual(errors);
  });

  it("a header may not repeat a name", async () => {
    expect(await issuer.errors(signTexts(startWith('"alg":"none"', header), payload))).toEqual(MALFORMED);
  });

  it("the flattened form may not have two payloads", async () => {
    const [first, second, signature] = issuer.token().split(".");
    const text = JSON.stringify({ protected: first, payload: second, signature });
    expect(await issuer.errors(startWith('"payload":"e30"', text))).toEqual(MALFORMED);
  });

  it.each([
    ['{"a":1,"b":2}', []],
    ['{"a":1,"a":2}', ["signature malformed"]],
    ["9007199254740993", ["signature malformed"]],
  ])("a disclosure of %s gives %j", async (value, errors) => {
    const text = encode(`["salt","extra",${value}]`);
    const presentation = handMade(issuer, { claims: { _sd: [digest(text)] }, disclosures: [text] });
    expect(await faults(issuer, presentation)).toEqual(errors);
  });
});
