// Generates, validates, signs and verifies. Its argument says how to load the packages: `import` or `require`.
const { mkdtempSync, readFileSync } = require("node:fs");

const load = { import: (name) => import(name), require }[process.argv[2]];
const now = new Date("2026-12-01T00:00:00Z");

/** Loads each entry point that a package declares. */
async function loadAll(name) {
  const { exports } = require(`${name}/package.json`);
  for (const path of Object.keys(exports)) if (!path.endsWith(".json")) await load(name + path.slice(1));
  return load(name);
}

async function main() {
  const { generate, resolveProject } = await loadAll("@beltic/generators");
  const { generateKey, initIssuer, signCredential } = await loadAll("@beltic/issuer");
  const { kybTierValues } = await loadAll("@beltic/types");
  const { createVerifier, validateDeveloperCredential } = await loadAll("@beltic/verify");
  const input = require("./unlisted.json");
  const folder = mkdtempSync("journey-");

  await generate(await resolveProject({ cwd: process.cwd(), spec: "spec", out: `${folder}/out` }));

  const verified = {};
  for (const alg of ["ES256", "EdDSA"]) {
    const { privateKey, did } = generateKey(alg);
    const { token } = await signCredential(input, { key: privateKey, now });
    const verify = (revokedCredentials) => {
      const fetch = async () => Response.json({ revokedCredentials });
      return createVerifier({ trustedIssuers: [did], fetch, now: () => now }).verify(token);
    };
    verified[JSON.parse(Buffer.from(token.split(".")[0], "base64url")).alg] = [
      (await verify([])).valid,
      (await verify([input.credentialId])).errors[0]?.code,
    ];
  }

  // The store is a native module.
  const site = { did: "did:web:issuer.example", url: "https://issuer.example" };
  const issuer = await initIssuer({ ...site, store: `${folder}/store`, now: () => now });
  const { token } = await issuer.issue(input);
  await issuer.close();

  return {
    node: process.versions.node,
    generated: JSON.parse(readFileSync(`${folder}/out/schemas/ticket-v1.schema.json`, "utf8")).required,
    tier: kybTierValues[0],
    validated: [input, {}].map((each) => validateDeveloperCredential(each, { now }).valid),
    verified,
    issuedParts: token.split(".").length,
  };
}

main().then((result) => console.log(JSON.stringify(result)));
