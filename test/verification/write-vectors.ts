// Writes the test vectors of @beltic/schemas. Each expected result is stated here, never taken from the verifier.
import { writeFileSync } from "node:fs";
import { didKeyOf } from "@beltic/issuer";
import { NOW } from "../credentials/variants.js";
import {
  agent,
  DEVELOPER_INDEX,
  DID_URL,
  developer,
  FakeIssuer,
  ISSUER,
  LEGACY_LIST,
  REVOCATIONS,
  testKey,
} from "./kit.js";
import { withPlainProof } from "./own-kit.js";
import { holder } from "./presentation-kit.js";
import { presentations } from "./presentation-vectors.js";

const ed25519 = testKey("key-1");
const p256 = testKey("key-2", "ES256");
const stranger = testKey("unlisted");

const vectors: object[] = [];

/** @param build Changes what a new issuer serves, and gives the token, or the parts of the vector that differ. */
async function add(name: string, description: string, error: string | undefined, build, key = ed25519) {
  const issuer = new FakeIssuer(key);
  const built = await build(issuer);
  const { options, now = NOW.toISOString(), ...input } = typeof built === "string" ? { token: built } : built;
  const [step, code] = error?.split(" ") ?? [];
  vectors.push({
    name,
    description,
    now,
    options: { trustedIssuers: [ISSUER], ...options },
    documents: issuer.documents,
    ...input,
    expected: { valid: error === undefined, step, code },
  });
}

const good = (name: string, description: string, build, key = ed25519) =>
  add(name, description, undefined, build, key);
const bad = (error: string, description: string, build) =>
  add(error.split(" ")[1], description, error, build);

for (const key of [ed25519, p256]) {
  const alg = key.alg.toLowerCase();
  await good(
    `${alg}-developer`,
    `A developer credential, signed with ${key.alg}.`,
    async (issuer) => (await issuer.sign()).token,
    key,
  );
  await good(
    `${alg}-agent`,
    `An agent credential, signed with ${key.alg}.`,
    async (issuer) => (await issuer.sign(agent())).token,
    key,
  );
  await good(
    `${alg}-bare`,
    "A JSON credential with a proof, and no token round it.",
    async (issuer) => ({ token: (await issuer.sign()).credential }),
    key,
  );
  await good(
    `${alg}-did-key`,
    "A did:key issuer, and a legacy revocation list.",
    async (issuer) => ({
      token: (await issuer.sign(developer({ status: undefined }), { kid: undefined })).token,
      options: { trustedIssuers: [didKeyOf(key.publicJwk)] },
    }),
    key,
  );
}
await good(
  "ed25519-name",
  "The algorithm under its RFC 9864 name.",
  async (issuer) => (await issuer.sign(developer(), { ed25519Name: "Ed25519" })).token,
);
await good("flattened", "A JWS in the flattened JSON form.", (issuer) => {
  const [header, payload, signature] = issuer.token().split(".");
  return { token: { protected: header, payload, signature } };
});
await good("chain", "An agent and its developer, under a policy about both.", (issuer) => ({
  token: issuer.token(agent()),
  developer: issuer.token(),
  options: { policy: { minKybTier: "tier_2_standard", minPromptInjectionScore: 80 } },
}));

const withHeader = (header: object) => (issuer) => issuer.token(developer(), { header });
const withClaims = (claims: object) => (issuer) => issuer.token(developer(), { claims });
const withOptions = (options: object) => (issuer) => ({ token: issuer.token(), options });
const at = (now: string) => (issuer) => ({ token: issuer.token(), now });
const chainTo = (changes: object) => (issuer) => ({
  token: issuer.token(agent()),
  developer: issuer.token(developer(changes)),
});
const after =
  (change, credential = developer()) =>
  (issuer) => {
    change(issuer);
    return issuer.token(credential);
  };

