import { generateKey } from "@beltic/issuer";
import { describe, expect, it } from "vitest";
import { claimsOf, developer, dump, opened } from "../lifecycle/kit.js";
import { agentUnder, newService, problem, REASON } from "./kit.js";

describe("issuing", () => {
  it("gives a token that a verifier accepts at once, with no publish", async () => {
    const { admin, reviewer, verdict } = await newService();
    const { status, headers, body } = await admin.post("/v1/credentials", { manifest: developer() });
    expect([status, headers.get("cache-control")]).toEqual([201, "no-store"]);
    expect(await verdict(body)).toBe("valid");
    expect((await reviewer.get(headers.get("location"))).body).toMatchObject({
      id: body.id,
      token: body.token,
      fields: { legalName: developer().legalName },
    });
  });

  it("passes on the options of the token", async () => {
    const { issue } = await newService();
    const { publicKey } = generateKey();
    const options = { sdJwt: true, audience: "shop.example", holder: publicKey, validDays: 1 };
    const { token } = await issue(developer(), options);
    const { aud, cnf, exp, nbf } = claimsOf(token);
    expect([token.at(-1), aud, exp - nbf]).toEqual(["~", "shop.example", 86_400]);
    expect(cnf.jwk.kty).toBe("OKP");
  });

  it("refuses a manifest with all of its findings, and stores nothing", async () => {
    const { admin, issuer } = await newService();
    const manifest = developer({ website: 7, legalName: undefined });
    const answer = await admin.post("/v1/credentials", { manifest });
    expect(answer).toMatchObject(problem(422, "invalid-credential"));
    expect(answer.body.findings.map(({ path }) => path)).toEqual(["/legalName", "/website"]);
    expect(await issuer.list()).toEqual([]);
  });

  it("issues in spite of warnings only when they are accepted", async () => {
    const { admin, issue } = await newService();
    const manifest = developer({ pepRiskLastAssessed: "2020-01-01" });
    const refused = await admin.post("/v1/credentials", { manifest });
    expect(refused).toMatchObject(problem(422, "warnings-not-accepted"));
    expect((await issue(manifest, { acceptWarnings: true })).warnings).toEqual(refused.body.findings);
  });

  it("renews a developer, and gives its agents' new tokens", async () => {
    const { admin, issue, verdict } = await newService();
    const old = await issue();
    const agent = await issue(agentUnder(old.id));
    const { status, body } = await admin.post(`/v1/credentials/${old.id}/renew`, { overlapDays: 0 });
    expect([status, body.previous.status, body.resigned[0].id]).toEqual([201, "superseded", agent.id]);
    expect([await verdict(body), await verdict(old)]).toEqual(["valid", "status suspended"]);
  });
});

describe("status", () => {
  it("reaches a developer's agents, and verifiers see it at once", async () => {
    const { admin, reviewer, issue, verdict } = await newService();
    const { id } = await issue();
    const agent = await issue(agentUnder(id));
    const seen = [];
    for (const [client, action] of [
      [reviewer, "suspend"],
      [reviewer, "reinstate"],
      [admin, "revoke"],
    ]) {
      const { body } = await client.post(`/v1/credentials/${id}/${action}`, REASON);
      expect(body.affected.map((each) => each.id)).toEqual([id, agent.id]);
      seen.push(await verdict(agent));
    }
    expect(seen).toEqual(["status suspended", "valid", "status revoked"]);
    expect(await reviewer.post(`/v1/credentials/${id}/reinstate`, REASON)).toMatchObject(
      problem(409, "wrong-state"),
    );
  });

  it("is in the history, with who acted and why", async () => {
    const { reviewer, issue, issuer } = await newService();
    const { id } = await issue();
    await issue();
    await reviewer.post(`/v1/credentials/${id}/suspend`, REASON);
    await issuer.revoke(id, "By the command.");
    const { items } = (await reviewer.get(`/v1/credentials/${id}/history`)).body;
    expect(items.map(({ action, actor, reason }) => [action, actor, reason])).toEqual([
      ["revoke", undefined, "By the command."],
      ["suspend", "Compliance", REASON.reason],
      ["issue", "Operations", undefined],
    ]);
    expect((await reviewer.get("/v1/log?actor=Compliance&since=2020-01-01")).body.items).toEqual([items[1]]);
  });
});

