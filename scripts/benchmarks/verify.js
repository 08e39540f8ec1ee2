// All seven steps, beside a JWT library with a schema check, and beside the signature check alone.
import { createPublicKey, verify } from "node:crypto";
import { importJWK, jwtVerify } from "jose";
import { compileWithAjv, ourSchema } from "./support/ajv.js";
import { NOW } from "./support/credentials.js";
import { publishedIssuer, received } from "./support/issuer.js";
import { demand, duration, race, report, reportRatio } from "./support/race.js";

const ROUND = 320;
/** Over twice the token cache, so that each token has been forgotten by the time that it comes again. */
const DISTINCT = 8 * ROUND;
const ROUNDS = 21;

const matchesSchema = compileWithAjv(ourSchema);

/**
 * A round of checks, each of a token as a request would bring it.
 *
 * @param {string[]} tokens
 * @param {number} atOnce
 * @param {(token: string) => unknown} accepts
 */
function contestant(tokens, atOnce, accepts) {
  let next = 0;
  return async () => {
    const queue = Array.from({ length: ROUND }, () => received(tokens[next++ % tokens.length] ?? ""));
    const worker = async () => {
      for (let token = queue.pop(); token; token = queue.pop()) demand(await accepts(token), "A verifier");
    };
    const start = performance.now();
    await Promise.all(Array.from({ length: atOnce }, worker));
    return performance.now() - start;
  };
}

for (const algorithm of /** @type {const} */ (["ES256", "EdDSA"])) {
  const issuer = await publishedIssuer(algorithm);
  const tokens = await Promise.all(Array.from({ length: DISTINCT }, (_, number) => issuer.token(number)));
  const joseKey = await importJWK(issuer.jwk, algorithm);
  const nodeKey = /** @type {const} */ ({
    key: createPublicKey({ key: { ...issuer.jwk }, format: "jwk" }),
    dsaEncoding: "ieee-p1363",
  });

  /** @param {string[]} pool @param {number} atOnce */
  const contestants = (pool, atOnce) => {
    const verifier = issuer.verifier();
    return {
      ours: contestant(pool, atOnce, async (token) => (await verifier.verify(token)).valid),
      "jose and Ajv": contestant(pool, atOnce, async (token) => {
        const { payload } = await jwtVerify(token, joseKey, { algorithms: [algorithm], currentDate: NOW });
        return matchesSchema(payload.vc);
      }),
    };
  };
  const signatureAlone = contestant(tokens, 1, (token) => {
    const dot = token.lastIndexOf(".");
    const digest = algorithm === "ES256" ? "sha256" : null;
    return verify(
      digest,
      Buffer.from(token.slice(0, dot)),
      nodeKey,
      Buffer.from(token.slice(dot + 1), "base64url"),
    );
  });

  const plan = { rounds: ROUNDS, operations: ROUND, warmUp: 10 };
  const first = await race({ ...contestants(tokens, 1), signatureAlone }, plan);
  reportRatio(first, `${algorithm}, first time`, "jose and Ajv", 1.5);
  const overhead = first.ratio("ours", "signatureAlone");
  report(
    `${algorithm}, first time: ${overhead.toFixed(2)} times node:crypto's ${duration(first.time("signatureAlone"))}`,
    "1.25",
    overhead <= 1.25,
  );
  reportRatio(
    await race(contestants(tokens, 32), plan),
    `${algorithm}, first time, 32 at once`,
    "jose and Ajv",
    1,
  );
  reportRatio(
    await race(contestants(tokens.slice(0, 100), 1), plan),
    `${algorithm}, seen before`,
    "jose and Ajv",
    15,
  );
}
