import { readRole } from "@beltic/core/manifests";
import { expect, it } from "vitest";
import { buildDefinitions, buildForms, diffSpecs } from "../../src/index.js";
import { compile, specFrom } from "../compile.js";

const SIGNED = "mediaType: application/sample+jwt\nclaims: { iss: by, sub: by }\n";
const source = (name, keys, head = SIGNED) => `name: Sample
version: 1.0.0
${head}fields:
  by: { type: did, required: true, sensitivity: public }
  ${name}: { sensitivity: public, ${keys} }
`;
const summarise = (...parts) => buildDefinitions(specFrom(source(...parts)))[0].fields[1];

it.each([
  ["issue-time", "date-time", "lastUpdatedDate"],
  ["issuer-confirmation", "boolean", "developerCredentialVerified"],
  ["evaluation-score", "number", "drillScore"],
  ["format-version", "string", "schemaVersion"],
])(
  "gives the role %s to a %s that states it, or that is called %s and does not decline it",
  (role, type, name) => {
    expect(summarise("a", `type: ${type}, role: ${role}`).role).toBe(role);
    expect(summarise("a", `type: ${type}`).role).toBeUndefined();
    expect([summarise(name, `type: ${type}`).role, readRole({ name })]).toEqual([role, role]);
    expect(readRole(summarise(name, `type: ${type}, role: none`))).toBe("none");
  },
);

it("tells a form of a fingerprint at any depth", () => {
  const fields = `{ codeFingerprint: { type: string }, hash: { type: string, role: code-fingerprint },
    thumbFingerprint: { type: string, role: none }, hasFingerprint: { type: boolean } }`;
  const [{ questions }] = buildForms(specFrom(source("a", `type: object, fields: ${fields}`, "")));
  expect(questions[1].input.questions.map(({ role }) => role)).toEqual([
    "code-fingerprint",
    "code-fingerprint",
    "none",
    undefined,
  ]);
});

it.each([
  ["type-mismatch", "type: string, role: evaluation-score", SIGNED],
  ["invalid-value", "type: date, role: issue-time", ""],
  ["invalid-value", "type: object, fields: { b: { type: date, role: issue-time } }", SIGNED],
  ["invalid-value", "type: number, role: score", SIGNED],
])("reports %s for { %s }", (code, keys, head) => {
  expect(compile(source("a", keys, head)).diagnostics).toMatchObject([{ code }]);
});

it.each([
  ["none", "aScore", "", "role: evaluation-score"],
  ["none", "a", "", "role: none"],
  ["minor", "a", "", "role: evaluation-score"],
  ["major", "aScore", "", "role: none"],
  ["major", "a", "", "role: format-version"],
])("calls it %s when %s goes from { %s } to { %s }", (bump, name, before, after) => {
  const [old, current] = [before, after].map((role) => specFrom(source(name, `type: number, ${role}`)));
  expect(diffSpecs(old, current, { now: new Date("2030-01-15") }).bump).toBe(bump);
});
