import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diffPlans } from "../../src/analyse/diff/index.js";
import { diffSpecs } from "../../src/index.js";
import { compileDefinitions, planSpec } from "../../src/plan/index.js";
import { specFrom } from "../compile.js";
import { NOW, planTrimmed, randomSpec, rule } from "./random-spec.js";

const folder = new URL("../../../spec/", import.meta.url);
const OURS = Object.fromEntries(
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".yaml"))
    .map((path) => [path, readFileSync(new URL(path, folder), "utf8")]),
);

/** Checks each witness of a diff with the validators of both plans. */
function checkWitnesses({ changes }, plans) {
  const definitions = plans.map(compileDefinitions);
  for (const { path, witness, production } of changes.filter((change) => "witness" in change)) {
    const verdicts = definitions.map(
      (each) =>
        each.find(({ id }) => id === path.split("/")[0]).validate(witness, { now: NOW, production }).valid,
    );
    expect(verdicts).toEqual([true, false]);
  }
}

function diff(before, after) {
  const result = diffSpecs(before, after, { now: NOW });
  if (result.bump === "major") checkWitnesses(result, [before, after].map(planSpec));
  return result;
}

/** The files of our spec that an edit to one of them can reach. A credential's own file reaches no other. */
function selectFiles(file) {
  const isNeeded = (path) => path === file || !path.includes("/") || !file.includes("/");
  return Object.fromEntries(Object.entries(OURS).filter(([path]) => isNeeded(path)));
}

const unedited = new Map();

function diffEdit(file, from, to) {
  const files = selectFiles(file);
  expect(files[file]).toMatch(from);
  if (!unedited.has(file)) unedited.set(file, specFrom(files));
  return diff(unedited.get(file), specFrom({ ...files, [file]: files[file].replace(from, to) }));
}

it("finds no change between a spec and itself", () => {
  expect(diff(specFrom(OURS), specFrom(OURS))).toEqual({ bump: "none", changes: [], uncovered: [] });
});

describe("one edit to our own spec", () => {
  const DEVELOPER = "developer/v1.yaml";
  const newRule = (severity) =>
    `rules:\n  - { id: n, severity: ${severity}, then: { securityEmail: { present: true } } }\n`;
  it.each([
    ["witness", "a shorter limit", DEVELOPER, "maxLength: 500", "maxLength: 100"],
    ["witness", "a narrower pattern", DEVELOPER, "(hash|tok|hmac)", "(hash|tok)"],
    ["witness", "a value that is gone", DEVELOPER, /\n +inactive: .*/, ""],
    ["witness", "a field that is required now", DEVELOPER, "label: Security email", "required: true"],
    ["witness", "a field that is gone", DEVELOPER, /\n +addressLine2:(\n {8}.*)+/, ""],
    ["witness", "a new error rule", DEVELOPER, /^rules:\n/m, newRule("error")],
    ["witness", "a new production rule", DEVELOPER, /^rules:\n/m, newRule("production")],
    ["witness", "a warning made an error", DEVELOPER, /warning(\n.*within: P90D)/, "error$1"],
    ["witness", "a shorter period", DEVELOPER, "P200Y", "P100Y"],
    ["witness", "a limit on a shared type's part", "common.yaml", "maxLength: 2000", "maxLength: 100"],
    ["witness", "a limit inside a list", "agent/v1.yaml", /minLength: 10\b/, "minLength: 20"],
    ["witness", "a limit inside a union", "proof-of-age/v1.yaml", "maximum: 12", "maximum: 11"],
    [
      "major",
      "a profile that sees more",
      DEVELOPER,
      "keep: [country, region]",
      "keep: [country, region, city]",
    ],
    ["major", "a field made public", DEVELOPER, /(minimum: 0\n +sensitivity:) restricted/, "$1 public"],
    ["major", "a date that is cut less often", DEVELOPER, "[sole_proprietorship, individual]", "individual"],
    [
      "minor",
      "a date that is cut more often",
      DEVELOPER,
      "[sole_proprietorship, individual]",
      "[sole_proprietorship, individual, other]",
    ],
    ["minor", "a longer limit", DEVELOPER, "maxLength: 500", "maxLength: 600"],
    ["minor", "a wider pattern", DEVELOPER, "(hash|tok|hmac)", "(hash|tok|hmac|sha)"],
    ["minor", "a longer period", DEVELOPER, "P200Y", "P300Y"],
    ["minor", "a new value", DEVELOPER, "      inactive:", "      dormant: Resting.\n      inactive:"],
    [
      "minor",
      "a new optional field",
      DEVELOPER,
      /^fields:\n/m,
      "fields:\n  motto: { type: string, sensitivity: public }\n",
    ],
    ["minor", "a new warning", DEVELOPER, /^rules:\n/m, newRule("warning")],
    ["minor", "a renamed rule", DEVELOPER, "id: tax-id-has-details", "id: tax-details"],
    ["minor", "a profile that sees less", DEVELOPER, "keep: [country, region]", "keep: [country]"],
    ["patch", "a label", DEVELOPER, "label: Legal name", "label: Name"],
    ["patch", "a value's meaning", DEVELOPER, "A public body.", "A state body."],
  ])("is %s: %s", (expected, _, file, from, to) => {
    const { bump, changes } = diffEdit(file, from, to);
    expect(changes.filter(({ undecided }) => undecided)).toEqual([]);
    expect(changes.some(({ witness }) => witness) ? "witness" : bump).toBe(expected);
  });
});

