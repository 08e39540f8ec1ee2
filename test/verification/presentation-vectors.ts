// The published cases for presentations. Each expected result is stated here, never taken from the verifier.
import { discloseDeveloperCredential, present } from "@beltic/verify";
import { NOW } from "../credentials/variants.js";
import { agent, developer, FakeIssuer, ISSUER, testKey } from "./kit.js";
import {
  BINDING,
  bound,
  clearPart,
  digest,
  disclosure,
  handMade,
  issue,
  NONCE,
  SHOP,
} from "./presentation-kit.js";

const issuer = new FakeIssuer();
const issued = await issue(issuer);
const tier = await present(issued, { atLeast: { kybTier: "tier_2_standard" } });
const name = disclosure("legalName", "Example Robotics, Inc.");
const vc = { _sd: [digest(name)] };
const named = handMade(issuer, { vc, disclosures: [name] });
const status = disclosure("status", developer().status);

function vector(name: string, description: string, outcome: string | object, { policy, ...input }) {
  const [step, code] = typeof outcome === "string" ? outcome.split(" ") : [];
  return {
    name,
    description,
    now: NOW.toISOString(),
    options: { trustedIssuers: [ISSUER], audience: SHOP, policy },
    documents: issuer.documents,
    ...input,
    expected: typeof outcome === "string" ? { valid: false, step, code } : { valid: true, ...outcome },
  };
}

const unfit = (name: string, description: string, parts: object) =>
  vector(name, description, "signature bad-disclosure", { token: handMade(issuer, parts) });
const unbound = (name: string, description: string, changes: object) =>
  vector(name, description, "claims bad-key-binding", { token: bound(named, changes), nonce: NONCE });

export const presentations = [
  vector(
    "merchant",
    "The merchant's view, bound to a nonce.",
    {
      credential: discloseDeveloperCredential(developer({ proof: undefined }), "merchant", {
        now: new Date(developer().issuanceDate),
      }),
    },
    { token: await present(issued, { ...BINDING, profile: "merchant" }), nonce: NONCE },
  ),
  vector(
    "threshold",
    "A threshold meets the policy in place of the tier.",
    { credential: clearPart() },
    { token: tier, policy: { minKybTier: "tier_2_standard" } },
  ),
  vector(
    "chain",
    "An agent and its developer show only thresholds.",
    {},
    {
      token: await present(await issue(issuer, agent()), {
        ...BINDING,
        atLeast: { promptInjectionRobustnessScore: 80 },
      }),
      developer: tier,
      nonce: NONCE,
      policy: { minKybTier: "tier_2_standard", minPromptInjectionScore: 80 },
    },
  ),
  vector("withheld-from-policy", "The policy needs a withheld field.", "policy policy-value-missing", {
    token: named,
    policy: { maxRiskRating: "low" },
  }),
  unfit("unreached-disclosure", "No digest leads to a disclosure.", { disclosures: [name] }),
  unfit("repeated-disclosure", "A disclosure is sent twice.", { vc, disclosures: [name, name] }),
  unfit("repeated-digest", "A digest with no disclosure occurs twice.", { vc, claims: vc }),
  unfit("name-in-use", "A disclosure has the name of a field that is in the clear.", {
    vc: { ...vc, legalName: "Another Example, Inc." },
    disclosures: [name],
  }),
  unfit("withholdable-status", "The status entries are a disclosure.", {
    vc: { status: undefined, _sd: [digest(status)] },
    disclosures: [status],
  }),
  vector("key-binding-required", "There is a nonce, and no key binding.", "claims key-binding-required", {
    token: named,
    nonce: NONCE,
  }),
  unbound("other-holder", "Another key signed the key binding.", { key: testKey("unlisted") }),
  unbound("other-nonce", "The key binding has another nonce.", { claims: { nonce: "nonce-2" } }),
  unbound("other-disclosures", "The sd_hash leaves out the last ~.", {
    claims: { sd_hash: digest(named.slice(0, -1)) },
  }),
];
