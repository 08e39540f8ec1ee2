// A signed request from a known agent, beside the check of its signature alone. Times are CPU time.
import { createPrivateKey, createPublicKey, randomBytes, sign, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { generateKey } from "@beltic/issuer";
import { signRequest } from "@beltic/verify/agent";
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

  const digest = algorithm === "ES256" ? "sha256" : null;
  const signingKey = /** @type {const} */ ({ key: createPrivateKey(key), dsaEncoding: "ieee-p1363" });
  const model = await signRequest(new Request("https://shop.example/parts?size=2"), {
    key,
    agent,
    developer,
    now: NOW,
  });

  /** @param {ReturnType<typeof extractSigned>} signed */
  const checkBare = ({ data, signature }) => demand(verify(digest, data, nodeKey, signature), "node:crypto");

  /**
   * The agent's request with a new nonce, as a server gets it: every header is a new string.
   *
   * @param {number} time
   */
  const receive = (time) => {
    const created = Math.floor(time / 1000);
    const request = new Request(model.url, {
      headers: Array.from(model.headers, ([name, value]) => [name, received(value)]),
    });
    const input = (model.headers.get("signature-input") ?? "")
      .replace(/created=\d+;expires=\d+/, `created=${created};expires=${created + 60}`)
      .replace(/nonce="[^"]+"/, `nonce="${randomBytes(24).toString("base64url")}"`);
    request.headers.set("signature-input", received(input));
    const signature = sign(digest, extractSigned(request).data, signingKey).toString("base64");
    request.headers.set("signature", received(`sig1=:${signature}:`));
    return request;
  };

  // A busy agent, and one that pauses. The clock moves on by that many milliseconds with each request.
  for (const pause of [10, 1001]) {
    let time = NOW.getTime();
    const verifier = issuer.verifier({
      authorities: ["shop.example"],
      now: () => new Date(time),
      statusCacheSeconds: 1e6,
      keyCacheSeconds: 1e6,
    });
    const receiveRound = () => Array.from({ length: ROUND }, (_, index) => receive(time + index * pause));
    const { time: cost, ratio } = await race(
      {
        ours() {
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
      // Code that runs once for each request is not compiled in full until some ten thousand have passed.
      { rounds: 21, operations: ROUND, warmUp: 60 },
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