describe("the published files", () => {
  it("answer 304 until another process changes a status", async () => {
    const { anyone, issue, store } = await newService();
    const { id } = await issue();
    const paths = ["/status/revocation-1.jwt", "/.well-known/did.json"];
    const tags = await Promise.all(paths.map(async (path) => (await anyone.get(path)).headers.get("etag")));
    const revalidate = () =>
      Promise.all(
        paths.map(
          async (path, index) =>
            (await anyone.get(path, { "if-none-match": `"x", W/${tags[index]}` })).status,
        ),
      );
    expect(await revalidate()).toEqual([304, 304]);
    await (await opened(store)).revoke(id, "Stolen.");
    expect(await revalidate()).toEqual([200, 304]);
  });

  it("are at the paths of an issuer whose URL has one", async () => {
    const identity = { did: "did:web:issuer.example:trust", url: "https://issuer.example/trust" };
    const { anyone } = await newService({}, identity);
    expect((await anyone.get("/trust/did.json")).body.id).toBe(identity.did);
    expect((await anyone.send("HEAD", "/trust/status/suspension-1.jwt")).status).toBe(200);
    expect(await anyone.get("/status/suspension-1.jwt")).toMatchObject(problem(404, "not-found"));
  });
});

describe("lists", () => {
  it("come in pages that later credentials do not shift", async () => {
    const { reviewer, issue } = await newService();
    const ids = [(await issue()).id, (await issue()).id, (await issue()).id];
    const first = (await reviewer.get("/v1/credentials?limit=2")).body;
    await issue();
    const second = (await reviewer.get(`/v1/credentials?limit=2&cursor=${first.next}`)).body;
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids.toReversed());
    expect(second.next).toBeUndefined();
  });

  it("can be searched, with a wildcard taken as text", async () => {
    const { reviewer, issue } = await newService();
    const { id } = await issue();
    const agent = await issue(agentUnder(id));
    const find = async (query) =>
      (await reviewer.get(`/v1/credentials?${query}`)).body.items.map((each) => each.id);
    expect(await find(`search=${id.slice(0, 13).toUpperCase()}`)).toEqual([id]);
    expect(await find(`developer=${id}&status=active`)).toEqual([agent.id]);
    expect(await find("search=%25")).toEqual([]);
  });
});

describe("erasing", () => {
  it("is refused while a credential stands", async () => {
    const { admin, issue } = await newService();
    const { id } = await issue();
    expect(await admin.post(`/v1/credentials/${id}/erase`, REASON)).toMatchObject(
      problem(409, "wrong-state"),
    );
  });

  it("leaves the status and the log, and no copy in an application, an answer or an address", async () => {
    const { admin, applicant, reviewer, apply, approve, verdict, store } = await newService();
    const submission = { manifest: developer({ legalName: "Erasable Ltd" }), email: "erasable@mail.example" };
    const submit = () => applicant.post("/v1/applications", submission, { "idempotency-key": "a" });
    const approved = await approve((await submit()).body);
    const id = approved.credential;
    const renewal = await apply(submission.manifest, { renews: id });
    await admin.post(`/v1/credentials/${id}/revoke`, REASON, { "idempotency-key": "b" });
    const secrets = ["Erasable Ltd", submission.email, developer().subjectDid, approved.token.slice(-40)];
    const findKept = async () => {
      const bytes = await dump(store);
      return secrets.filter((each) => bytes.includes(each));
    };
    expect(await findKept()).toEqual(secrets);

    expect((await admin.post(`/v1/credentials/${id}/erase`, REASON)).body).toMatchObject({ erased: true });
    expect(await findKept()).toEqual([]);
    expect(await verdict(approved)).toBe("status revoked");
    expect((await reviewer.get(`/v1/credentials/${id}/history`)).body.items).toHaveLength(3);
    expect((await reviewer.get(`/v1/credentials/${id}`)).body).not.toHaveProperty("token");
    expect((await applicant.get(`/v1/applications/${approved.id}`)).body).toMatchObject({ erased: true });
    expect(await submit()).toMatchObject(problem(410, "erased"));
    expect(await reviewer.post(`/v1/applications/${renewal.id}/approve`)).toMatchObject(
      problem(410, "erased"),
    );
  });
});
