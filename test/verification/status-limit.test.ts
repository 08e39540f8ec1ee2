import { expect, it } from "vitest";
import { developer, FakeIssuer } from "./kit.js";

it.each([
  [16, [], []],
  [16, [15], ["status revoked"]],
  [17, [], ["status status-unknown"]],
])("a credential with %d status entries, of which %j are set, gives %j", async (length, set, errors) => {
  const issuer = new FakeIssuer();
  issuer.publishList("revocation", set);
  const [entry] = developer().status;
  const status = Array.from({ length }, (_, index) => ({ ...entry, statusListIndex: String(index) }));
  expect(await issuer.errors(issuer.token(developer({ status })))).toEqual(errors);
});
