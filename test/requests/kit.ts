import { createHash, sign } from "node:crypto";
import { signRequest } from "@beltic/verify/agent";
import { appendSignature, component, createSignature } from "http-message-sig";
import { agent, codesOf, developer, FakeIssuer, testKey } from "../verification/kit.js";

export const ORDERS = "https://shop.example/orders?size=2";
export const DIRECTORY = agent().keyDirectoryUrl;
export const thumbprint = ({ publicJwk: { crv, kty, x, y } }) =>
  createHash("sha256").update(JSON.stringify({ crv, kty, x, y })).digest("base64url");
export const signBytes = ({ alg, privateJwk }, data, dsaEncoding = "ieee-p1363") =>
  sign(alg === "EdDSA" ? null : "sha256", data, { key: privateJwk, format: "jwk", dsaEncoding });
export const COVERED = [
  "@method",
  "@authority",
  "@path",
  "@query",
  "agent-credential",
  "developer-credential",
];

/** An issuer, an agent with its key and tokens, and a shop, all on a mock web. */
export function setUp({ alg = "EdDSA", cnf = true, ...options } = {}) {
  const issuer = new FakeIssuer();
  const key = testKey("agent", alg);
  const credential = { ...agent(), httpSigningKeyJwkThumbprint: thumbprint(key) };
  const own = {
    key: key.privateJwk,
    agent: issuer.token(credential, { claims: cnf ? { cnf: { jwk: key.publicJwk } } : {} }),
    developer: issuer.token(developer()),
    now: () => issuer.now,
  };
  issuer.documents[DIRECTORY] = { keys: [key.publicJwk] };
  const verifier = issuer.verifier({ authorities: ["shop.example"], ...options });
  let nonce = 0;
  return {
    issuer,
    key,
    credential,
    own,
    verifier,
    sign: (init = {}, changes = {}) => signRequest(new Request(ORDERS, init), { ...own, ...changes }),
    errors: async (request) => codesOf(await verifier.verifyRequest(await request)),
    /** Signs with `http-message-sig`, which shares no code with our signer. */
    async signAsPeer({ components = COVERED, parameters = {}, by = key, label = "sig1", ...init } = {}) {
      const headers = { "agent-credential": own.agent, "developer-credential": own.developer };
      const request = new Request(ORDERS, { headers, ...init });
      const created = issuer.now.getTime() / 1000;
      const fields = await createSignature(request, {
        label,
        components: components.map((each) => (Array.isArray(each) ? component(...each) : each)),
        parameters: {
          created,
          expires: created + 60,
          keyid: thumbprint(by),
          nonce: `n${nonce++}`,
          tag: "web-bot-auth",
          ...parameters,
        },
        signer: {
          algorithm: by.alg === "EdDSA" ? "ed25519" : "ecdsa-p256-sha256",
          sign: (data) => signBytes(by, data),
        },
      });
      return new Request(request, { headers: appendSignature(request.headers, fields) });
    },
  };
}

export const withHeaders = (request, changes) =>
  new Request(request.clone(), { headers: { ...Object.fromEntries(request.headers), ...changes } });
