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
    {
      bump: "major",
      message: `The profile "elevated" sees the same fact about it in other words: { ${before} } is now { ${after} }.`,
    },
  ]);
});

describe("what a view no longer says", () => {
  const fact = (text) => `type: date, disclose: { elevated: { ${text} } }`;
  const ADULT = "as: adult, olderThan: P18Y";
  const toElevated = (before, after) =>
    diff(before, after).changes.flatMap(({ bump, message }) =>
      message.includes('"elevated"') ? `${bump} ${message.replace('The profile "elevated" sees ', "")}` : [],
    );
  const loses = (key) =>
    `minor less of it. Its view loses the key "${key}", so a program that reads that key must change.`;

  it.each(["as: adult, olderThan: P21Y", "as: adult, olderThan: P16Y", "as: adult, recency: { new: P1Y }"])(
    "is a fact's old meaning, when it becomes { %s }",
    (after) => {
      expect(toElevated(fact(ADULT), fact(after))).toEqual([
        `major a fact whose meaning changed: { ${ADULT} } is now { ${after} }.`,
      ]);
    },
  );

  it.each([
    ["type: date", fact("hide: true"), loses("a")],
    ["type: date", fact(ADULT), loses("a")],
    [fact(ADULT), fact("hide: true"), loses("adult")],
    ["type: date", fact("precision: month"), "minor less of it."],
    [
      fact(ADULT),
      fact("as: adult, exists: true"),
      `minor less of it: { ${ADULT} } is now { as: adult, exists: true }.`,
    ],
  ])("is named, from { %s } to { %s }", (before, after, expected) => {
    expect(toElevated(before, after)).toEqual([expected]);
  });

  it("is the key of a part that becomes restricted", () => {
    const home = (rest) => `type: object, fields: { town: { type: string, ${rest} } }`;
    expect(toElevated(home(""), home("sensitivity: restricted"))).toEqual([loses("town")]);
  });
});

describe("a bound on an ordered enum", () => {
  const ranked = (values, bound = "mid") =>
    spec(
      `type: enum, ordered: true, values: [${values}], disclose: { elevated: { as: good, atLeast: mid } }`,
      `rules: [{ id: r, severity: error, then: { a: { atLeast: ${bound} } } }]`,
    );
  const changes = (before, after) => diffSpecs(before, after, { now }).changes;
  const CHANGED = 'The conditions of the rule "r" changed.';

  it("is the same rule and the same fact when the enum gains a value", () => {
    expect(changes(ranked("low, mid"), ranked("low, mid, top"))).toMatchObject([
      { bump: "minor", path: "sample-v1/a", message: 'The value "top" is new.' },
    ]);
  });

  it.each([
    ["it moves", ranked("low, mid, top", "top"), "mid"],
    ["the order changes", ranked("top, low, mid"), "top"],
  ])("is another rule when %s", (_, after, a) => {
    expect(changes(ranked("low, mid, top"), after)).toContainEqual(
      expect.objectContaining({ message: CHANGED, witness: { a } }),
    );
  });
});

it("says that a renamed rule gives its findings another code", () => {
  const ruled = (id, value) =>
    spec("type: boolean", `rules: [{ id: ${id}, severity: warning, then: { a: ${value} } }]`);
  const messages = (after) =>
    diffSpecs(ruled("old", true), after, { now }).changes.map(({ message }) => message);
  expect(messages(ruled("new", true))).toEqual([
    'The rule "old" is renamed to "new". That is the code of its findings, so a program that looks for the old code must change.',
  ]);
  expect(messages(ruled("new", false))).toEqual([
    'The rule "old" is gone.',
    'The rule "new" is new, with severity warning.',
  ]);
});

it("reports a version that goes down, and no version that only rises", () => {
  const [low, high] = ["0.9.0", "1.0.0"].map((version) =>
    specFrom(`name: A\nversion: ${version}\nfields: { a: { type: string, sensitivity: public } }`),
  );
  expect(diffSpecs(high, low, { now })).toMatchObject({
    changes: [{ message: "The version went down from 1.0.0 to 0.9.0." }],
    uncovered: [{ from: "1.0.0", to: "0.9.0" }],
  });
  expect(diffSpecs(low, high, { now }).changes).toEqual([]);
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
