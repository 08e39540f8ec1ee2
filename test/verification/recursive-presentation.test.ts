import { buildDefinitions } from "@beltic/generators";
import { present } from "@beltic/verify";
import { expect, it } from "vitest";
import { specFrom } from "../../generators/test/compile.js";
import { FakeIssuer, ISSUER } from "./kit.js";
import { issue, shown } from "./presentation-kit.js";

const credentials = buildDefinitions(
  specFrom(`name: Course
version: 1.0.0
mediaType: application/example-course+jwt
claims: { iss: school, nbf: from }
types:
  Unit: { type: object, fields: { mark: { type: integer, sensitivity: restricted }, parts: { type: list, items: { type: Unit } } } }
fields:
  school: { type: did, required: true, sensitivity: public }
  from: { type: date-time, required: true, sensitivity: public }
  born: { type: date, sensitivity: restricted, disclose: { merchant: { as: over18, olderThan: P18Y } } }
  unit: { type: Unit, sensitivity: public }
`),
);
const issuer = new FakeIssuer();
const base = { school: ISSUER, from: "2020-06-15T00:00:00Z" };

async function showTo(profile, fields) {
  const token = await issue(issuer, { ...base, ...fields }, { credentials });
  return (await shown(issuer, await present(token, { profile, credentials }), { credentials })).credential;
}

it("withholds a part at every level of a type that contains itself", async () => {
  const unit = { mark: 1, parts: [{ mark: 2, parts: [{ mark: 3 }] }] };
  expect(await showTo("merchant", { unit })).toEqual({ ...base, unit: { parts: [{ parts: [{}] }] } });
  expect(await showTo("regulator", { unit })).toEqual({ ...base, unit });
});

it("signs an age as of the start of validity, whatever it is by now", async () => {
  expect(await showTo("merchant", { born: "2002-06-15" })).toEqual({ ...base, over18: true });
  expect(await showTo("merchant", { born: "2002-06-16" })).toEqual({ ...base, over18: false });
});
