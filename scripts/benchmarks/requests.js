// A signed request from a known agent, beside the check of its signature alone. Times are CPU time.
import { createPublicKey, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { generateKey } from "@beltic/issuer";
import { createAgentFetch } from "@beltic/verify/agent";
import { NOW } from "./support/credentials.js";
import { publishedIssuer, received } from "./support/issuer.js";
import { demand, duration, race, report } from "./support/race.js";

const ROUND = 200;
const scratch = Buffer.alloc(32_768);
const issuer = await publishedIssuer("EdDSA");

/** @param {string} name */
const readExample = (name) => JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));

/** @param {() => unknown} work */
async function measureCpu(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The bytes that a request's signature is over, and that signature. @param {Request} request */
function extractSigned({ method, url, headers }) {
  const { host, pathname, search } = new URL(url);
  /** @param {string} name */
  const readMember = (name) => headers.get(name)?.slice("sig1=".length) ?? "";
  const base = [
    `"@method": ${method}\n"@authority": ${host}\n"@path": ${pathname}\n"@query": ${search}`,
    ...["agent-credential", "developer-credential"].map((name) => `"${name}": ${headers.get(name)}`),
    `"signature-agent";key="sig1": ${readMember("signature-agent")}`,
    `"@signature-params": ${readMember("signature-input")}`,
  ].join("\n");
  return {
    data: scratch.subarray(0, scratch.write(base, "latin1")),
    signature: Buffer.from(readMember("signature"), "base64"),
  };
}

for (const algorithm of /** @type {const} */ (["EdDSA", "ES256"])) {
  const { privateKey: key, publicKey } = generateKey(algorithm);
  const nodeKey = /** @type {const} */ ({ key: createPublicKey(publicKey), dsaEncoding: "ieee-p1363" });
  const agent = await issuer.sign(readExample("agent/parts-buyer"), 1, publicKey);
  const developer = await issuer.sign(readExample("developer/corporation"), 2);

  /** @param {ReturnType<typeof extractSigned>} signed */
  const checkBare = ({ data, signature }) =>
    demand(verify(algorithm === "ES256" ? "sha256" : null, data, nodeKey, signature), "node:crypto");

  // A busy agent, and one that pauses. The clock moves on by that many milliseconds with each request.
  for (const pause of [10, 1001]) {
    let time = NOW.getTime();
    const verifier = issuer.verifier({
      authorities: ["shop.example"],
      now: () => new Date(time),
      statusCacheSeconds: 1e6,
      keyCacheSeconds: 1e6,
    });
    /** @type {Request[]} */
    let sent = [];
    const send = createAgentFetch({
      key,
      agent,
      developer,
      now: () => new Date(time + sent.length * pause),
      async fetch(request) {
        sent.push(request);
        return new Response();
      },
    });
    const signRound = async () => {
      sent = [];
      while (sent.length < ROUND) await send("https://shop.example/parts?size=2");
    };
    /** The latest round as a server gets it, with every header a new string. */
    const receiveRound = () =>
      sent.map(
        ({ url, headers }) =>
          new Request(url, { headers: Array.from(headers, ([name, value]) => [name, received(value)]) }),
      );
    await signRound();

    const { time: cost, ratio } = await race(
      {
        async ours() {
          await signRound();
          const requests = receiveRound();
          return measureCpu(async () => {
            for (const request of requests) {
              demand((await verifier.verifyRequest(request)).valid, "The verifier");
              time += pause;
            }
          });
        },
        // The bytes are ready beforehand, and the key is imported.
        bare() {
          const signed = receiveRound().map((request) => {
            const { data, signature } = extractSigned(request);
            return { data: Buffer.from(data), signature };
          });
          return measureCpu(() => signed.forEach(checkBare));
        },
        // What no verifier can go without: it puts the signed bytes together from the Request, and checks nothing else.
        floor() {
          const requests = receiveRound();
          return measureCpu(() => {
            for (const request of requests) checkBare(extractSigned(request));
          });
        },
      },
      { rounds: 21, operations: ROUND, warmUp: Number(process.env.W ?? 15) },
    );
    const times = ratio("ours", "bare");
    report(
      `${algorithm}, a request every ${pause} ms: ${duration(cost("ours"))}, ${times.toFixed(2)} times node:crypto's ${duration(cost("bare"))}`,
      "1.3",
      times <= 1.3,
    );
    report(
      `  Reading the Request and checking its signature alone: ${ratio("floor", "bare").toFixed(2)} times`,
    );
  }
}
