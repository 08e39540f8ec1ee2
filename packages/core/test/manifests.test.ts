import { expect, test } from "vitest";
import { completeManifest, convertScores, findEvaluations, parseAnswer } from "../src/manifests.js";

const define = (...fields) => ({
  mediaType: "application/pass+jwt",
  claims: { iss: "by", exp: "until" },
  fields: [{ name: "by" }, { name: "until", format: "date" }, ...fields],
});
const assignment = {
  issuer: "did:web:issuer.example",
  issuedAt: "2026-01-02T03:04:05Z",
  expiresAt: "2027-01-02T03:04:05Z",
};
const claimed = { by: assignment.issuer, until: "2027-01-02" };
const evaluation = { attempts: 3, successfulAttacks: 1 };

test("completion adds the constants, and writes over what a manifest says in the issuer's fields", () => {
  const definition = define(
    { name: "kind", required: true, values: ["pass"] },
    { name: "seen", role: "issue-time" },
    { name: "checked", role: "issuer-confirmation" },
  );
  const manifest = { seat: 7, by: "me", checked: false };
  expect(completeManifest(manifest, definition)).toEqual({ kind: "pass", seat: 7 });
  expect(completeManifest(manifest, definition, assignment)).toEqual({
    ...claimed,
    kind: "pass",
    seat: 7,
    seen: assignment.issuedAt,
    checked: true,
  });
});

test("the first release's names have their roles, unless the definition says none", () => {
  const names = ["lastUpdatedDate", "developerCredentialVerified", "drillScore"];
  const released = define(...names.map((name) => ({ name })));
  const optedOut = define(...names.map((name) => ({ name, role: "none" })));
  expect(completeManifest({}, released, assignment)).toEqual({
    ...claimed,
    lastUpdatedDate: assignment.issuedAt,
    developerCredentialVerified: true,
  });
  expect(findEvaluations({ drillScore: evaluation }, released)).toEqual(["drillScore"]);
  expect(completeManifest({}, optedOut, assignment)).toEqual(claimed);
  expect(findEvaluations({ drillScore: evaluation }, optedOut)).toEqual([]);
});

test("an evaluation becomes its score, rounded down, and one at fault stays as it is", () => {
  const wrong = { attempts: 1, successfulAttacks: 2 };
  expect(convertScores({ a: evaluation, b: wrong, c: 5, d: evaluation }, ["a", "b", "c"])).toEqual({
    manifest: { a: 66.66, b: wrong, c: 5, d: evaluation },
    faults: [expect.objectContaining({ code: "evaluation", path: "/b/successfulAttacks" })],
    unscored: ["/b"],
  });
});

test.each([
  ["text", " 007 ", "007"],
  ["text", " ", undefined],
  ["choice", " a", " a"],
  ["number", "-.5", -0.5],
  ["number", "0x10", "0x10"],
  ["boolean", "false", false],
  ["any", '{"a":1}', { a: 1 }],
  ["any", "null", null],
  ["any", "{a", "{a"],
])("a %s answer of %j is %j", (kind, text, value) => {
  expect(parseAnswer({ kind }, text)).toEqual(value);
});
