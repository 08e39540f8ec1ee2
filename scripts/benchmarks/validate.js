// Validating a DeveloperCredential, beside the JSON Schema validators that compile to code.
import { validateDeveloperCredential } from "@beltic/verify/validate";
import { Validator } from "ata-validator";
import { NOW } from "./support/credentials.js";
import { inputs } from "./support/inputs.js";
import { compilePeers } from "./support/peers.js";
import { demand, race, reportRatio } from "./support/race.js";
import { schemas } from "./support/schemas.js";

const PASSES = 5;

/** @param {string} name @param {(credential: unknown) => boolean} accepts */
const contestant = (name, accepts) => () => {
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { credential, valid } of inputs) demand(accepts(credential) === valid, name);
  }
};

const options = { now: NOW };
/** @type {Record<string, () => void>} */
const peers = {};
/** The quickest way to a yes or a no. It has no target, since it does less. @type {Record<string, () => void>} */
const verdicts = {};
for (const [which, schema] of Object.entries(schemas)) {
  for (const [name, accepts] of Object.entries(compilePeers(schema)))
    peers[`${name} on ${which}`] = contestant(name, accepts);
  const ata = new Validator(schema);
  verdicts[`ata-validator's verdict alone on ${which}`] = contestant("ata", (each) =>
    ata.isValidObject(each),
  );
}

const ours = contestant("ours", (credential) => validateDeveloperCredential(credential, options).valid);
/** @type {Record<string, () => void>} */
const contestants = { ours, ...peers, ...verdicts };
const result = await race(contestants, { rounds: 21, operations: inputs.length * PASSES });
for (const peer of Object.keys(peers)) reportRatio(result, "Validate", peer, 1.2);
for (const peer of Object.keys(verdicts)) reportRatio(result, "Validate", peer);
