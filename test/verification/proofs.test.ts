import { signCredential } from "@beltic/issuer";
import { decodeJwt } from "jose";
import { describe, expect, it } from "vitest";
import { developer, FakeIssuer, ISSUER } from "./kit.js";
import { define, withPlainProof } from "./own-kit.js";

const issuer = new FakeIssuer();
const pass = { site: ISSUER, holder: "Ada" };
const holder = "type: string, required: true";
const members = ["type", "cryptosuite", "created", "verificationMethod", "proofPurpose", "proofValue"];
const listing = (names) =>
  `type: object, fields: { ${names.map((name) => `${name}: { type: string }`).join(", ")} }`;
const ROOMY = listing([...members, "challenge"]);

/** The credential inside a new token. */
async function signAs(definition) {
  const options = { key: issuer.key.privateJwk, kid: issuer.kid, now: issuer.now, credentials: [definition] };
  return decodeJwt((await signCredential(pass, options)).token).vc;
}

describe.each([
  ["has room for a challenge", ROOMY, "parse unsupported-type"],
  ["has no room for a challenge", listing(members), "signature bad-signature"],
])("a new proof whose spec %s", async (_, proof, error) => {
  const visitor = await define("Visitor", { holder, proof });
  const staff = await define("Staff", { holder, proof });
  const bare = await signAs(visitor);

  it("keeps to its spec, and verifies as its own type", async () => {
    expect(visitor.validate(bare).errors).toEqual([]);
    expect(await issuer.verifier({ credentials: [visitor] }).verify(bare)).toMatchObject({
      valid: true,
      type: "visitor-v1",
    });
  });

  it("does not pass as another type with the same fields", async () => {
    expect(await issuer.errors(bare, { credentials: [staff] })).toEqual([error]);
  });

  it.each([undefined, "typ=application/staff+jwt"])(
    "does not pass with its challenge set to %s",
    async (challenge) => {
      const changed = { ...bare, proof: { ...bare.proof, challenge } };
      expect(await issuer.errors(changed, { credentials: [staff] })).toEqual(["signature bad-signature"]);
    },
  );
});

describe("a proof that states its type", async () => {
  const visitor = await define("Visitor", { holder, proof: ROOMY });
  const staff = await define("Staff", { holder, proof: ROOMY });

  it("is an ordinary eddsa-jcs-2022 proof", async () => {
    const { credential } = await issuer.sign();
    const { proof, ...document } = credential;
    const options = { created: proof.created, challenge: "typ=application/beltic-developer+jwt" };
    expect(credential).toEqual(withPlainProof(issuer, document, options));
  });

  it("tells apart two known types with the same fields", async () => {
    const verifier = issuer.verifier({ credentials: [staff, visitor] });
    expect(await verifier.verify(await signAs(visitor))).toMatchObject({ valid: true, type: "visitor-v1" });
    expect(await verifier.verify(await signAs(staff))).toMatchObject({ valid: true, type: "staff-v1" });
  });
});

describe("a proof that binds no type", async () => {
  const staff = await define("Staff", { holder, floor: "type: integer", proof: ROOMY });
  const bare = withPlainProof(issuer, { ...pass, floor: 3 });

  it("verifies where only one known type fits it", async () => {
    const parking = await define("Parking", { holder, proof: ROOMY });
    expect(await issuer.errors(bare, { credentials: [staff, parking] })).toEqual([]);
    expect(await issuer.errors(withPlainProof(issuer, developer()))).toEqual([]);
  });

  it.each([
    ["has the same fields", { holder, floor: "type: integer", proof: ROOMY }, ""],
    ["names fewer of its fields, and is open", { holder, proof: ROOMY }, "open: true"],
  ])("is refused where another known type %s", async (_, fields, settings) => {
    const credentials = [staff, await define("Visitor", fields, settings)];
    expect(await issuer.errors(bare, { credentials })).toEqual(["parse unsupported-type"]);
  });

  it("is not taken for a type that never has a proof", async () => {
    const open = await define("Staff", { holder, floor: "type: integer" }, "open: true");
    expect(await issuer.errors(bare, { credentials: [open] })).toEqual(["parse unsupported-type"]);
  });
});
