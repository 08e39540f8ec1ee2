import * as bitstring from "@digitalbazaar/vc-bitstring-status-list";
import * as list2021 from "@digitalbazaar/vc-status-list";
import { exportJWK, FlattenedSign, generateKeyPair, importJWK, jwtVerify, SignJWT } from "jose";
import { describe, expect, it } from "vitest";
import { developer, FakeIssuer, ISSUER, jws, payloadOf, REVOCATIONS, testKey } from "./kit.js";

const typ = "application/beltic-developer+jwt";

describe.each(["ES256", "EdDSA", "Ed25519"])("plain jose, with %s,", (alg) => {
  it("verifies our token", async () => {
    const issuer = new FakeIssuer(testKey("key-1", alg === "ES256" ? alg : "EdDSA"));
    const ed25519Name = alg === "ES256" ? undefined : alg;
    const { token, credential } = await issuer.sign(developer(), { audience: "shop", ed25519Name });
    const options = { typ, issuer: ISSUER, audience: "shop", algorithms: [alg], currentDate: issuer.now };
    const { payload, protectedHeader } = await jwtVerify(
      token,
      await importJWK(issuer.key.publicJwk, alg),
      options,
    );
    expect(protectedHeader).toEqual({ alg, typ, kid: issuer.kid, cty: "application/json" });
    expect(payload).toEqual({ ...payloadOf(credential), aud: "shop" });
  });

  it("signs tokens that we verify", async () => {
    const { privateKey, publicKey } = await generateKeyPair(alg);
    const issuer = new FakeIssuer();
    issuer.publishKeys(issuer.key, { name: "jose", publicJwk: await exportJWK(publicKey) });
    const [payload, kid] = [payloadOf(developer()), `${ISSUER}#jose`];
    const compact = await new SignJWT(payload).setProtectedHeader({ alg, typ, kid }).sign(privateKey);
    const flattened = await new FlattenedSign(Buffer.from(JSON.stringify(payload)))
      .setProtectedHeader({ alg, typ })
      .setUnprotectedHeader({ kid })
      .sign(privateKey);
    expect([await issuer.errors(compact), await issuer.errors(flattened)]).toEqual([[], []]);
  });
});

it.each([
  ["vc-status-list", list2021, "StatusList2021Entry", (vc) => ({ iss: ISSUER, vc })],
  ["vc-bitstring-status-list", bitstring, "BitstringStatusListEntry", (vc) => ({ ...vc, issuer: ISSUER })],
])("reads a list made by @digitalbazaar/%s", async (_, library, type, wrap) => {
  const set = [0, 9, 94_567, 131_071];
  const list = await library.createList({ length: 131_072 });
  for (const index of set) list.setStatus(index, true);
  const credential = await library.createCredential({ id: REVOCATIONS, list, statusPurpose: "revocation" });
  const issuer = new FakeIssuer();
  issuer.documents[REVOCATIONS] = jws({ kid: issuer.kid }, wrap(credential), issuer.key);
  for (const index of [...set, 1, 7, 14, 94_560, 131_064]) {
    const status = { ...developer().status[0], type, statusListIndex: String(index) };
    expect(await issuer.errors(issuer.token(developer({ status })))).toEqual(
      set.includes(index) ? ["status revoked"] : [],
    );
  }
});
