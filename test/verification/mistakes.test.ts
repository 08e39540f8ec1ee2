import { OptionError as IssuerOptionError } from "@beltic/issuer";
import { OptionError } from "@beltic/verify";
import { expect, it } from "vitest";
import { developer, FakeIssuer, ISSUER, REVOCATIONS, SUSPENSIONS } from "./kit.js";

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
