import { describe, expect, it } from "vitest";
import { agent, developer, dump } from "../lifecycle/kit.js";
import { agentUnder, newService, REASON } from "../server/kit.js";
import { request, signIn } from "./requests.js";

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'", "&amp;": "&" };

/** A service, and a function that gets a page's text or sends its form with a client's key. */
async function newPortal() {
  const service = await newService();
  async function visit(client, path: string, fields = undefined) {
    const answer = await request(service.server, path, await signIn(service.server, client), fields);
    const main = answer.text.slice(answer.text.indexOf("<main>")).replace(/<[^>]*>/g, " ");
    const shown = main.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]).replace(/\s+/g, " ");
    return { ...answer, shown, next: answer.headers.get("location")?.replace("/portal", "") };
  }
  const upload = (manifest: string) =>
    visit(service.applicant, "/apply/developer-v1/upload", { manifest, submit: "" });
  return { ...service, visit, upload };
}

describe("an applicant", () => {
  it("cannot send a malformed claim, by the form, an upload or the API, and none is stored", async () => {
    const { applicant, visit, upload, store } = await newPortal();
    const manifest = developer({ businessRegistrationNumber: "87654321", kybTier: "gold" });
    const findings = [{ path: "/businessRegistrationNumber" }, { path: "/kybTier" }];
    expect(await applicant.post("/v1/applications", { manifest })).toMatchObject({
      status: 422,
      body: { findings },
    });
    expect((await upload(JSON.stringify(manifest))).status).toBe(422);
    const { text } = await visit(applicant, "/apply/developer-v1", {
      "answer/entityType:text": "corporation",
      "answer/businessRegistrationNumber:text": "87654321",
    });
    expect(text).toMatch(/<p class="error">Business registration number /);
    expect(dump(store).includes("87654321")).toBe(false);
  });

  it("keeps every claim when it edits a rejected application", async () => {
    const { applicant, reviewer, apply, approve, visit } = await newPortal();
    const first = await apply(agentUnder((await approve(await apply())).credential), {
      email: "a@acme.example",
    });
    await reviewer.post(`/v1/applications/${first.id}/reject`, REASON);
    const { next } = await visit(applicant, `/apply/agent-v1?from=${first.id}`);
    const { shown, text } = await visit(applicant, next);
    expect(text).toContain('value="a@acme.example"');
    const manifest = shown.slice(shown.indexOf("{"), shown.lastIndexOf("}") + 1);
    const sent = await visit(applicant, next, { manifest, submit: "" });
    const { body } = await applicant.get(`/v1${sent.next}`);
    expect([body.manifest, body.claims]).toEqual([first.manifest, first.claims]);
  });

  it("sees when a renewed credential ends, and why one was revoked, which it cannot renew", async () => {
    const { applicant, issuer, apply, approve, visit } = await newPortal();
    const { id, credential } = await approve(await apply());
    await issuer.renew(credential, { overlapDays: 3 });
    expect((await visit(applicant, `/applications/${id}`)).shown).toMatch(
      /Valid until 2026-12-04 .* has been renewed/,
    );
    await issuer.revoke(credential, "The key was stolen.");
    expect((await visit(applicant, `/applications/${id}`)).shown).toContain(
      "revoked Reason The key was stolen.",
    );
    expect((await visit(applicant, "/applications")).shown).toContain("approved revoked");
    expect(await visit(applicant, `/renew?credential=${credential}`)).toMatchObject({
      status: 409,
      shown: expect.stringContaining("is revoked"),
    });
  });

  it("no longer sees a warning about its submission once that is approved", async () => {
    const { applicant, apply, approve, visit } = await newPortal();
    const pending = await apply(developer({ sanctionsScreeningLastChecked: "2026-01-05" }));
    const readPage = async () => (await visit(applicant, `/applications/${pending.id}`)).shown;
    expect(await readPage()).toContain("Warnings");
    const { sanctionsScreeningLastChecked } = developer();
    await approve(pending, { ...pending.claims, sanctionsScreeningLastChecked });
    expect(await readPage()).not.toContain("Warnings");
  });

  it("is told what is wrong with an upload: that it is empty, of another type, or faulty, line by line", async () => {
    const { upload } = await newPortal();
    expect((await upload(" ")).shown).toContain("Paste a manifest");
    expect((await upload(JSON.stringify(agent()))).shown).toContain(
      "looks like a manifest for AgentCredential",
    );
    const manifest = {
      businessEmail: 1,
      website: 2,
      ...developer({ businessEmail: 1, website: 2, legalName: 3 }),
    };
    const { shown } = await upload(JSON.stringify(manifest, null, 2));
    expect(shown.match(/(?<=column \d+: )\w+/g)).toEqual(["businessEmail", "website", "legalName"]);
  });

  it("finds the group of each missing answer in the list of faults", async () => {
    const { applicant, visit } = await newPortal();
    const { shown } = await visit(applicant, "/apply/developer-v1", { submit: "" });
    expect(shown).toMatch(/Jurisdiction of incorporation › Country is required/);
  });
});

describe("a reviewer", () => {
  it("keeps an answer whose question another answer has made unnecessary, and it counts", async () => {
    const { reviewer, apply, visit } = await newPortal();
    const { id } = await apply();
    const { status, text, shown } = await visit(reviewer, `/applications/${id}/review`, {
      "answer/kybTier:text": "tier_1_basic",
      "answer/sanctionsScreeningStatus:text": "confirmed_match",
      "answer/overallRiskRating:text": "low",
      submit: "",
    });
    expect([status, text.includes('<option value="confirmed_match" selected>')]).toEqual([422, true]);
    expect(shown).toMatch(/When sanctionsScreeningStatus is "confirmed_match"/);
  });

  it("is told of a revoked developer before deciding, and of days of validity that are no number", async () => {
    const { reviewer, issuer, apply, approve, visit } = await newPortal();
    const { credential } = await approve(await apply());
    const path = `/applications/${(await apply(agentUnder(credential))).id}/review`;
    await issuer.revoke(credential, "Fraud.");
    expect((await visit(reviewer, path)).shown).toContain(`${credential} is revoked`);
    expect((await visit(reviewer, path, { validDays: "abc", submit: "" })).shown).toContain(
      "Days of validity must be a number above 0",
    );
  });

  it("is warned that withdrawing a renewed credential leaves its renewal", async () => {
    const { admin, issuer, issue, visit } = await newPortal();
    const { id } = await issue();
    const renewal = await issuer.renew(id);
    for (const action of ["suspend", "revoke"]) {
      expect((await visit(admin, `/credentials/${id}/${action}`)).shown).toContain(
        `does not reach ${renewal.id}`,
      );
      expect((await visit(admin, `/credentials/${renewal.id}/${action}`)).shown).not.toContain(
        "does not reach",
      );
    }
  });
});
