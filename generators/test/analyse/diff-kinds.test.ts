import { describe, expect, it } from "vitest";
import { buildDefinitions, diffSpecs } from "../../src/index.js";
import { specFrom } from "../compile.js";

const now = new Date("2030-01-15T00:00:00Z");
const spec = (field, rest = "") =>
  specFrom(`name: Sample\nversion: 1.0.0\nfields:\n  a: { sensitivity: public, ${field} }\n${rest}`);
const diff = (before, after) => diffSpecs(spec(before), spec(after), { now });
const union = (...alternatives) => `type: union, anyOf: [${alternatives.map((each) => `{ ${each} }`)}]`;

describe("what a profile sees of a union", () => {
  const [HIDDEN, TEXT, NUMBER] = ["sensitivity: restricted", "type: string", "type: integer"];
  const HOLDER = `type: object, fields: { x: { ${TEXT}, ${HIDDEN} } }`;

  it.each([
    ["major", union(`${TEXT}, ${HIDDEN}`, NUMBER), union(`${NUMBER}, ${HIDDEN}`, TEXT)],
    ["major", union(`type: email, ${HIDDEN}`, TEXT), union(`type: url, ${HIDDEN}`, TEXT)],
    ["none", union(`${TEXT}, ${HIDDEN}`, NUMBER), union(NUMBER, `${TEXT}, ${HIDDEN}`)],
    ["minor", union(`${TEXT}, ${HIDDEN}`, NUMBER), union("type: boolean", `${TEXT}, ${HIDDEN}`, NUMBER)],
    ["none", union(NUMBER, NUMBER), union(NUMBER, NUMBER)],
    ["none", union(TEXT, `${TEXT}, ${HIDDEN}`), union(TEXT, `${TEXT}, ${HIDDEN}`)],
    ["minor", "type: Holder", union(TEXT, "type: Holder")],
  ])("makes it %s to go from { %s } to { %s }", (bump, before, after) => {
    const types = `types: { Holder: { ${HOLDER} } }`;
    expect(diffSpecs(spec(before, types), spec(after, types), { now }).bump).toBe(bump);
  });
});

it.each([
  ["as: known, exists: true", "as: given, exists: true"],
  ["as: age, recency: { fresh: P90D }", "as: age, recency: { recent: P90D }"],
])("calls it major when the fact { %s } becomes { %s }", (before, after) => {
  const [old, current] = [before, after].map((fact) => `type: date, disclose: { elevated: { ${fact} } }`);
  expect(diff(old, current).changes).toMatchObject([
    { bump: "major", message: 'The profile "elevated" sees the same fact about it in other words.' },
  ]);
});

it("calls a threshold that is gone major, and a new one minor", () => {
  const [one, two] = ["[18]", "[18, 21]"].map((bounds) => `type: integer, thresholds: ${bounds}`);
  expect([diff(two, one).bump, diff(one, two).bump]).toEqual(["major", "minor"]);
});

it("calls a default subject that is gone major, and a new one minor", () => {
  const [without, having] = ["", "defaultSubject: did:example:anyone"].map((rest) => spec("type: did", rest));
  expect([diffSpecs(having, without).bump, diffSpecs(without, having).bump]).toEqual(["major", "minor"]);
});

it("notices new wording in the shared type of an open enum", () => {
  const [before, after] = ["Old.", "New."].map((words) =>
    spec("type: enum, values: [x], or: Other", `types: { Other: { type: integer, description: ${words} } }`),
  );
  expect(diffSpecs(before, after).bump).toBe("patch");
});

it.each([
  ["type: object, fields: { x: { type: string } }", "type: map, items: { type: string }"],
  ["type: object, fields: { x: { type: string, required: true } }", "type: map, items: { type: email }"],
  ["type: number", "type: number, maximum: 1e300"],
  ["type: string, pattern: ^P", "type: string, pattern: ^P(?!$)"],
])("finds a witness against going from { %s } to { %s }", (before, after) => {
  const changes = diff(before, after).changes.filter(({ path }) => path === "sample-v1/a");
  expect(changes).toMatchObject([{ bump: "major", witness: expect.anything() }]);
});

it("proves that a pattern with (?!$) takes what its plainer twin does", () => {
  expect(diff("type: string, pattern: ^P.", "type: string, pattern: ^P(?!$)").bump).toBe("minor");
});

describe("a period that is shorter only on some days", () => {
  const within = (period) =>
    spec("type: date-time", `rules: [{ id: fresh, severity: error, then: { a: { within: ${period} } } }]`);

  it.each([
    ["P1Y", "P365D"],
    ["P90D", "P3M"],
    ["P1D", "PT24H"],
  ])("is major from %s to %s, with the clock that shows it", (from, to) => {
    const specs = [within(from), within(to)];
    const [change] = diffSpecs(...specs, { now }).changes;
    const verdicts = specs.map(
      (each) => buildDefinitions(each)[0].validate(change.witness, { now: new Date(change.now) }).valid,
    );
    expect([change.bump, ...verdicts]).toEqual(["major", true, false]);
  });

  it("is not mistaken for one that is never shorter", () => {
    expect(diffSpecs(within("P365D"), within("P1Y"), { now }).bump).toBe("minor");
  });
});
