// All seven steps, beside the quickest JWT library with the quickest validator, and beside the familiar ones.
import { createPublicKey } from "node:crypto";
import { createVerifier as createFastJwt } from "fast-jwt";
import { importJWK, jwtVerify } from "jose";
import { compileWithAjv, ourSchema } from "./support/ajv.js";
import { developer, NOW } from "./support/credentials.js";
import { publishedIssuer, received } from "./support/issuer.js";
import { compilePeers } from "./support/peers.js";
import { demand, race, reportRatio } from "./support/race.js";

const ROUND = 320;
/** Over twice the token cache, so that each token has been forgotten by the time that it comes again. */
const DISTINCT = 8 * ROUND;
const ROUNDS = 21;

/** A clock that runs, as a server's does, from a morning on which the examples are valid. */
const AHEAD = NOW.getTime() + 10 * 3_600_000 - Date.now();
const now = () => new Date(Date.now() + AHEAD);

/** Races the peers' validators on the credentials that the tokens hold. */
async function findQuickestValidator() {
  const peers = Object.entries(compilePeers(ourSchema));
  const credentials = Array.from({ length: ROUND }, (_, number) => developer(number));
  const { time } = await race(
    Object.fromEntries(
      peers.map(([name, accepts]) => [
        name,
        () =>
          demand(
            credentials.every((each) => accepts(each)),
            name,
          ),
      ]),
    ),
    { rounds: ROUNDS, operations: ROUND, warmUp: 20 },
  );
  return peers.reduce((best, peer) => (time(peer[0]) < time(best[0]) ? peer : best));
}

const [validator, matchesQuickly] = await findQuickestValidator();
const matchesWithAjv = compileWithAjv(ourSchema);
const [QUICKEST, FAMILIAR] = [`fast-jwt and ${validator}`, "jose and Ajv"];

/**
 * A round of checks, each of a token as a request would bring it.
 *
 * @param {string[]} tokens
 * @param {number} atOnce
 * @param {(token: string) => boolean | Promise<{ valid: boolean }>} check
 */
function contestant(tokens, atOnce, check) {
  let next = 0;
  return async () => {
    const queue = Array.from({ length: ROUND }, () => received(tokens[next++ % tokens.length] ?? ""));
    const worker = async () => {
      for (let token = queue.pop(); token; token = queue.pop()) {
        // A peer that answers at once is not made to wait for a promise.
        const answer = check(token);
        demand(typeof answer === "boolean" ? answer : (await answer).valid, "A verifier");
      }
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
  const pem = createPublicKey({ key: { ...issuer.jwk }, format: "jwk" }).export({
    type: "spki",
    format: "pem",
  });

  /** @param {string} work @param {{ pool: string[], atOnce?: number, cache?: boolean, target?: number }} setting */
  const compare = async (work, { pool, atOnce = 1, cache = false, target }) => {
    const verifier = issuer.verifier({ now });
    const fastJwt = createFastJwt({
      key: pem,
      algorithms: [algorithm],
      clockTimestamp: now().getTime(),
      cache,
    });
    const ours = contestant(pool, atOnce, (token) => verifier.verify(token));
    const quickest = contestant(pool, atOnce, (token) => matchesQuickly(fastJwt(token).vc));
    const familiar = contestant(pool, atOnce, async (token) => {
      const { payload } = await jwtVerify(token, joseKey, { algorithms: [algorithm], currentDate: now() });
      return { valid: matchesWithAjv(payload.vc) };
    });
    // Code that runs once for each token is not compiled in full until some ten thousand have passed.
    const plan = { rounds: ROUNDS, operations: ROUND, warmUp: 40 };
    reportRatio(await race({ ours, [QUICKEST]: quickest }, plan), `${algorithm}, ${work}`, QUICKEST, target);
    reportRatio(
      await race({ ours, [FAMILIAR]: familiar }, { ...plan, warmUp: 10 }),
      `${algorithm}, ${work}`,
      FAMILIAR,
    );
  };

  // Our cache is on for new tokens too, and fast-jwt's is off, which spares it a hash of each.
  await compare("a new token", { pool: tokens, target: algorithm === "ES256" ? 1 : undefined });
  await compare("new tokens, 32 at once", { pool: tokens, atOnce: 32 });
  await compare("a token seen before", { pool: tokens.slice(0, 100), cache: true, target: 2.5 });
}
