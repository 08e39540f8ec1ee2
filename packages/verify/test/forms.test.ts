import { readFileSync } from "node:fs";
import { listAssignedFields } from "@beltic/core/manifests";
import { expect, test } from "vitest";
import { checkAnswer, checkManifest, manifestForm, needOf } from "../src/forms.js";
import { agentCredential, developerCredential, proofOfAge } from "../src/validate.js";

const now = new Date("2026-12-01T00:00:00Z");
const [developer, agent] = [manifestForm(developerCredential), manifestForm(agentCredential)];
const example = JSON.parse(
  readFileSync(new URL("../../../examples/agent/parts-buyer.json", import.meta.url), "utf8"),
);
const manifest = Object.fromEntries(agent.questions.map(({ name }) => [name, example[name]]));
const faults = ({ errors }) => errors.map(({ code, path }) => `${code} ${path}`);

test("a manifest's form leaves out what the issuer sets, and nothing else", () => {
  const asked = developer.questions.map(({ name }) => name);
  const others = developerCredential.fields.map(({ name }) => name).filter((name) => !asked.includes(name));
  expect(others.sort()).toEqual(
    [...listAssignedFields(developerCredential), "schemaVersion", "$schema"].sort(),
  );
});

test("a credential that nobody signs keeps a field that only has the name of an issuer's", () => {
  expect(manifestForm(proofOfAge).questions.map(({ name }) => name)).toContain("verificationMethod");
});

test("a definition without its form is a wrong call", () => {
  expect(() => manifestForm(proofOfAge, [])).toThrow(/no form for proof-of-age-v1/);
});

test.each([
  ["taxIdVerified", { taxIdExists: false }, "irrelevant"],
  ["taxIdVerified", { taxIdExists: true }, "required"],
  ["registeredAddress", { entityType: "individual" }, "irrelevant"],
  ["registeredAddress", { entityType: "sole_proprietorship" }, "allowed"],
  ["registeredAddress", { entityType: "corporation" }, "required"],
  ["securityEmail", {}, "allowed"],
  ["legalName", {}, "required"],
])("%s after %o is %s", (name, answers, need) => {
  expect(
    needOf(
      developer.questions.find((question) => question.name === name),
      answers,
    ),
  ).toBe(need);
});

test("a manifest is judged by the rules, whatever stands in the issuer's fields", () => {
  expect(faults(checkManifest(agent, { ...manifest, proof: 1 }, { now }))).toEqual([]);
  expect(
    faults(checkManifest(agent, { ...manifest, toolsLastAudited: null, proofs: 1 }, { now })).sort(),
  ).toEqual(["tools-are-audited-and-tested /toolsLastAudited", "unknown-field /proofs"]);
  expect(faults(checkManifest(agent, []))).toEqual(["type "]);
});

test("one answer is judged without the questions that are still open", () => {
  const answers = { toolsList: [{ toolId: "", toolName: "Search" }] };
  expect(faults(checkAnswer(agent, answers, ["toolsList", 0, "toolId"]))).toEqual([
    "min-length /toolsList/0/toolId",
  ]);
  expect(checkAnswer(agent, answers, ["toolsList", 0, "toolName"]).valid).toBe(true);
});

test.each([
  [{ attempts: 3, successfulAttacks: 1 }, []],
  [{ attempts: 0, successfulAttacks: 0 }, ["attempts"]],
  [{ attempts: 3, successfulAttacks: 4 }, ["successfulAttacks"]],
  [{ attempts: 3, successfulAttacks: 0, more: 1 }, ["more"]],
])("the evaluation %o has faults at %o", (piiLeakageRobustnessScore, keys) => {
  expect(faults(checkManifest(agent, { ...manifest, piiLeakageRobustnessScore }, { now }))).toEqual(
    keys.map((key) => `evaluation /piiLeakageRobustnessScore/${key}`),
  );
});
