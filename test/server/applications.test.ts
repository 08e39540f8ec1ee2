import { createPrivateKey } from "node:crypto";
import { buildDefinitions, buildForms } from "@beltic/generators";
import { generateKey } from "@beltic/issuer";
import { agentCredential, developerCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { specFrom } from "../../generators/test/compile.js";
import { listReviewedFields } from "../../packages/server/src/operations/applications/fields.js";
import { claimsOf, developer, dump, opened } from "../lifecycle/kit.js";
import { agentUnder, newService, problem, REASON, serve } from "./kit.js";

const pathsOf = (findings) => findings.map(({ path }) => path);

describe("an application", () => {
  it("becomes a credential, whose token the applicant fetches", async () => {
    const { applicant, reviewer, apply, approve, verdict, issuer } = await newService();
    const pending = await apply();
    expect(pending).toMatchObject({
      status: "pending",
      type: "developer-v1",
      applicant: "Acme",
    });
    expect((await reviewer.get("/v1/applications?status=pending")).body.items).toMatchObject([
      { id: pending.id },
    ]);

    const approved = await approve(pending);
    expect((await applicant.get(`/v1/applications/${pending.id}`)).body).toEqual(approved);
    expect(await verdict(approved)).toBe("valid");
    expect((await issuer.log()).at(-1)).toMatchObject({
      credential: approved.credential,
      actor: "Compliance",
    });
    expect((await reviewer.get("/v1/applications?status=pending")).body.items).toEqual([]);
  });

  it("with an error of the applicant's is refused at once, with only those errors", async () => {
    const { applicant } = await newService();
    const answer = await applicant.post("/v1/applications", {
      manifest: developer({ website: 7, kybTier: undefined }),
    });
    expect(answer).toMatchObject(problem(422, "invalid-credential"));
    expect(pathsOf(answer.body.findings)).toEqual(["/website"]);
    expect((await applicant.get("/v1/applications")).body.items).toEqual([]);
  });

  it("needs none of the reviewer's fields, and still gets its warnings", async () => {
    const { apply } = await newService();
    const { manifest } = await apply();
    const bare = await apply({ ...manifest, taxIdExists: false });
    expect(bare.claims).toEqual({});
    expect(pathsOf(bare.awaiting)).toContain("/kybTier");
    expect(bare.findings.map(({ code }) => code)).toContain("tax-jurisdiction-has-tax-id");
  });

  it("is rejected with a reason, once", async () => {
    const { applicant, reviewer, apply } = await newService();
    const { id, claims } = await apply();
    await reviewer.post(`/v1/applications/${id}/reject`, REASON);
    const rejected = { status: "rejected", decidedBy: "Compliance", ...REASON };
    expect((await applicant.get(`/v1/applications/${id}`)).body).toMatchObject(rejected);
    expect(await reviewer.post(`/v1/applications/${id}/approve`, { findings: claims })).toMatchObject(
      problem(409, "wrong-state"),
    );
  });

  it("is decided once, when reviewers on two hosts race", async () => {
    const { reviewer, apply, issuer, store, mailFolder } = await newService();
    const other = (await serve(await opened(store), { mailFolder })).client(reviewer.key);
    const { id, claims: findings } = await apply();
    const answers = await Promise.all(
      [reviewer, other, reviewer, other].map((each) =>
        each.post(`/v1/applications/${id}/approve`, { findings }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    expect(await issuer.list()).toHaveLength(1);
  });

  it("is hidden from other applicants", async () => {
    const { as, apply } = await newService();
    const { id } = await apply();
    const rival = await as("applicant", "Rival");
    expect(await rival.get(`/v1/applications/${id}`)).toMatchObject(problem(404, "unknown-application"));
    expect((await rival.get("/v1/applications?applicant=Acme")).body.items).toEqual([]);
  });

  it("of a reviewer's is decided by someone else", async () => {
    const { reviewer, apply } = await newService();
    const { id, claims: findings } = await apply(developer(), {}, reviewer);
    expect(await reviewer.post(`/v1/applications/${id}/approve`, { findings })).toMatchObject(
      problem(403, "forbidden"),
    );
  });

  it("keeps the form of token that was asked for, and never a private key", async () => {
    const { apply, approve, store } = await newService();
    const { privateKey } = generateKey();
    const holder = createPrivateKey(privateKey).export({ format: "jwk" });
    const { token } = await approve(await apply(developer(), { sdJwt: true, holder }));
    expect([token.at(-1), claimsOf(token).cnf.jwk.x]).toEqual(["~", holder.x]);
    expect((await dump(store)).includes(holder.d)).toBe(false);
  });
});

describe("the reviewer's fields", () => {
  it("are Beltic's tier, screening results, scores and assurance, and not what describes the applicant", () => {
    const names = [developerCredential, agentCredential].flatMap(listReviewedFields).map(({ name }) => name);
    expect(names).toEqual(
      expect.arrayContaining([
        ...["kybTier", "sanctionsScreeningStatus", "pepRiskLevel", "overallRiskRating", "assuranceMetadata"],
        ...[
          "harmfulContentRefusalScore",
          "toolAbuseAssuranceSource",
          "overallSafetyRating",
          "verificationLevel",
        ],
      ]),
    );
    const others = [
      "legalName",
      "publicKey",
      "agentName",
      "developerCredentialId",
      "credentialId",
      "schemaVersion",
    ];
    expect(names.filter((name) => others.includes(name))).toEqual([]);
  });

  it("come from the reviewer alone, whatever the applicant claims", async () => {
    const { reviewer, apply, approve } = await newService();
    const pending = await apply(developer({ kybTier: "tier_4_maximum" }));
    expect(pending.findings).toContainEqual(
      expect.objectContaining({ code: "set-by-reviewer", path: "/kybTier" }),
    );
    const unreviewed = await reviewer.post(`/v1/applications/${pending.id}/approve`);
    expect([unreviewed.status, pathsOf(unreviewed.body.findings)]).toEqual([
      422,
      expect.arrayContaining(["/kybTier"]),
    ]);

    const { controlStructureComplexity, ...confirmed } = pending.claims;
    const { vc } = claimsOf((await approve(pending, { ...confirmed, kybTier: "tier_1_basic" })).token);
    expect([controlStructureComplexity, vc.controlStructureComplexity]).toEqual([
      expect.any(String),
      undefined,
    ]);
    expect(vc.kybTier).toBe("tier_1_basic");
  });

  it("are all that a reviewer may change", async () => {
    const { reviewer, apply } = await newService();
    const { id, claims } = await apply();
    const findings = { ...developer(), ...claims, subjectDid: "did:web:other.example" };
    const { body } = await reviewer.post(`/v1/applications/${id}/approve`, { findings });
    expect(body.findings).toMatchObject([{ code: "set-by-applicant", path: "/subjectDid" }]);
  });
});

describe("an agent", () => {
  it("is applied for only under the applicant's own developer, or a renewal of it", async () => {
    const { as, applicant, apply, approve, issue, issuer, verdict } = await newService();
    const { credential } = await approve(await apply());
    const renewed = await issuer.renew(credential);
    expect(await verdict(await approve(await apply(agentUnder(renewed.id))))).toBe("valid");

    const foreign = await issue();
    const refusals = await Promise.all([
      (await as("applicant", "Rival")).post("/v1/applications", { manifest: agentUnder(credential) }),
      ...[
        agentUnder(foreign.id),
        agentUnder(crypto.randomUUID()),
        agentUnder(undefined, { developerId: foreign.id }),
        agentUnder(credential, { developerId: foreign.id }),
      ].map((manifest) => applicant.post("/v1/applications", { manifest })),
    ]);
    for (const answer of refusals) expect(answer).toMatchObject(problem(403, "not-your-credential"));
  });

  it("can be applied for under a developer that an admin gave to the applicant, while that is active", async () => {
    const { reviewer, apply, issue, issuer } = await newService();
    const { id } = await issue(developer(), { applicant: "Acme" });
    const pending = await apply(agentUnder(id));
    await issuer.suspend(id, "Since.");
    const { body } = await reviewer.post(`/v1/applications/${pending.id}/approve`, {
      findings: pending.claims,
    });
    expect(body.findings).toMatchObject([{ code: "developer-unfit" }]);
  });
});

describe("a renewal", () => {
  it("shows only what changed, and keeps the findings that the reviewer leaves alone", async () => {
    const { apply, approve, issuer } = await newService();
    const first = await approve(await apply());
    const renews = first.credential;
    expect((await apply(developer(), { renews })).changes).toEqual([]);

    const { registeredAddress, kybTier, securityEmail } = developer();
    const changes = {
      registeredAddress: { ...registeredAddress, city: "Elsewhere" },
      securityEmail: undefined,
    };
    const pending = await apply({ ...first.manifest, ...changes, kybTier: "tier_4_maximum" }, { renews });
    expect(new Set(pending.changes)).toEqual(
      new Set([
        { field: "registeredAddress.city", before: registeredAddress.city, after: "Elsewhere" },
        { field: "securityEmail", before: securityEmail },
      ]),
    );
    expect(pending.claimedChanges).toEqual([{ field: "kybTier", before: kybTier, after: "tier_4_maximum" }]);
    const findings = { controlStructureComplexity: null };
    const { token, credential } = await approve(pending, findings, { acceptWarnings: true });
    expect(claimsOf(token).vc).toMatchObject({ kybTier, registeredAddress: { city: "Elsewhere" } });
    expect(claimsOf(token).vc).not.toHaveProperty("controlStructureComplexity");
    expect((await issuer.get(renews)).renewedBy).toBe(credential);
  });

  it("is refused at once for another's credential, subject or developer, or one that is withdrawn", async () => {
    const { applicant, apply, approve, issue, issuer } = await newService();
    const [own, second] = [await approve(await apply()), await approve(await apply())];
    const agent = await approve(await apply(agentUnder(own.credential)));
    const renew = async (renews, manifest = developer()) =>
      (await applicant.post("/v1/applications", { manifest, renews })).body.code;
    expect(await renew((await issue()).id)).toBe("not-your-credential");
    expect(await renew(own.credential, developer({ subjectDid: "did:web:other.example" }))).toBe(
      "different-subject",
    );
    expect(await renew(agent.credential, agentUnder(second.credential))).toBe("different-subject");
    expect(await renew(agent.credential)).toBe("wrong-state");
    await issuer.suspend(own.credential, "Since.");
    expect(await renew(own.credential)).toBe("wrong-state");
  });
});

describe("a spec of one's own", () => {
  const spec = specFrom({
    "licence/v1.yaml": `
name: Licence
version: 1.0.0
mediaType: application/vc+jwt
include: [{ group: VerifiableCredential, with: { type: LicenceCredential } }]
types:
  Route: { type: object, fields: { via: { type: list, items: { type: Route } } } }
fields:
  credentialSubject:
    type: object
    required: true
    sensitivity: public
    fields:
      id: { type: did, required: true }
      name: { type: string, required: true, assurance: beltic_verified }
      route: { type: Route }
      grade: { type: integer, required: true, assurance: issuer }
      sight: { type: number, assurance: { limitedBy: { field: tester, levels: { self: self_attested, optician: beltic_verified } } } }
      tester: { type: enum, values: [self, optician] }
      exam: { type: object, required: true, fields: { mark: { type: integer, required: true, assurance: evaluator } } }
      trips: { type: list, items: { type: object, fields: { seen: { type: boolean, assurance: { selfAttested: never } } } } }
      level: { type: AssuranceLevel }
      checks: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel, required: true } } } }
assurance:
  overall: [credentialSubject.level]
  entries: credentialSubject.checks
  level: level
  checks: { belowMinimum: { id: too-low, severity: production } }
`,
  });
  const credentials = buildDefinitions(spec);

  it("says which fields are the reviewer's, at any depth", () => {
    const names = listReviewedFields(credentials[0]).map(({ path }) => path.at(-1));
    expect(names.sort()).toEqual(["checks", "exam", "grade", "level", "tester", "trips"]);
  });

  it("is applied for, reviewed and described like Beltic's", async () => {
    const { anyone, apply, approve, verdict } = await newService(
      { forms: buildForms(spec) },
      { credentials },
    );
    const own = { id: "did:web:pilot.example", name: "Pilot", route: { via: [{ via: [] }] } };
    const pending = await apply(
      { credentialSubject: { ...own, grade: 9, tester: "optician" } },
      { type: "licence-v1" },
    );
    expect(pending.manifest).toEqual({ credentialSubject: own });

    const findings = { grade: 2, exam: { mark: 5 }, level: "beltic_verified" };
    const approved = await approve(pending, { credentialSubject: findings });
    expect(claimsOf(approved.token).credentialSubject).toEqual({ ...own, ...findings });
    expect(await verdict(approved)).toBe("valid");
    const { schemas } = (await anyone.get("/openapi.json")).body.components;
    expect(schemas["licence-v1.part-1"]).toMatchObject({
      required: ["id", "name"],
      properties: { grade: { type: "integer", description: expect.stringContaining("A reviewer sets it.") } },
    });
  });
});
