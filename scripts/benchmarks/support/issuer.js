import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateKey, initIssuer, publicJwkOf, signCredential } from "@beltic/issuer";
import { createVerifier } from "@beltic/verify";
import { developer, NOW } from "./credentials.js";

const DID = "did:web:issuer.example";

/**
 * An issuer with a DID document and two status lists, which its verifiers fetch from memory.
 *
 * @param {"ES256" | "EdDSA"} algorithm
 */
export async function publishedIssuer(algorithm) {
  const { privateKey: key } = generateKey(algorithm);
  const scratch = mkdtempSync(join(tmpdir(), "beltic-benchmark-"));
  const issuer = await initIssuer({
    store: join(scratch, "store"),
    did: DID,
    url: "https://issuer.example",
    key,
    now: () => NOW,
  });
  const files = await issuer.publish(join(scratch, "site"));
  const served = new Map(files.map(({ url, path }) => [url, readFileSync(path, "utf8")]));
  await issuer.close();
  rmSync(scratch, { recursive: true });

  /** @param {object} credential @param {number} number Its place in the status lists. @param {string} [holder] */
  async function sign(credential, number, holder) {
    const status = ["revocation", "suspension"].map((statusPurpose) => ({
      type: "StatusList2021Entry",
      statusPurpose,
      statusListIndex: String(number % 131_072),
      statusListCredential: [...served.keys()].find((url) => url.includes(statusPurpose)),
    }));
    return (
      await signCredential({ ...credential, issuerDid: DID, status }, { key, kid: "key-1", now: NOW, holder })
    ).token;
  }

  return {
    jwk: publicJwkOf(key),
    sign,
    /** @param {number} number */
    token: (number) => sign(developer(number), number),
    /** @param {Partial<import("@beltic/verify").VerifierOptions>} [options] */
    verifier: (options) =>
      createVerifier({
        trustedIssuers: [DID],
        policy: { minKybTier: "tier_0_unverified" },
        fetch: async (url) => new Response(served.get(url)),
        now: () => NOW,
        ...options,
      }),
  };
}

/** A copy of a token that shares no memory and no cached hash with it, as each request brings. @param {string} token */
export function received(token) {
  return Buffer.from(token, "latin1").toString("latin1");
}
