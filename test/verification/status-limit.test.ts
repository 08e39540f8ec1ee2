import { expect, it } from "vitest";
import { developer, FakeIssuer } from "./kit.js";

it.each([
  [16, ["status revoked"]],
  [17, ["status status-unknown"]],
])("the last of %d status entries, which is revoked, gives %j", async (length, errors) => {
  const issuer = new FakeIssuer();
  issuer.publishList("revocation", [length - 1]);
  const [entry] = developer().status;
  const status = Array.from({ length }, (_, index) => ({ ...entry, statusListIndex: String(index) }));
  expect(await issuer.errors(issuer.token(developer({ status })))).toEqual(errors);
});
