import { createPrivateKey } from "node:crypto";
import { generateKey, publicJwkOf } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { beltic, folder, input } from "./beltic.js";
import {
  decodeToken,
  developer,
  endless,
  ISSUER,
  KEYS,
  KID,
  key,
  PASS_SPEC,
  SAVED_FORMS,
  sign,
} from "./signing.js";

const payload = JSON.stringify(developer, null, 2);
const jwk = createPrivateKey(key.privateKey).export({ format: "jwk" });
const files = { ...KEYS, "in.json": payload, "spec/pass/v1.yaml": PASS_SPEC };
const SIGN = "sign --key key.pem --payload in.json";
const signed = { exitCode: 0, stdout: `${await sign(developer)}\n`, stderr: "" };

describe("beltic sign", () => {
  test("prints the token alone", async () => {
    expect(await beltic(folder(files), `${SIGN} --kid ${KID}`)).toEqual(signed);
  });

  test("says when the key's did:key replaced the issuer", async () => {
    const { stdout, stderr } = await beltic(folder(files), SIGN);
    expect(decodeToken(stdout)[1].iss).toBe(key.did);
    expect(stderr).toContain(`${key.did} replaced issuerDid`);
  });

  test("says so too for an issuer inside an object", async () => {
    const spec = `name: Pass
version: 1.0.0
mediaType: application/example-pass+jwt
claims: { iss: issuer.id }
fields:
  issuer: { type: object, required: true, sensitivity: public, fields: { id: { type: did, required: true } } }
`;
    const cwd = folder({
      ...KEYS,
      "spec/pass/v1.yaml": spec,
      "in.json": `{ "issuer": { "id": "${ISSUER}" } }`,
    });
    expect((await beltic(cwd, `${SIGN} --spec spec`)).stderr).toContain(`${key.did} replaced issuer.id`);
  });

  test.each(SAVED_FORMS)("reads a key and a payload with %s", async (_, save) => {
    for (const [keyText, text] of [
      [key.privateKey, payload],
      [JSON.stringify(jwk), stringify(developer)],
    ] as const) {
      const cwd = folder({ key: save(keyText), payload: save(text) });
      expect(await beltic(cwd, `sign --key key --payload payload --kid ${KID}`)).toEqual(signed);
    }
  });

  test("writes the audience and the holder's key", async () => {
    const holder = generateKey("ES256").publicKey;
    const cwd = folder({ ...files, holder });
    const claims = async (flags: string) => decodeToken((await beltic(cwd, `${SIGN} ${flags}`)).stdout)[1];
    expect(await claims("--audience a --holder holder")).toMatchObject({
      aud: "a",
      cnf: { jwk: publicJwkOf(holder) },
    });
    expect((await claims("--audience a --audience b")).aud).toEqual(["a", "b"]);
  });

  test("prints JSON, or a bare credential that verifies", async () => {
    const cwd = folder({ ...files, "site/revoked.json": '{"revokedCredentials":[]}' });
    const { token, credential } = JSON.parse((await beltic(cwd, `${SIGN} --json`)).stdout);
    const bare = (await beltic(cwd, `${SIGN} --bare`)).stdout;
    expect(decodeToken(token)[1].vc).toEqual(credential);
    expect(JSON.parse(bare)).toEqual(credential);
    expect((await beltic(cwd, `verify - --issuer ${key.did} --published site`, input(bare))).exitCode).toBe(
      0,
    );
  });

  test("signs a credential of one's own over a warning, but not for production", async () => {
    const cwd = folder({ ...files, "in.json": '{ "seat": 1 }' });
    const line = `${SIGN} --spec spec --type pass-v1`;
    const { stdout, stderr } = await beltic(cwd, line);
    expect(decodeToken(stdout)).toMatchObject([{ typ: "application/example-pass+jwt" }, { iss: key.did }]);
    expect(stderr).toMatch(/^in.json:1:1: warning: .*\[names-a-gate\]\n$/);
    expect(await beltic(cwd, `${line} --production`)).toMatchObject({ exitCode: 1, stdout: "" });
    expect((await beltic(cwd, `${line} --bare`)).stderr).toContain("pass-v1 has none");
  });

  test.each([
    [payload.replace('"corporation"', '"Corporation"'), "", /^in.json:5:3: error: .*\[enum\]/],
    [payload, "--kid did:web:other.example#key-1", /^in.json:\d+:3: error: .*\[foreign-key\]/],
    ['{\n  "a": }', "", /^in.json:2:8: error: .*\[syntax\]/],
    ['{ "a": 1 }', "", /^in.json:1:1: error: .*\[unknown-type\]/],
  ])("locates the fault of an invalid credential (%#)", async (text, flags, finding) => {
    expect(await beltic(folder({ ...files, "in.json": text }), `${SIGN} ${flags}`)).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringMatching(finding),
    });
  });

  test.each([
    ["--key pub.pem", "Cannot use pub.pem for --key. The key is not a private key"],
    ["--holder in.json", "Cannot use in.json for --holder."],
    ["--key absent", "Cannot read absent"],
    ["--key -", "over the limit of 64 kB"],
    ["--key - --payload -", "Only one input"],
    ["--bare --holder pub.pem", "cannot be used with"],
  ])("takes %s for a wrong call", async (flags, cause) => {
    expect(await beltic(folder(files), `${SIGN} ${flags}`, endless)).toEqual({
      exitCode: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("never shows a key that is broken, or typed in the wrong place", async () => {
    const [pem, json] = [key.privateKey, JSON.stringify(jwk)];
    const cwd = folder({ ...files, "cut.pem": pem.slice(0, -12), "cut.jwk": json.slice(0, -1) });
    const misplaced = [["--key", pem], ["--key", json], [pem], ["--payload", json], ["--now", pem]];
    for (const flags of [["--key", "cut.pem"], ["--key", "cut.jwk"], ...misplaced]) {
      const { exitCode, stderr } = await beltic(cwd, [...SIGN.split(" "), "--kid", `${ISSUER}#a`, ...flags]);
      expect(exitCode).toBe(2);
      expect(stderr).not.toContain(pem.split("\n")[1]);
      expect(stderr).not.toContain(jwk.d);
    }
  });
});
