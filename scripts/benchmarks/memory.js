// A verifier's memory over 100,000 tokens that all differ.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { publishedIssuer, received } from "./support/issuer.js";
import { demand, report } from "./support/race.js";

const TOKENS = 100_000;
const STEP = 10_000;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const issuer = await publishedIssuer("ES256");
const verifier = issuer.verifier();
const megabytes = [];
for (let number = 1; number <= TOKENS; number++) {
  demand((await verifier.verify(received(await issuer.token(number)))).valid, "The verifier");
  if (number % STEP > 0) continue;
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  megabytes.push((heapUsed + external) / 1e6);
}
const growth = Math.max(...megabytes) - (megabytes[0] ?? 0);
report(
  `Memory in use after each ${STEP} tokens, in MB: ${megabytes.map((each) => each.toFixed(1)).join(", ")}`,
  "under 2 MB of growth",
  growth < 2,
);
