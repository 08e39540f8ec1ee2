// Plays an issuer for the manual's examples, so that they run with no network.
import { readFileSync } from "node:fs";
import { generateKey, signCredential, signSdJwt } from "@beltic/issuer";

/** A day on which the example credentials are valid. */
export const now = new Date("2026-12-01T00:00:00Z");

const issuer = generateKey();
const holder = generateKey();

/** The private key of the one to whom the credentials were issued. */
export const holderKey = holder.privateKey;

function read(file: string): unknown {
  // Without status entries, the list at revocationListUrl decides, and `options.fetch` answers for that.
  const { status, ...credential } = JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));
  return credential;
}

const developer = read("developer/corporation.json");
const agent = read("agent/parts-buyer.json");
const signing = { key: issuer.privateKey, holder: holder.publicKey, now };

export const developerToken = (await signCredential(developer, signing)).token;
export const agentToken = (await signCredential(agent, signing)).token;
export const developerSdJwt = (await signSdJwt(developer, signing)).token;
export const agentSdJwt = (await signSdJwt(agent, signing)).token;

/** Add a credential's id to revoke it. */
export const revokedCredentials: string[] = [];

/** A verifier's options for this issuer. With a real one, you need only `trustedIssuers`. */
export const options = {
  trustedIssuers: [issuer.did],
  now: (): Date => now,
  fetch: async (): Promise<Response> => Response.json({ revokedCredentials }),
};