await bad(
  "parse too-large",
  "A claim is nested 65 levels deep.",
  withClaims({ nested: JSON.parse(`${"[".repeat(64)}${"]".repeat(64)}`) }),
);
await bad("parse malformed", "The signature is padded.", (issuer) => `${issuer.token()}==`);
await bad("parse unsupported-type", "The typ is JWT.", withHeader({ typ: "JWT" }));
await bad("parse unsupported-algorithm", "The alg is none, and there is no signature.", (issuer) =>
  withHeader({ alg: "none" })(issuer).replace(/[^.]+$/, ""),
);
await bad(
  "parse unsupported-header",
  "The header demands an extension.",
  withHeader({ crit: ["example"], example: true }),
);
await bad("parse unsupported-proof", "A bare credential has a legacy proof.", () => ({
  token: developer({ "proof.type": "Ed25519Signature2020", "proof.cryptosuite": undefined }),
}));
await bad(
  "key untrusted-issuer",
  "The verifier trusts another issuer.",
  withOptions({ trustedIssuers: ["did:web:other.example"] }),
);
await bad(
  "key foreign-key",
  "The kid is a key of another DID.",
  withHeader({ kid: "did:web:other.example#key-1" }),
);
await bad(
  "key keys-unavailable",
  "The DID document is gone.",
  after((issuer) => delete issuer.documents[DID_URL]),
);
await bad("key unknown-key", "The DID document lacks the key.", (issuer) =>
  issuer.token(developer(), { key: stranger }),
);
await bad("key key-mismatch", "The alg is ES256, and the key is Ed25519.", withHeader({ alg: "ES256" }));
await bad("signature bad-signature", "Another key signed under the issuer's kid.", (issuer) =>
  issuer.token(developer(), { key: stranger, header: { kid: issuer.kid } }),
);
await bad("claims missing-claim", "There is no exp.", withClaims({ exp: undefined }));
await bad(
  "claims claim-mismatch",
  "The sub is not the subjectDid.",
  withClaims({ sub: "did:web:other.example" }),
);
await bad(
  "claims not-yet-valid",
  "The clock is a second further before nbf than the skew allows.",
  at("2026-11-27T08:58:59.000Z"),
);
await bad(
  "claims expired",
  "The clock is at exp, plus the skew of 60 seconds.",
  at("2027-05-27T09:01:00.000Z"),
);
await bad(
  "claims wrong-audience",
  "The token has an aud, and the verifier has no audience.",
  withClaims({ aud: "did:web:shop.example" }),
);
await bad("schema required", "The credential has no legalName.", (issuer) =>
  issuer.token(developer({ legalName: undefined })),
);
await bad(
  "status revoked",
  "The bit in the revocation list is set.",
  after((issuer) => issuer.publishList("revocation", [DEVELOPER_INDEX])),
);
await add(
  "revoked-legacy",
  "The legacy list has the credential's id.",
  "status revoked",
  after(
    (issuer) =>
      Object.assign(issuer.documents, { [LEGACY_LIST]: { revokedCredentials: [developer().credentialId] } }),
    developer({ status: undefined }),
  ),
);
await bad(
  "status suspended",
  "The bit in the suspension list is set.",
  after((issuer) => issuer.publishList("suspension", [DEVELOPER_INDEX])),
);
await bad("status not-active", "The credentialStatus is expired.", (issuer) =>
  issuer.token(agent({ credentialStatus: "expired" })),
);
await bad(
  "status status-unknown",
  "The revocation list is gone.",
  after((issuer) => delete issuer.documents[REVOCATIONS]),
);
await bad(
  "policy policy-unmet",
  "The policy wants a higher tier.",
  withOptions({ policy: { minKybTier: "tier_3_enhanced" } }),
);
await bad(
  "policy policy-value-missing",
  "The policy wants an assurance level, and the credential states none.",
  (issuer) => ({
    token: issuer.token(developer({ assuranceMetadata: undefined })),
    options: { policy: { minAssurance: "beltic_verified" } },
  }),
);
await bad(
  "policy wrong-type",
  "The policy accepts only agents.",
  withOptions({ policy: { types: ["agent-v1"] } }),
);
await bad(
  "policy developer-required",
  "An agent comes alone, and the policy is about its developer.",
  (issuer) => ({
    token: issuer.token(agent()),
    options: { policy: { minKybTier: "tier_1_basic" } },
  }),
);
await bad(
  "policy developer-mismatch",
  "The agent names another developer credential.",
  chainTo({ credentialId: "00000000-0000-4000-8000-000000000000" }),
);
await bad(
  "policy developer-tier-too-low",
  "The agent requires tier 2, and its developer has tier 1.",
  chainTo({ kybTier: "tier_1_basic" }),
);

await good("bare-stated-type", "A bare credential whose proof states its type.", (issuer) => ({
  token: withPlainProof(issuer, developer(), { challenge: "typ=application/beltic-developer+jwt" }),
}));
await good(
  "bare-no-type",
  "A bare credential whose proof states no type, and which fits only one.",
  (issuer) => ({
    token: withPlainProof(issuer, developer()),
  }),
);
await add(
  "bare-other-type",
  "The proof states a type that is not known.",
  "parse unsupported-type",
  (issuer) => ({
    token: withPlainProof(issuer, developer(), { challenge: "typ=application/example+jwt" }),
  }),
);
await add("repeated-name", "A second legalName stands before the signed one.", "parse malformed", (issuer) =>
  JSON.stringify(withPlainProof(issuer, developer())).replace("{", '{"legalName":"Other",'),
);
await add("proof-expired", "The proof's expires has passed.", "claims expired", (issuer) => ({
  token: withPlainProof(issuer, developer(), { expires: "2026-11-30T00:00:00Z" }),
}));
await add("other-signer", "The verificationMethod is under another DID.", "claims claim-mismatch", (issuer) =>
  issuer.token(developer({ verificationMethod: "did:web:other.example#key-1" })),
);

const keys = [ed25519, p256, stranger].map(({ name, alg, privateJwk }) => ({
  kid: `${ISSUER}#${name}`,
  alg,
  ...privateJwk,
}));
keys.push({ kid: holder.name, alg: holder.alg, ...holder.privateJwk });
const files = { "keys.json": { keys }, "tokens.json": vectors, "presentations.json": presentations };
for (const [file, content] of Object.entries(files)) {
  const path = new URL(`../../packages/schemas/vectors/${file}`, import.meta.url);
  writeFileSync(path, `${JSON.stringify(content, null, 2)}\n`);
}