it("says whether the version covers the change", () => {
  const spec = (version, maxLength) =>
    specFrom(
      `name: A\nversion: ${version}\nfields: { a: { type: string, maxLength: ${maxLength}, sensitivity: public } }`,
    );
  const uncovered = (from, to, maxLength) =>
    diff(spec(from, 5), spec(to, maxLength)).uncovered.map(({ needs }) => needs);
  expect(uncovered("1.0.0", "1.1.0", 4)).toEqual(["major"]);
  expect(uncovered("1.0.0", "1.0.1", 6)).toEqual(["minor"]);
  expect(uncovered("1.2.0", "1.1.9", 6)).toEqual(["minor"]);
  expect(
    [uncovered("1.0.0", "2.0.0", 4), uncovered("1.9.0", "1.10.0", 6), uncovered("0.1.0", "0.2.0", 4)].flat(),
  ).toEqual([]);
});

it.each([
  ["warning", "production", "major"],
  ["warning", "error", "major"],
  ["production", "error", "major"],
  ["error", "production", "minor"],
  ["error", "warning", "minor"],
  ["production", "warning", "minor"],
])("calls a change of severity from %s to %s %s", (from, to, bump) => {
  const spec = (severity) =>
    specFrom(
      `name: A\nversion: 1.0.0\nfields: { a: { type: boolean, sensitivity: public } }\nrules: [{ id: r, severity: ${severity}, then: { a: true } }]`,
    );
  const { changes } = diff(spec(from), spec(to));
  expect(changes.map((change) => [change.bump, change.witness])).toEqual([
    [bump, bump === "major" ? { a: false } : undefined],
  ]);
});

it("calls a change major when it cannot decide", () => {
  const spec = (pattern) =>
    specFrom(
      `name: A\nversion: 1.0.0\nfields: { a: { type: string, pattern: '${pattern}', sensitivity: public } }`,
    );
  expect(diff(spec("^a+$"), spec("^(?!b)a+$")).changes).toMatchObject([{ bump: "major", undecided: true }]);
});

it("never calls minor a change that rejects more", () => {
  const names = ["level", "flag", "low", "high", "code", "tags", "from", "until", "home"];
  const mutation = fc.oneof(
    rule.map(
      (added) => (spec) => spec.rules.push({ id: `n${spec.rules.length}`, severity: "error", ...added }),
    ),
    rule.map((changed) => (spec) => Object.assign(spec.rules[0] ?? {}, changed)),
    fc
      .constantFrom(...names)
      .map((name) => (spec) => Object.assign(spec.fields[name], { required: !spec.fields[name].required })),
    fc.constantFrom(
      (spec) => spec.rules.pop(),
      (spec) => delete spec.rules[0]?.when,
      (spec) => spec.fields.level.values.reverse(),
      (spec) => spec.fields.level.values.push(`d${spec.fields.level.values.length}`),
      ...[
        ["low", { minimum: 1 }],
        ["high", { maximum: 2 }],
        ["high", { maximum: 9, type: "number" }],
        ["code", { minLength: 1 }],
        ["code", { maxLength: 1 }],
        ["code", { pattern: "^x*$" }],
        ["code", { pattern: "^[xyz]*$" }],
        ["tags", { minItems: 1 }],
        ["tags", { maxItems: 1 }],
        ["tags", { unique: true }],
        ["home", { fields: { kind: { type: "enum", values: ["flat"] } } }],
        ["home", { fields: { kind: { type: "string", required: true } } }],
      ].map(
        ([name, keys]) =>
          (spec) =>
            Object.assign(spec.fields[name], keys),
      ),
    ),
  );
  const counts = { rejecting: 0, lesser: 0 };
  fc.assert(
    fc.property(randomSpec, fc.array(mutation, { minLength: 1, maxLength: 2 }), (written, mutations) => {
      const changed = structuredClone(written);
      for (const mutate of mutations) mutate(changed);
      const { plans, listCredentials } = planTrimmed(written, changed);
      const result = diffPlans(...plans, { now: NOW });
      checkWitnesses(result, plans);
      const [[old], [current]] = plans.map(compileDefinitions);
      const rejects = listCredentials().some(
        (each) => old.validate(each, { now: NOW }).valid && !current.validate(each, { now: NOW }).valid,
      );
      if (rejects) expect(result.bump).toBe("major");
      counts.rejecting += Number(rejects);
      counts.lesser += Number(result.bump === "minor");
    }),
    { seed: 9, numRuns: 400 },
  );
  expect(Math.min(counts.rejecting, counts.lesser)).toBeGreaterThan(20);
});
