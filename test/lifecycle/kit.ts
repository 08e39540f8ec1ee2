import { sign } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateKey, initIssuer, openIssuer } from "@beltic/issuer";
import { createVerifier } from "@beltic/verify";
import { onTestFinished } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { SERVICE_ROW_KEYS } from "../../packages/issuer/src/store/service-tables.js";
import { NOW } from "../credentials/variants.js";
import { agent, codesOf, developer, ISSUER } from "../verification/kit.js";
import { flagsOf, folder, ON_POSTGRES, placesOf, withSql } from "./stores.js";

export * from "./stores.js";
export { agent, developer, ISSUER };

export const BASE_URL = "https://issuer.example";

export const daysOn = (days: number) => new Date(NOW.getTime() + days * 86_400_000);

export const claimsOf = (token: string) =>
  JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString());

/** A new verifier, whose web is a published folder. */
export function verifierOn(site: string, now = NOW, options = {}) {
  const fetch = async (url: string) => {
    const file = join(site, new URL(url).pathname);
    const isServed = url.startsWith(`${BASE_URL}/`) && existsSync(file);
    return isServed ? new Response(readFileSync(file)) : new Response(null, { status: 404 });
  };
  return createVerifier({ trustedIssuers: [ISSUER], fetch, now: () => now, ...options });
}

/** An issuer in a folder of its own, with a clock that tests move. */
export async function newIssuer(options = {}, root = folder()) {
  const [store, site, clock] = [join(root, "store"), join(root, "site"), { now: NOW }];
  const issuer = await initIssuer({
    ...placesOf(store),
    did: ISSUER,
    url: BASE_URL,
    now: () => clock.now,
    ...options,
  });
  onTestFinished(() => issuer.close());
  const agentOf = ({ id }, changes = {}) => issuer.issue(agent({ developerCredentialId: id, ...changes }));

  /** Publishes, and says what a verifier finds in each credential: `valid`, or its errors. */
  async function verdicts(...issued: { token: string }[]) {
    await issuer.publish(site);
    const verifier = verifierOn(site, clock.now, { credentials: options.credentials });
    return Promise.all(
      issued.map(async ({ token }) => codesOf(await verifier.verify(token)).join() || "valid"),
    );
  }

  return { issuer, root, store, site, clock, agentOf, verdicts };
}

/** Opens a store for the rest of the test. */
export async function opened(store: string, options = {}) {
  const issuer = await openIssuer({ ...placesOf(store), now: () => NOW, ...options });
  onTestFinished(() => issuer.close());
  return issuer;
}

/** Runs `beltic issuer` in a folder, on the store that it has by default. */
export function issuerCommand(cwd: string, line: string, host = {}) {
  // A flag that the line has too comes later, and so wins.
  const flags = ON_POSTGRES ? `${flagsOf(join(cwd, "issuer-store"))} --now ${NOW.toISOString()}` : "";
  return beltic(cwd, `issuer ${line.replace(/^\S+/, `$& ${flags}`)}`, host);
}

/** Takes a store back to format 1, which had neither revisions nor a record of ended overlaps. */
export const toFormat1 = (store: string) =>
  withSql(store, (sql) =>
    sql.exec(`${Object.keys(SERVICE_ROW_KEYS)
      .map((table) => `DROP TABLE ${table};`)
      .join("")}
      DROP INDEX credentials_by_subject;
      DROP INDEX credentials_by_overlap; DROP INDEX log_of_withdrawals; ALTER TABLE credentials DROP erased_at;
      ALTER TABLE lists DROP changes; ALTER TABLE log DROP actor; ALTER TABLE issuer DROP moved_to;
      DROP TABLE revisions; DROP INDEX log_of_publishes; ALTER TABLE credentials DROP superseded;
      ALTER TABLE issuer DROP bitstring_lists; PRAGMA user_version = 1`),
  );

/** A key behind a callback. `during` runs a task inside a later signature: the next, unless some are to pass first. */
export function remoteKey() {
  const { privateKey, publicKey } = generateKey();
  const tasks = new Map<number, () => unknown>();
  let count = 0;
  const key = {
    publicKey,
    async sign(data: Uint8Array) {
      await tasks.get(count++)?.();
      return sign(null, data, privateKey);
    },
  };
  return { key, during: (task: () => unknown, passing = 0) => void tasks.set(count + passing, task) };
}
