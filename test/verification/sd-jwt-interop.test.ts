import { createHash, randomBytes, sign, verify } from "node:crypto";
import { present } from "@beltic/verify";
import { SDJwtInstance } from "@sd-jwt/core";
import { expect, it } from "vitest";
import { NOW } from "../credentials/variants.js";
import { developer, FakeIssuer, payloadOf } from "./kit.js";
import { BINDING, clearPart, holder, issue, NONCE, SHOP, shown } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const currentDate = NOW.getTime() / 1000;
const signer = (key) => (data: string) =>
  sign(null, Buffer.from(data), { key, format: "jwk" }).toString("base64url");
const holds = (key, data: string, signature: string) =>
  verify(null, Buffer.from(data), { key, format: "jwk" }, Buffer.from(signature, "base64url"));

const plain = new SDJwtInstance({
  hasher: (data, alg) => createHash(alg.replace("-", "")).update(data).digest(),
  saltGenerator: () => randomBytes(16).toString("base64url"),
  signAlg: "EdDSA",
  signer: signer(issuer.key.privateJwk),
  verifier: (data, signature) => holds(issuer.key.publicJwk, data, signature),
  kbSignAlg: "EdDSA",
  kbSigner: signer(holder.privateJwk),
  kbVerifier: (data, signature, payload) => holds(payload.cnf.jwk, data, signature),
});
const issued = await issue(issuer);

it("a plain @sd-jwt/core verifies an issued token", async () => {
  const { proof, ...fields } = developer();
  expect((await plain.verify(issued, { currentDate })).payload.vc).toMatchObject(fields);
});

it.each(["merchant", "elevated", "regulator"])(
  "a plain @sd-jwt/core verifies a presentation for the %s",
  async (profile) => {
    const presentation = await present(issued, {
      ...BINDING,
      profile,
      atLeast: { kybTier: "tier_2_standard" },
    });
    const { payload, kb } = await plain.verify(presentation, {
      currentDate,
      keyBindingNonce: NONCE,
      keyBindingAudience: SHOP,
    });
    expect(payload.vc).toEqual((await shown(issuer, presentation)).credential);
    expect(payload.facts["kybTier>=tier_2_standard"]).toBe(true);
    expect(kb.payload).toMatchObject({ aud: SHOP, nonce: NONCE });
  },
);

it("we verify what a plain @sd-jwt/core presents, of our token and of its own", async () => {
  const { legalName, businessPhone } = developer();
  const own = await plain.issue(
    { ...payloadOf({ ...clearPart(), legalName, businessPhone }), cnf: { jwk: holder.publicJwk } },
    { vc: { _sd: ["legalName", "businessPhone"], _sd_decoy: 3 } },
    { header: { typ: "application/beltic-developer+sd-jwt", kid: issuer.kid } },
  );
  for (const token of [issued, own]) {
    const kb = { payload: { iat: currentDate, aud: SHOP, nonce: NONCE } };
    const presentation = await plain.present(token, { vc: { legalName: true } }, { kb });
    expect((await shown(issuer, presentation, {}, { nonce: NONCE })).credential).toEqual({
      ...clearPart(),
      legalName,
    });
  }
});
