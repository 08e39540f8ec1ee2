import { present } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { agent, developer, FakeIssuer } from "./kit.js";
import { issue } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const chain = (agentToken: string, developerToken: string) =>
  issuer.verifier().verifyChain(agentToken, { developer: developerToken });

describe("a chain", () => {
  it("passes on the developer's warnings, as the developer's", async () => {
    const plain = issuer.token(developer({ website: "http://robotics.example" }));
    expect(await chain(issuer.token(agent()), plain)).toMatchObject({
      valid: true,
      warnings: [{ credential: "developer", step: "schema", code: "website-uses-https" }],
    });
  });

  it("is partial when only the developer is a presentation", async () => {
    const atLeast = { kybTier: "tier_2_standard" };
    const result = await chain(issuer.token(agent()), await present(await issue(issuer), { atLeast }));
    expect(result).toMatchObject({ valid: true, partial: true });
    expect(result.atLeast).toEqual({ agent: {}, developer: atLeast });
  });

  it("lets the developer withhold its tier when the agent requires only tier 0", async () => {
    const withheld = await present(await issue(issuer), { fields: [] });
    const result = await chain(issuer.token(agent({ kybTierRequired: "tier_0" })), withheld);
    expect(result).toMatchObject({ valid: true, errors: [] });
  });

  it("finds the link when the developer's own id is in capitals", async () => {
    const capitals = issuer.token(developer({ credentialId: developer().credentialId.toUpperCase() }));
    expect(await chain(issuer.token(agent()), capitals)).toMatchObject({ valid: true, errors: [] });
  });
});
