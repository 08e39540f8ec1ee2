import { OptionError as IssuerOptionError } from "@beltic/issuer";
import { OptionError } from "@beltic/verify";
import { expect, it } from "vitest";
import { developer, encodeJson, FakeIssuer, ISSUER, REVOCATIONS, SUSPENSIONS } from "./kit.js";
import { bound, issue } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const token = issuer.token();

it.each(["nonce", "audience", "policy", "developer"])("verify does not ignore the option %s", (option) => {
  expect(() => issuer.verifier().verify(token, { [option]: "x" })).toThrow(
    expect.objectContaining({ name: "OptionError", path: [option] }),
  );
});

it("a value in place of the options is answered with their shape", () => {
  expect(() => issuer.verifier().verifyChain(token, token)).toThrow("such as { developer }");
  expect(() => issuer.verifier().verifyPresentation(token, "8f2c")).toThrow("such as { nonce }");
});

it.each([
  ["Decode", Buffer.from(token)],
  ["Decode", new ArrayBuffer(8)],
  ["Await", Promise.resolve(token)],
  ["give its spec", issuer.token(developer(), { header: { typ: "application/example-club+jwt" } })],
])("a token that cannot be read yet gets the advice %j", async (advice, input) => {
  expect((await issuer.verifier().verify(input)).errors).toMatchObject([
    { step: "parse", message: expect.stringContaining(advice) },
  ]);
});

const [header, payload, signature] = token.split(".");
const withHeader = (changes) => issuer.token(developer(), { header: changes });
const sdJwt = await issue(issuer);
const { credential: bare } = await issuer.sign();
const withProof = (changes) => ({ ...bare, proof: { ...bare.proof, ...changes } });
const withPayload = (bytes) => `${header}.${Buffer.from(bytes).toString("base64url")}.${signature}`;

it.each([
  ["no token: the input is undefined", undefined, "malformed"],
  ["no token: the input is null", null, "malformed"],
  ["no token: the input is empty", " \n", "malformed"],
  ["no token: the input is empty", "Bearer ", "malformed"],
  ["no token: a missing value", "Bearer undefined", "malformed"],
  ["this is a number", 7, "malformed"],
  ["this is a list", [token], "malformed"],
  ["This is a list", JSON.stringify([token]), "malformed"],
  ["in quotes", JSON.stringify(token), "malformed"],
  ["HTML", "<!doctype html><a href=/~me>Sign in</a>", "malformed"],
  ["PEM", "-----BEGIN PUBLIC KEY-----", "malformed"],
  ["a URL or a DID", ISSUER, "malformed"],
  ["stands before the token", `Authorization: Bearer ${token}`, "malformed"],
  ["a line break inside", token.replace(/.{76}/g, "$&\n"), "malformed"],
  ["encrypted", `${encodeJson({ alg: "dir", enc: "A256GCM" })}..aXY.dGV4dA.dGFn`, "malformed"],
  ["no dots", "an-opaque-token", "malformed"],
  ["cut short", token.slice(0, 500), "malformed"],
  ["payload is empty", `${header}..${signature}`, "malformed"],
  ["payload is not unpadded base64url", `${header}.${payload}==.${signature}`, "malformed"],
  ["payload is not UTF-8", withPayload([0xff]), "malformed"],
  ["payload is not valid JSON", withPayload("{"), "malformed"],
  ["payload is JSON, but not an object", withPayload("1"), "malformed"],
  ["Give its token alone", { token, credential: bare }, "malformed"],
  ["has no proof", { ...bare, proof: undefined }, "malformed"],
  ["a list of proofs", { ...bare, proof: [bare.proof] }, "malformed"],
  ["names no algorithm", withHeader({ alg: undefined }), "unsupported-algorithm"],
  ["typ is JWT", withHeader({ typ: "JWT" }), "unsupported-type"],
  ["known types are application/beltic-", withHeader({ typ: "JWT" }), "unsupported-type"],
  ["has no typ", withHeader({ typ: undefined }), "unsupported-type"],
  ["status list", issuer.documents[REVOCATIONS], "unsupported-type"],
  ["only the key binding", bound(sdJwt).split("~").at(-1), "unsupported-type"],
  ["disclosures are missing", sdJwt.split("~")[0], "unsupported-type"],
  ["goes to verifyPresentation", bound(sdJwt), "unsupported-type"],
  ['type is "Ed25519Signature2020"', withProof({ type: "Ed25519Signature2020" }), "unsupported-proof"],
  ['cryptosuite is "eddsa-rdfc-2022"', withProof({ cryptosuite: "eddsa-rdfc-2022" }), "unsupported-proof"],
  ["proofPurpose is missing", withProof({ proofPurpose: undefined }), "unsupported-proof"],
])("verify names the cause: %s", async (cause, input, code) => {
  expect((await issuer.verifier().verify(input)).errors).toMatchObject([
    { step: "parse", code, message: expect.stringContaining(cause) },
  ]);
});

it.each([
  ["no token: the input is undefined", undefined],
  ["no token: the input is empty", ""],
  ["it has no ~", token],
  ["that of a whole credential", `${token}~`],
  ["it has ~~", `${sdJwt}~`],
  ["SD-JWT VC", `${withHeader({ typ: "dc+sd-jwt" })}~`],
])("verifyPresentation names the cause: %s", async (cause, input) => {
  expect((await issuer.verifier().verifyPresentation(input)).errors).toMatchObject([
    { step: "parse", message: expect.stringContaining(cause) },
  ]);
});

it("an unknown status says which list is missing", async () => {
  const down = new FakeIssuer();
  for (const url of [REVOCATIONS, SUSPENSIONS]) delete down.documents[url];
  expect((await down.verifier().verify(token)).errors).toMatchObject([
    { path: "/status/0", message: expect.stringContaining("revocation status is unknown") },
    { path: "/status/1", message: expect.stringContaining("suspension status is unknown") },
  ]);
});

it("a kid that names only the issuer is refused, with an error that both packages export", async () => {
  const error = await issuer.sign(developer(), { kid: ISSUER }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(IssuerOptionError);
  expect(error).toBeInstanceOf(OptionError);
  expect(error.path).toEqual(["kid"]);
});
