import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { generateKey } from "@beltic/issuer";
import { present } from "@beltic/verify";
import { checkStatus } from "@digitalbazaar/vc-bitstring-status-list";
import { createLocalJWKSet, jwtVerify } from "jose";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { NOW } from "../credentials/variants.js";
import { ISSUER, newIssuer, verifierOn } from "../lifecycle/kit.js";
import { listCodes } from "./kit.js";

const EXAMPLE = fileURLToPath(new URL("../../examples/w3c", import.meta.url));
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

/** Reads a credential's bits from a published folder with other people's software alone. */
async function readBits(credential: object, site: string) {
  const keys = createLocalJWKSet(JSON.parse(read(site, ".well-known/jwks.json")));
  const documentLoader = async (url: string) => {
    const options = { typ: "vc+jwt", issuer: ISSUER, currentDate: NOW };
    return { document: (await jwtVerify(read(site, new URL(url).pathname), keys, options)).payload };
  };
  // jose has checked the list's signature, which is no Data Integrity proof.
  const result = await checkStatus({
    credential,
    documentLoader,
    verifyBitstringStatusListCredential: false,
  });
  expect(result.error).toBeUndefined();
  return Object.fromEntries(
    result.results.map(({ credentialStatus, status }) => [credentialStatus.statusPurpose, status]),
  );
}

test("a diploma goes from YAML through issuing, a presentation with over18, and revocation", async () => {
  const credentials = buildDefinitions((await loadSpec(join(EXAMPLE, "spec"))).spec);
  const { issuer, site } = await newIssuer({ credentials });
  const holder = generateKey();
  const manifest = parse(read(EXAMPLE, "graduate.yaml"));
  const { id, token } = await issuer.issue(manifest, { sdJwt: true, holder: holder.publicKey });
  await issuer.publish(site);

  const [audience, nonce, atLeast] = ["did:web:employer.example", "n-1", { "credentialSubject.points": 6 }];
  const request = { fields: ["credentialSubject.over18"], atLeast, audience, nonce };
  const presentation = await present(token, { ...request, key: holder.privateKey, credentials, now: NOW });
  const verify = () =>
    verifierOn(site, NOW, { credentials, audience, policy: { atLeast } }).verifyPresentation(presentation, {
      nonce,
    });

  const { errors, credential } = await verify();
  expect(errors).toEqual([]);
  expect(credential).toMatchObject({
    id: `urn:uuid:${id}`,
    type: ["VerifiableCredential", "DiplomaCredential"],
    issuer: { id: ISSUER, name: "North College" },
  });
  expect(credential.credentialSubject).toEqual({
    id: "did:web:graduate.example",
    award: "Diploma in Surveying",
    over18: true,
  });
  expect(await readBits(credential, site)).toEqual({ revocation: false, suspension: false });

  await issuer.revoke(id, "Awarded in error.");
  await issuer.publish(site);
  expect(listCodes(await verify())).toEqual(["revoked"]);
  expect(await readBits(credential, site)).toEqual({ revocation: true, suspension: false });
});
