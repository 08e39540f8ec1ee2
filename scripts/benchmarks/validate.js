// Validating a DeveloperCredential, beside the two JSON Schema validators that compile to code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { validateDeveloperCredential } from "@beltic/verify/validate";
import { validator } from "@exodus/schemasafe";
import { compileWithAjv, ourSchema } from "./support/ajv.js";
import { NOW } from "./support/credentials.js";
import { inputs } from "./support/inputs.js";
import { demand, race, report, reportRatio } from "./support/race.js";

const PASSES = 5;

/** @param {string} name @param {(credential: never) => unknown} accepts */
const contestant = (name, accepts) => () => {
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { credential, valid } of inputs)
      demand(accepts(/** @type {never} */ (credential)) === valid, name);
  }
};

const options = { now: NOW };
/** @param {object} schema */
const schemasafe = (schema) =>
  validator(schema, {
    mode: "spec",
    formatAssertion: true,
    includeErrors: true,
    allErrors: true,
    isJSON: true,
  });
/** @type {Record<string, (credential: never) => unknown>} */
const peers = {
  "Ajv on our schema": compileWithAjv(ourSchema),
  "schemasafe on our schema": schemasafe(ourSchema),
};
const peerFiles = process.env.BELTIC_PEER_FILES;
if (peerFiles) {
  const published = JSON.parse(
    readFileSync(join(peerFiles, "beltic-spec/schemas/developer-credential-v1.schema.json"), "utf8"),
  );
  peers["Ajv on the published schema"] = compileWithAjv(published);
  peers["schemasafe on the published schema"] = schemasafe(published);
} else {
  report("Skipped the published schema: BELTIC_PEER_FILES is not set.");
}

const all = {
  ours: (/** @type {unknown} */ credential) => validateDeveloperCredential(credential, options).valid,
  ...peers,
};
const contestants = Object.fromEntries(
  Object.entries(all).map(([name, accepts]) => [name, contestant(name, accepts)]),
);
const result = await race(contestants, { rounds: 21, operations: inputs.length * PASSES });
for (const peer of Object.keys(peers))
  reportRatio(result, "Validate", peer, peer.startsWith("Ajv") ? 4 : 1.5);
