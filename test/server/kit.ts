import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { getBackend } from "@beltic/issuer/internal";
import { createApiKey, startServer } from "@beltic/server";
import { createVerifier } from "@beltic/verify";
import { expect, onTestFinished } from "vitest";
import { agent, BASE_URL, developer, ISSUER, newIssuer } from "../lifecycle/kit.js";
import { codesOf } from "../verification/kit.js";
import { checkAgainstDescription, forgetDescription } from "./openapi.js";

export const REASON = { reason: "Under investigation." };

/** Starts a server on a free port, for the rest of the test. */
export async function serve(issuer, options = {}) {
  const events = [];
  const server = await startServer({ issuer, port: 0, log: (event) => events.push(event), ...options });
  onTestFinished(() => server.close());
  forgetDescription(server.url);

  /** A client with a key, or with none. Each answer that it gets is checked against /openapi.json. */
  function client(key?: string) {
    async function send(method: string, path: string, body?: unknown, headers = {}) {
      const isRaw = typeof body === "string" || body instanceof Uint8Array;
      const response = await fetch(server.url + path, {
        method,
        headers: { ...(key && { authorization: `Bearer ${key}` }), ...headers },
        body: isRaw ? body : JSON.stringify(body),
      });
      const text = await response.text();
      const isJson = /json$/.test(response.headers.get("content-type") ?? "") && text !== "";
      const answer = {
        status: response.status,
        headers: response.headers,
        text,
        body: isJson ? JSON.parse(text) : text,
      };
      await checkAgainstDescription(server.url, { method, path, body: isRaw ? undefined : body }, answer);
      return answer;
    }
    return {
      key,
      send,
      get: (path: string, headers = {}) => send("GET", path, undefined, headers),
      post: (path: string, body: unknown = {}, headers = {}) => send("POST", path, body, headers),
    };
  }
  return { server, events, client };
}

/** An issuer with a server, and a client for each role. */
export async function newService(options = {}, issuerOptions = {}) {
  const kit = await newIssuer(issuerOptions);
  const { issuer, root, clock } = kit;
  const mailFolder = join(root, "mail");
  const served = await serve(issuer, { ...(options.smtp ? {} : { mailFolder }), ...options });
  const as = async (role: string, name: string) =>
    served.client((await createApiKey(issuer, { role, name })).key);
  const [applicant, reviewer, admin] = [
    await as("applicant", "Acme"),
    await as("reviewer", "Compliance"),
    await as("admin", "Operations"),
  ];

  async function issue(manifest = developer(), options = {}) {
    const answer = await admin.post("/v1/credentials", { manifest, ...options });
    expect(answer).toMatchObject({ status: 201 });
    return answer.body;
  }

  async function apply(manifest = developer(), options = {}, by = applicant) {
    const answer = await by.post("/v1/applications", { manifest, ...options });
    expect(answer).toMatchObject({ status: 201 });
    return answer.body;
  }

  /** Approves an application, with the applicant's claims as the findings unless others are given. */
  async function approve({ id, claims }, findings = claims, options = {}) {
    const answer = await reviewer.post(`/v1/applications/${id}/approve`, { findings, ...options });
    expect(answer).toMatchObject({ status: 200 });
    return answer.body;
  }

  /** Says what a new verifier, which fetches from the server, finds in a token. */
  async function verdict({ token }) {
    const verifier = createVerifier({
      trustedIssuers: [ISSUER],
      credentials: issuerOptions.credentials,
      fetch: (url) => fetch(url.replace(BASE_URL, served.server.url)),
      now: () => clock.now,
    });
    return codesOf(await verifier.verify(token)).join() || "valid";
  }

  const readMailFiles = () =>
    readdirSync(mailFolder)
      .filter((name) => name.endsWith(".eml"))
      .map((name) => readFileSync(join(mailFolder, name), "utf8"));

  /** Empties the outbox, so that erasing need not wait for the next round of mail. */
  const dropMail = () => getBackend(issuer).write(({ db }) => db.deleteFrom("outbox").execute());

  const anyone = served.client();
  return {
    ...kit,
    ...served,
    as,
    applicant,
    reviewer,
    admin,
    anyone,
    issue,
    apply,
    approve,
    verdict,
    mailFolder,
    readMailFiles,
    dropMail,
  };
}

export const agentUnder = (id: string, changes = {}) => agent({ developerCredentialId: id, ...changes });

export const problem = (status: number, code: string) => ({ status, body: { status, code } });
