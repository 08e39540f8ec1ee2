import { Readable } from "node:stream";
import { createVerifier } from "@beltic/verify";
import { expect, it, onTestFinished, vi } from "vitest";
import { platform } from "../../packages/verify/src/platform/node.js";
import { platform as webPlatform } from "../../packages/verify/src/platform/web.js";
import { codesOf, testKey } from "../verification/kit.js";
import { DIRECTORY, setUp, thumbprint, withHeaders } from "./kit.js";

const { get, lookup } = vi.hoisted(() => ({ get: vi.fn(), lookup: vi.fn() }));
vi.mock("node:dns/promises", () => ({ lookup }));
vi.mock("node:https", () => ({ get }));

/** Only a mock ever sees this address. */
const PUBLIC = "93.184.215.14";
const [AGENT_URL, DEVELOPER_URL] = [
  "https://robotics.example/agent.jwt",
  "https://files.example/developer.jwt",
];
const [REFUSED, UNAVAILABLE] = [["request discovery-refused"], ["request directory-unavailable"]];

function publish(discovery = {}, options = {}) {
  const resolve = vi.fn(async () => [PUBLIC]);
  const world = setUp({ cnf: false, discovery: { resolve, ...discovery }, ...options });
  const { issuer, own } = world;
  Object.assign(issuer.documents[DIRECTORY], {
    agentCredentialUrl: AGENT_URL,
    developerCredentialUrl: DEVELOPER_URL,
  });
  Object.assign(issuer.documents, { [AGENT_URL]: own.agent, [DEVELOPER_URL]: own.developer });
  const small = () => world.sign({}, { discovery: true });
  const naming = async (url) => withHeaders(await small(), { "signature-agent": `sig1="${url}"` });
  return { ...world, resolve, small, naming };
}

it("admits a request of under 1 kB, and fetches each file once", async () => {
  const { small, sign, errors, issuer } = publish();
  const { headers } = await sign({ method: "POST", body: "a" }, { discovery: true });
  expect([...headers].flat().join(": ").length).toBeLessThan(1000);
  expect(await Promise.all([errors(small()), errors(small())])).toEqual([[], []]);
  expect([DIRECTORY, AGENT_URL, DEVELOPER_URL].map((url) => issuer.requestsFor(url))).toEqual([1, 1, 1]);
});

it.each([
  ['"https://robotics.example"', "signature-agent"],
  ['sig1="https://robotics.example"', ["signature-agent", { key: "sig1" }]],
])("reads the older form %s", async (value, covered) => {
  const { signAsPeer, errors } = publish();
  expect(
    await errors(
      signAsPeer({ headers: { "signature-agent": value }, components: ["@method", "@target-uri", covered] }),
    ),
  ).toEqual([]);
});

it("says that a directory lacks the developer's URL", async () => {
  const { small, verifier, issuer } = publish();
  issuer.documents[DIRECTORY].developerCredentialUrl = undefined;
  expect((await verifier.verifyRequest(await small())).errors).toMatchObject([
    { code: "developer-required", message: expect.stringMatching(/developerCredentialUrl.*--developer-url/) },
  ]);
});

it("follows an agent to its new key and credential, and fetches that at most once in 30 seconds", async () => {
  const { small, sign, errors, issuer, credential } = publish();
  expect(await errors(small())).toEqual([]);
  const key = testKey("next");
  const agent = issuer.token({ ...credential, httpSigningKeyJwkThumbprint: thumbprint(key) });
  issuer.documents[DIRECTORY].keys.push(key.publicJwk);
  issuer.documents[AGENT_URL] = agent;
  issuer.advance(30);
  expect(await errors(sign({}, { key: key.privateJwk, agent, discovery: true }))).toEqual([]);
  for (const _ of [1, 2]) expect(await errors(small())).toEqual(["request wrong-request-key"]);
  expect(issuer.requestsFor(AGENT_URL)).toBe(2);
});

it.each([{ discovery: true }, { developer: undefined }])(
  "blames nobody, and quotes nothing, when the look-up of developers throws (%o)",
  async (changes) => {
    const { sign, verifier } = publish({}, { developers: () => Promise.reject(new Error("password")) });
    const { errors } = await verifier.verifyRequest(await sign({}, changes));
    expect(errors).toMatchObject([{ step: "request", code: "developer-unavailable" }]);
    expect(errors[0].message).not.toContain("password");
  },
);

it("names a resolver that gives no list", async () => {
  const { small, verifier } = publish({ resolve: async () => PUBLIC });
  expect((await verifier.verifyRequest(await small())).errors).toMatchObject([
    { code: "directory-unavailable", message: expect.stringContaining("discovery.resolve must give a list") },
  ]);
});

it("is off by default", async () => {
  const { small, errors, issuer } = publish({}, { discovery: undefined });
  expect(await errors(small())).toEqual(["request agent-required"]);
  expect(issuer.requests).toEqual([]);
});

