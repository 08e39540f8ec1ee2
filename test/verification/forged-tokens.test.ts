import { expect, it } from "vitest";
import { codesOf, developer, FakeIssuer, ISSUER, testKey } from "./kit.js";

it("a token whose signature fails puts none of its claims in the audit trail", async () => {
  const issuer = new FakeIssuer();
  const forged = issuer.token(developer(), { key: testKey("other"), header: { kid: issuer.kid } });
  const events = [];
  await issuer.errors(forged, { onVerification: (event) => events.push(event) });
  expect(events.map((event) => [codesOf(event), event.issuer, event.subject, event.credentialId])).toEqual([
    [["signature bad-signature"], undefined, undefined, undefined],
  ]);
});

it.each([`${ISSUER}.other.example`, `${ISSUER}:users:pat`])(
  "a key of %s is foreign, though that DID begins with the issuer's",
  async (did) => {
    const issuer = new FakeIssuer();
    const token = issuer.token(developer(), { header: { kid: `${did}#key-1` } });
    expect(await issuer.errors(token)).toEqual(["key foreign-key"]);
    expect(issuer.requests).toEqual([]);
  },
);
