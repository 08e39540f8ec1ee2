import { describe, expect, it } from "vitest";
import { developer } from "../lifecycle/kit.js";
import { newService, problem, REASON } from "./kit.js";

const listCodes = (findings) => findings.map(({ code, path }) => `${code} ${path}`.trim());

async function newDesk() {
  const kit = await newService();
  const decide = ({ id }, body = {}) => kit.reviewer.post(`/v1/applications/${id}/approve`, body);
  const read = async ({ id }, by = kit.reviewer) => (await by.get(`/v1/applications/${id}`)).body;
  const readLog = async (action) => (await kit.reviewer.get(`/v1/log?action=${action}`)).body.items;
  return { ...kit, decide, read, readLog };
}

describe("what an application awaits", () => {
  it("is what an approval with no findings is refused for, whatever is claimed", async () => {
    const { apply, approve, decide, read } = await newDesk();
    const pending = await apply();
    expect(listCodes(pending.awaiting)).toContain("required /kybTier");
    expect((await decide(pending)).body.findings).toEqual(pending.awaiting);
    await approve(pending);
    expect((await read(pending)).awaiting).toEqual([]);
  });

  it("counts a renewal's earlier findings, and follows the old credential's status", async () => {
    const { apply, approve, read, issuer } = await newDesk();
    const { manifest, credential: renews } = await approve(await apply());
    const renewal = await apply(manifest, { renews });
    expect([renewal.awaiting, renewal.findings]).toEqual([[], []]);
    await issuer.suspend(renews, "Since.");
    expect(listCodes((await read(renewal)).awaiting)).toEqual(["wrong-state"]);
  });
});

describe("a value that has changed since its review", () => {
  it("is issued as checked only once the reviewer accepts that, which the log records", async () => {
    const { apply, approve, decide, readLog } = await newDesk();
    const { manifest, credential: renews } = await approve(await apply());
    const renewal = await apply({ ...manifest, legalName: "Another Company" }, { renews });
    expect(listCodes(renewal.awaiting)).toEqual(["changed-since-review /legalName"]);
    for (const findings of [{}, renewal.previousFindings])
      expect(await decide(renewal, { findings })).toMatchObject({
        status: 422,
        body: { code: "warnings-not-accepted", findings: renewal.awaiting },
      });
    const { credential } = (await decide(renewal, { acceptWarnings: true })).body;
    expect(await readLog("accept-warnings")).toMatchObject([
      { credential, actor: "Compliance", details: { acceptedWarnings: ["changed-since-review"] } },
    ]);
  });

  it("needs no accepting once it has a new assurance entry", async () => {
    const { apply, approve } = await newDesk();
    const { manifest, credential: renews } = await approve(await apply());
    const renewal = await apply({ ...manifest, legalName: "Another Company" }, { renews });
    const { assuranceMetadata } = renewal.previousFindings;
    assuranceMetadata.fieldAssurances.legalName.verificationSource = "Another Register";
    expect((await approve(renewal, { assuranceMetadata })).status).toBe("approved");
  });
});

describe("a subject that has another applicant's credential", () => {
  it("is a warning for the reviewer, of which the applicant sees nothing", async () => {
    const { as, apply, approve, decide, read } = await newDesk();
    const { credential } = await approve(await apply());
    const rival = await as("applicant", "Rival");
    const pending = await apply(developer(), {}, rival);
    const seen = [pending, await read(pending, rival)];
    expect(listCodes((await read(pending)).awaiting)).toContain("subject-has-credential");
    const refusal = await decide(pending, { findings: pending.claims });
    expect(refusal).toMatchObject(problem(422, "warnings-not-accepted"));
    expect(refusal.body.findings).toMatchObject([{ message: expect.stringContaining(credential) }]);
    expect((await decide(pending, { findings: pending.claims, acceptWarnings: true })).status).toBe(200);
    seen.push(await read(pending, rival));
    expect(JSON.stringify(seen)).not.toMatch(new RegExp(`subject-has|Acme|${credential}`));
  });

  it("is noticed when both are approved at once, and not after a revocation", async () => {
    const { as, apply, decide, issuer } = await newDesk();
    const both = [await apply(), await apply(developer(), {}, await as("applicant", "Rival"))];
    const decideBoth = () => Promise.all(both.map((each) => decide(each, { findings: each.claims })));
    const answers = await decideBoth();
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    await issuer.revoke(answers.find(({ status }) => status === 200).body.credential, "Since.");
    expect((await decideBoth()).map(({ status }) => status).sort()).toEqual([200, 409]);
  });
});

describe("a review", () => {
  it("names the field that a typing error was meant for", async () => {
    const { apply, decide } = await newDesk();
    expect(
      (await decide(await apply(), { findings: { kybTeir: "tier_1_basic" } })).body.findings,
    ).toMatchObject([
      { code: "unknown-field", path: "/kybTeir", message: expect.stringContaining("Did you mean kybTier?") },
    ]);
  });

  it("takes $schema for neither a claim nor a value", async () => {
    const { apply } = await newDesk();
    expect(JSON.stringify(await apply(developer({ $schema: "./schema.json" })))).not.toContain("$schema");
  });

  it("is logged when it ends in a rejection", async () => {
    const { apply, reviewer, readLog } = await newDesk();
    const { id } = await apply();
    await reviewer.post(`/v1/applications/${id}/reject`, REASON);
    expect(await readLog("reject")).toMatchObject([
      { actor: "Compliance", ...REASON, details: { application: id } },
    ]);
  });

  it("leaves the applicant able to see its credential's status", async () => {
    const { applicant, apply, approve, read, issuer } = await newDesk();
    const approved = await approve(await apply());
    await issuer.revoke(approved.credential, "Since.");
    const { items } = (await applicant.get("/v1/applications")).body;
    const seen = [approved, await read(approved, applicant), ...items];
    expect(seen.map(({ credentialStatus }) => credentialStatus)).toEqual(["active", "revoked", "revoked"]);
  });
});
