import { describe, expect, it } from "vitest";
import { NOW, sample } from "./sample.js";

const FIELDS = {
  level: "enum, ordered: true, values: [basic, silver, gold, unknown], unranked: [unknown]",
  low: "integer",
  high: "integer",
  text: "string",
  other: "string",
  day: "date",
  start: "date-time",
  end: "date-time",
  tags: "list, items: { type: enum, values: [a, b] }",
  names:
    "list, items: { type: object, fields: { kind: { type: enum, values: [legal, stage] }, text: { type: string } } }",
  home: "object, fields: { country: { type: country } }",
};
const withRule = (keys) => sample(FIELDS, `rules:\n  - { id: r, ref: R-1, severity: error, ${keys} }`);

describe("a test holds for one value and fails for another; absent, it is false in when and passes in then", () => {
  it.each([
    ["level: gold", { level: "gold" }, { level: "basic" }],
    ["level: [basic, gold]", { level: "basic" }, { level: "silver" }],
    ["level: { not: gold }", { level: "basic" }, { level: "gold" }],
    ["level: { atLeast: silver }", { level: "silver" }, { level: "unknown" }],
    ["level: { atMost: silver }", { level: "basic" }, { level: "gold" }],
    ["low: { atLeast: 2, atMost: 3 }", { low: 3 }, { low: 4 }],
    ["low: { atMost: high }", { low: 2, high: 2 }, { low: 3, high: 2 }],
    ["low: { multipleOf: 4, not: { multipleOf: 100 } }", { low: 96 }, { low: 1900 }],
    ["text: { is: email }", { text: "a@b.example" }, { text: "a" }],
    ["text: { matches: '^a/b' }", { text: "a/b" }, { text: "b" }],
    ["text: { sameAs: other }", { text: "a", other: "a" }, { text: "a", other: "b" }],
    ["text: { prefixedBy: other }", { text: "a.b", other: "a." }, { text: "aba.", other: "a." }],
    ["tags: { empty: false }", { tags: ["a"] }, { tags: [] }],
    ["tags: { contains: a }", { tags: ["b", "a"] }, { tags: ["b"] }],
    ["tags: { every: a }", { tags: ["a"] }, { tags: ["a", "b"] }],
    ["names: { contains: { kind: legal } }", { names: [{}, { kind: "legal" }] }, { names: [{ text: "a" }] }],
    ["home.country: SE", { home: { country: "SE" } }, { home: { country: "NO" } }],
    ["anyOf: [{ low: 1 }, { high: 1 }]", { low: 2, high: 1 }, { low: 2, high: 2 }],
    ["day: { within: P90D }", { day: "2030-12-04" }, { day: "2030-12-03" }],
    ["day: { within: P2Y }", { day: "2029-03-04" }, { day: "2029-03-03" }],
    ["start: { within: PT2H }", { start: "2031-03-04T10:00:00Z" }, { start: "2031-03-04T09:59:59Z" }],
    ["day: { notAfter: now }", { day: "2031-03-05" }, { day: "2031-03-06" }],
    ["day: { notBefore: now }", { day: "2031-03-04" }, { day: "2031-03-03" }],
    ["start: { notAfter: now }", { start: "2031-03-04T12:05:00Z" }, { start: "2031-03-04T12:05:01Z" }],
    [
      "start: { before: end }",
      { start: "2031-01-01T12:00:00+05:00", end: "2031-01-01T08:00:00Z" },
      { start: "2031-01-01T13:00:00+05:00", end: "2031-01-01T08:00:00Z" },
    ],
    [
      "end: { notAfter: start + P1M }",
      { start: "2031-01-31T00:00:00Z", end: "2031-02-28T00:00:00Z" },
      { start: "2031-01-31T00:00:00Z", end: "2031-02-28T00:00:01Z" },
    ],
  ])("%s", (condition, holds, fails) => {
    const asDemand = withRule(`then: { ${condition} }`);
    const asPremise = withRule(
      `when: { ${condition} }, then: { other: { present: true, not: { present: true } } }`,
    );
    const broken = ({ faults }) =>
      [holds, fails, {}].map((input) => faults(input).some((fault) => fault.startsWith("r ")));
    expect(broken(asDemand)).toEqual([false, true, false]);
    expect(broken(asPremise)).toEqual([true, false, false]);
  });
});

