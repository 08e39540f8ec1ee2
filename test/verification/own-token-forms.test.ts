import { buildDefinitions } from "@beltic/generators";
import { describe, expect, it } from "vitest";
import { specFrom } from "../../generators/test/compile.js";
import { NOW } from "../credentials/variants.js";
import { FakeIssuer, ISSUER, jws } from "./kit.js";
import { digest, faults } from "./presentation-kit.js";

const credentials = buildDefinitions(
  specFrom(`name: Waybill
version: 1.0.0
mediaType: application/example-waybill+jwt
claims: { iss: issuerDid }
fields:
  issuerDid: { type: did, required: true, sensitivity: public }
  payload: { type: string, sensitivity: public }
  stops: { type: list, items: { type: string }, maxItems: 2, sensitivity: public }
  verificationMethod: { type: string, sensitivity: public }
  proof: { type: any, sensitivity: public }
`),
);
/** As the first release generated them, they are told nothing of what is withheld and name no undecided rule. */
const releasedCredentials = credentials.map((definition) => ({
  ...definition,
  validateShown: (body, options) => ({ ...definition.validateShown(body, options), undecided: undefined }),
}));
const issuer = new FakeIssuer();
const seconds = NOW.getTime() / 1000;

function signWaybill(form: "jwt" | "sd-jwt", fields: object, claims = {}): string {
  const header = { typ: `application/example-waybill+${form}`, kid: issuer.kid };
  const token = jws(header, { iss: ISSUER, vc: { issuerDid: ISSUER, ...fields }, ...claims }, issuer.key);
  return form === "jwt" ? token : `${token}~`;
}

describe("a credential of a team's own", () => {
  it.each([
    [{ exp: seconds - 59 }, []],
    [{ exp: seconds - 60 }, ["claims expired"]],
    [{ nbf: seconds + 60 }, []],
    [{ nbf: seconds + 61 }, ["claims not-yet-valid"]],
  ])("is held to the claim %j, which no field mirrors", async (claims, errors) => {
    expect(await issuer.errors(signWaybill("jwt", {}, claims), { credentials })).toEqual(errors);
  });

  it("is not taken for a flattened JWS when it is bare and has a field named payload", async () => {
    const { credential } = await issuer.sign({ payload: "Machine parts" }, { credentials });
    expect(await issuer.verifier({ credentials }).verify(credential)).toMatchObject({
      valid: true,
      credential: { payload: "Machine parts" },
    });
  });

  it.each([
    [["Oslo"], []],
    [["Oslo", "Bergen", "Narvik"], ["schema max-items"]],
  ])("keeps a list's maximum when it shows %j and withholds an item", async (shown, errors) => {
    const presentation = signWaybill("sd-jwt", { stops: [...shown, { "...": digest("withheld") }] });
    expect(await faults(issuer, presentation, { credentials })).toEqual(errors);
    expect(await faults(issuer, presentation, { credentials: releasedCredentials })).toEqual(errors);
  });
});
