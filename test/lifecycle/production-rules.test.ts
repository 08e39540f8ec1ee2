import { rehearseIssue } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { individual } from "../credentials/developer/credentials.js";
import { assured, NOW } from "../credentials/variants.js";
import { agent, newIssuer } from "./kit.js";

const BELOW_MINIMUM = [{ code: "assurance-meets-minimum" }];

describe("an agent that breaks a rule of severity production", () => {
  async function issueUnder(kybTier: string) {
    const { issuer } = await newIssuer();
    const owner = await issuer.issue(individual({ kybTier }), { acceptWarnings: true });
    const manifest = agent({
      developerCredentialId: owner.id,
      kybTierRequired: "tier_0",
      ...assured("primaryModelProvider", "self_attested"),
    });
    return { issuer, owner, issuing: issuer.issue(manifest, { acceptWarnings: true }) };
  }

  test("gets a warning under a developer of tier 0", async () => {
    const { issuing } = await issueUnder("tier_0_unverified");
    expect((await issuing).warnings).toMatchObject(BELOW_MINIMUM);
  });

  test("is refused under a developer of tier 1, whatever tier it requires itself", async () => {
    const { issuing } = await issueUnder("tier_1_basic");
    await expect(issuing).rejects.toMatchObject({ name: "InvalidCredentialError", findings: BELOW_MINIMUM });
  });

  test("gets a warning with no store, which says that the developer's tier can make it an error", () => {
    const rehearse = (kybTierRequired: string) =>
      rehearseIssue(agent({ kybTierRequired, ...assured("primaryModelProvider", "self_attested") }), {
        now: NOW,
      });
    expect(rehearse("tier_0")).toMatchObject({
      valid: true,
      warnings: [
        { ...BELOW_MINIMUM[0], message: expect.stringMatching(/refuses this if .* tier 1 or higher\.$/) },
      ],
    });
    expect(rehearse("tier_1")).toMatchObject({ errors: BELOW_MINIMUM, warnings: [] });
  });

  test("cannot be renewed once its developer has risen above tier 0", async () => {
    const { issuer, owner, issuing } = await issueUnder("tier_0_unverified");
    const { id } = await issuing;
    await issuer.renew(owner.id, { manifest: individual({ kybTier: "tier_1_basic" }), acceptWarnings: true });
    await expect(issuer.renew(id, { acceptWarnings: true })).rejects.toMatchObject({
      name: "InvalidCredentialError",
      findings: BELOW_MINIMUM,
    });
  });
});
