import { listApiKeys, revokeApiKey } from "@beltic/server";
import { describe, expect, it } from "vitest";
import { PAGES } from "../../packages/server/src/pages/index.js";
import { developer, dump, opened } from "../lifecycle/kit.js";
import { newService, serve } from "../server/kit.js";
import { request, signIn } from "./requests.js";

const ROLES = ["applicant", "reviewer", "admin"];

const LEAST_ROLES = {
  "/apply": "applicant",
  "/apply/:id": "applicant",
  "/apply/:id/upload": "applicant",
  "/renew": "applicant",
  "/applications": "applicant",
  "/applications/:id": "applicant",
  "/applications/:id/token": "applicant",
  "/applications/:id/review": "reviewer",
  "/credentials": "reviewer",
  "/credentials/:id": "reviewer",
  "/credentials/:id/token": "reviewer",
  "/credentials/:id/suspend": "reviewer",
  "/credentials/:id/reinstate": "reviewer",
  "/credentials/:id/renew": "admin",
  "/credentials/:id/revoke": "admin",
  "/credentials/:id/erase": "admin",
};

describe("each page", () => {
  it("refuses a lesser role and none, and shows them nothing", async () => {
    expect(PAGES.map(({ path }) => path).sort()).toEqual(Object.keys(LEAST_ROLES).sort());
    const { server, as, apply, approve, issuer } = await newService();
    const { id, credential } = await approve(await apply());
    const ids = { apply: "developer-v1", applications: id, credentials: credential };
    const cookies = [""];
    for (const role of ROLES) cookies.push(await signIn(server, await as(role, "Acme")));

    for (const { path, takesForm } of PAGES)
      for (const [rank, cookie] of cookies.entries()) {
        const address = `${path.replace(":id", ids[path.split("/")[1]])}?credential=${credential}`;
        const { status, text, headers } = await request(server, address, cookie);
        expect(headers.get("content-security-policy")).toMatch(
          /^default-src 'none'; script-src 'sha256-[^ ]+';/,
        );
        expect(headers.get("cache-control")).toBe("no-store");
        if (rank > ROLES.indexOf(LEAST_ROLES[path])) {
          expect([200, 303], path).toContain(status);
          continue;
        }
        expect(status, path).toBe(cookie ? 403 : 401);
        expect(text).not.toContain(developer().subjectDid);
        const fields = { submit: "", reason: "Since.", confirmed: "on" };
        if (takesForm) expect((await request(server, address, cookie, fields)).status, path).toBe(status);
      }
    expect(await issuer.list()).toMatchObject([{ status: "active" }]);
  });

  it("keeps one applicant's applications and credentials from another", async () => {
    const { server, as, apply, approve } = await newService();
    const { id, credential } = await approve(await apply());
    const cookie = await signIn(server, await as("applicant", "Rival"));
    for (const [path, status] of [
      [`/applications/${id}`, 404],
      [`/applications/${id}/token`, 404],
      [`/apply/developer-v1?from=${id}`, 404],
      [`/apply/developer-v1?renews=${credential}`, 403],
      [`/renew?credential=${credential}`, 403],
    ])
      expect((await request(server, path, cookie)).status, path).toBe(status);
    expect((await request(server, "/applications", cookie)).text).not.toContain(id);
  });

  it("refuses a form from another origin, and one that is too large or no form", async () => {
    const { server, admin, issue, verdict } = await newService();
    const [cookie, issued] = [await signIn(server, admin), await issue()];
    const fields = { reason: "Since.", confirmed: "on", key: admin.key };
    for (const path of [`/credentials/${issued.id}/revoke`, "/sign-in", "/sign-out"])
      for (const headers of [
        {},
        { origin: "null" },
        { origin: "https://other.example" },
        { "sec-fetch-site": "same-site" },
      ])
        expect((await request(server, path, cookie, fields, headers)).status).toBe(403);
    expect(await verdict(issued)).toBe("valid");

    const send = async (...rest) => (await request(server, "/apply/agent-v1", cookie, ...rest)).status;
    const rows = (count) => Array.from({ length: count }, (_, row) => ["answer/toolsList:rows", String(row)]);
    expect([await send(rows(2)), await send(rows(1001)), await send(rows(10_001))]).toEqual([200, 413, 413]);
    expect(await send({}, { origin: server.url, "content-type": "application/json" })).toBe(400);
  });
});

describe("a session", () => {
  it("holds on every host, until it is signed out on any", async () => {
    const { server, store, mailFolder, applicant } = await newService();
    const { server: other } = await serve(await opened(store), { mailFolder });
    const cookie = await signIn(server, applicant);
    expect((await request(other, "/applications", cookie)).status).toBe(200);
    await request(other, "/sign-out", cookie, {});
    expect((await request(server, "/applications", cookie)).status).toBe(401);
  });

  it("ends with its key, and after 12 hours", async () => {
    const { server, issuer, clock, applicant, reviewer } = await newService();
    const [first, second] = [await signIn(server, applicant), await signIn(server, reviewer)];
    const statusOf = async (cookie) => (await request(server, "/applications", cookie)).status;
    await revokeApiKey(issuer, (await listApiKeys(issuer)).find(({ name }) => name === "Acme").id);
    expect([await statusOf(first), await statusOf(second)]).toEqual([401, 200]);
    expect((await request(server, "/sign-in", "", { key: applicant.key })).status).toBe(401);
    clock.now = new Date(clock.now.getTime() + 12 * 3_600_000);
    expect(await statusOf(second)).toBe(401);
  });

  it("is a secret that scripts cannot read, and that neither the store nor the log holds", async () => {
    const { server, store, events, applicant } = await newService();
    const { headers } = await request(
      server,
      "/sign-in",
      "",
      { key: applicant.key },
      { origin: "https://issuer.example" },
    );
    const [cookie, ...attributes] = headers.get("set-cookie").split("; ");
    expect(cookie).toMatch(/^__Host-beltic-session=[\w-]{43}$/);
    expect(attributes.sort()).toEqual(["HttpOnly", "Path=/", "SameSite=Lax", "Secure"]);
    expect((await request(server, "/apply", cookie)).status).toBe(200);
    expect(events.at(-1)).toMatchObject({ route: "/portal/apply", actor: "Acme" });
    const kept = JSON.stringify([events, await dump(store)]);
    expect([kept.includes(cookie.slice(-43)), kept.includes(applicant.key)]).toEqual([false, false]);
  });

  it("starts at the page that was asked for, and never at another site", async () => {
    const { server, applicant } = await newService();
    const lead = async (next) =>
      (await request(server, "/sign-in", "", { key: applicant.key, next })).headers.get("location");
    expect(await lead("/portal/apply?a=b")).toBe("/portal/apply?a=b");
    for (const next of ["//other.example", "https://other.example/portal/", "/portal/\r\nx: y"])
      expect(await lead(next)).toBe("/portal/applications");
  });

  it("is not offered faster than the rate limit", async () => {
    const { server } = await newService({ rateLimit: 2 });
    const statuses = [];
    for (const key of ["a", "b", "c"]) statuses.push((await request(server, "/sign-in", "", { key })).status);
    expect(statuses).toEqual([401, 401, 429]);
  });
});