it("forbids each of two fields on its own", () => {
  const { faults } = withRule("then: { low: { present: false }, high: { present: false } }");
  expect([{ high: 1 }, { low: 1, high: 1 }, { low: null }].map((input) => faults(input))).toEqual([
    ["r /high"],
    ["r /low", "r /high"],
    [],
  ]);
});

it("does not let null satisfy a rule that requires a field, and says what to do", () => {
  const { validate } = withRule("when: { level: { atLeast: silver } }, then: { day: { present: true } }");
  expect(validate({ level: "gold", day: null }, { now: NOW }).errors).toEqual([
    {
      code: "r",
      ref: "R-1",
      path: "/day",
      message: 'When level is "silver" or higher, day must be present.',
    },
  ]);
});

it("stays silent about a value that is malformed", () => {
  expect(withRule("then: { level: gold }").faults({ level: "Gold" })).toEqual(["enum /level"]);
  expect(withRule("then: { home.country: { present: true } }").faults({ home: "SE" })).toEqual([
    "type /home",
  ]);
  expect(withRule("when: { level: { not: gold } }, then: { low: 1 }").faults({ level: 3, low: 2 })).toEqual([
    "type /level",
  ]);
  const { faults } = withRule("then: { names: { contains: { kind: legal } } }");
  expect(faults({ names: [{ kind: "Legal" }] })).toEqual(["enum /names/0/kind"]);
  expect(faults({ names: [{ kind: "stage", text: 1 }] })).toEqual(["type /names/0/text", "r /names"]);
});

it("applies the rules of a shared type to each item", () => {
  const { faults } = sample(
    { spans: "list, items: { type: Span }" },
    `types:
  Span:
    type: object
    fields: { from: { type: integer }, to: { type: integer } }
    rules: [{ id: forward, severity: error, then: { to: { atLeast: from } } }]`,
  );
  expect(
    faults({
      spans: [
        { from: 1, to: 2 },
        { from: 3, to: 2 },
      ],
    }),
  ).toEqual(["forward /spans/1/to"]);
});

it("makes errors of production rules in production, and of all warnings when strict", () => {
  const { faults } = sample(
    FIELDS,
    "rules:\n  - { id: p, severity: production, then: { low: 1 } }\n  - { id: w, severity: warning, then: { low: 1 } }",
  );
  expect([{}, { production: true }, { strict: true }].map((options) => faults({ low: 2 }, options))).toEqual([
    [],
    ["p /low"],
    ["p /low", "w /low"],
  ]);
});

describe("a test of items sees every list in a union", () => {
  const objects = (name) => `{ type: object, fields: { ${name}: { type: integer } } }`;

  it.each([
    ["{ type: enum, values: [a] }", "{ type: enum, values: [b] }", "contains: b", ["b"], ["a"]],
    ["{ type: string }", "{ type: integer }", "every: { atLeast: 2 }", [2], [1]],
    ["{ type: string }", "{ type: integer }", "contains: { atLeast: 2 }", [1, 2], ["3"]],
    [objects("m"), objects("n"), "contains: { n: 1 }", [{ n: 1 }], [{ m: 1 }]],
  ])("of %s or of %s, with %s", (first, second, test, good, bad) => {
    const { faults } = sample(
      { some: `union, anyOf: [{ type: list, items: ${first} }, { type: list, items: ${second} }]` },
      `rules:\n  - { id: r, severity: error, then: { some: { ${test} } } }`,
    );
    expect(faults({ some: good })).toEqual([]);
    expect(faults({ some: bad })).toEqual([expect.stringMatching(/^r \/some/)]);
  });
});

it("words an age as the least time that must have passed", () => {
  expect(withRule("then: { day: { notAfter: now - P18Y } }").messages({ day: "2030-01-01" })).toEqual([
    "day must be at least 18 years ago.",
  ]);
});

it.each([
  ["P8W", "8 weeks"],
  ["P1W2D", "1 week and 2 days"],
  ["P14D", "14 days"],
])("words %s in the units that the spec has: %s", (duration, words) => {
  const rule = `rules: [{ id: old, severity: error, then: { day: { notAfter: now - ${duration} } } }]`;
  expect(sample({ day: "date" }, rule).messages({ day: "2031-03-04" })).toEqual([
    `day must be at least ${words} ago.`,
  ]);
});