it.each([true, { hosts: ["robotics.example", "files.example"] }])(
  "asks Node's resolver when discovery is %j",
  async (discovery) => {
    lookup.mockReset().mockResolvedValue([{ address: PUBLIC, family: 4 }]);
    const open = publish({}, { discovery });
    expect(await open.errors(open.small())).toEqual([]);
    expect(lookup).toHaveBeenCalledWith("robotics.example", { all: true });

    lookup.mockResolvedValue([{ address: "127.0.0.1", family: 4 }]);
    const inward = publish({}, { discovery });
    expect(await inward.errors(inward.small())).toEqual(REFUSED);
    lookup.mockRejectedValue(Object.assign(new Error(), { code: "ENOTFOUND" }));
    expect(await inward.errors(inward.naming("https://files.example/"))).toEqual(UNAVAILABLE);
    expect(inward.issuer.requests).toEqual([]);
  },
);

it("demands a resolver where the platform has none", () => {
  const { resolve } = platform;
  onTestFinished(() => void Object.assign(platform, { resolve }));
  Object.assign(platform, { resolve: webPlatform.resolve });
  expect(() => setUp({ discovery: true })).toThrow("discovery.resolve is required outside Node");
});

it("refuses a thief whose own directory points to the agent's token", async () => {
  const { issuer, signAsPeer, errors } = publish();
  const [by, url] = [testKey("thief"), "https://thief.example/keys"];
  issuer.documents[url] = { ...issuer.documents[DIRECTORY], keys: [by.publicJwk] };
  const request = signAsPeer({
    by,
    headers: { "signature-agent": `"${url}"` },
    components: ["@method", "@target-uri", "signature-agent"],
  });
  expect(await errors(request)).toEqual(["request wrong-request-key"]);
});

it.each(
  "127.0.0.1 10.1.2.3 172.31.0.1 192.168.0.1 169.254.1.1 100.64.0.1 0.0.0.0 255.255.255.255 010.0.0.1 ::1 :: fe80::1 fd00::1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: 2001::1 nonsense".split(
    " ",
  ),
)("fetches nothing from a host that also resolves to %s", async (address) => {
  const { small, errors, issuer } = publish({ resolve: async () => [PUBLIC, { address }] });
  expect(await errors(small())).toEqual(REFUSED);
  expect(issuer.requests).toEqual([]);
});

it.each(["localhost", "a.localhost.", "0x7f.1", "[::1]", "a.example:8443"])(
  "does not even resolve %s",
  async (host) => {
    const { naming, errors, resolve } = publish();
    expect(await errors(naming(`https://${host}/`))).toEqual(REFUSED);
    expect(resolve).not.toHaveBeenCalled();
  },
);

it("holds the credentials' URLs to the same hosts and addresses", async () => {
  const resolve = async (host) => [host === "files.example" ? "10.0.0.1" : PUBLIC];
  for (const { small, errors, issuer } of [publish({ hosts: ["robotics.example"] }), publish({ resolve })]) {
    expect(await errors(small())).toEqual(REFUSED);
    expect(issuer.requestsFor(DEVELOPER_URL)).toBe(0);
  }
});

it.each([
  ["redirected", () => Response.redirect("https://other.example/")],
  ["over the limit", () => new Response(" ".repeat(64_001))],
  ["no answer came", () => new Promise(() => {})],
])("gives up with the words %s, and leaves the URL alone for a while", async (words, answer) => {
  const { small, verifier, errors, issuer } = publish({}, { timeoutSeconds: 0.2 });
  issuer.documents[DIRECTORY] = answer;
  expect((await verifier.verifyRequest(await small())).errors[0].message).toContain(words);
  expect(await errors(small())).toEqual(UNAVAILABLE);
  expect(issuer.requests).toEqual([DIRECTORY]);
});

it("rations fetches, in all and for each host", async () => {
  const { naming, small, errors, resolve, issuer } = publish({ fetchesPerMinute: 5 });
  for (let count = 0; count < 6; count++) await errors(naming(`https://one.example/${count}`));
  expect(resolve).toHaveBeenCalledTimes(3);
  for (let count = 0; count < 6; count++) await errors(naming(`https://host${count}.example/`));
  expect(resolve).toHaveBeenCalledTimes(5);
  issuer.advance(60);
  expect(await errors(small())).toEqual([]);
});

it("connects to the address that it checked, whatever the name resolves to afterwards", async () => {
  const { small, issuer } = publish();
  lookup
    .mockReset()
    .mockResolvedValueOnce([{ address: PUBLIC }])
    .mockResolvedValue([{ address: "127.0.0.1" }]);
  const connected = vi.fn();
  get.mockImplementation((url, options, answer) => {
    options.lookup(new URL(url).hostname, { all: true }, connected);
    answer(
      Object.assign(Readable.from([Buffer.from(JSON.stringify(issuer.documents[url]))]), { statusCode: 200 }),
    );
    return { on() {} };
  });
  vi.stubGlobal("fetch", issuer.fetch);
  const verifier = createVerifier({
    trustedIssuers: [issuer.did],
    now: () => issuer.now,
    authorities: ["shop.example"],
    discovery: true,
  });
  expect(codesOf(await verifier.verifyRequest(await small()))).toEqual(REFUSED);
  expect(connected.mock.calls).toEqual([[null, [{ address: PUBLIC, family: 4 }]]]);
  vi.unstubAllGlobals();
});
