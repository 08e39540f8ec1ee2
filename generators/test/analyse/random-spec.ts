import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { planFrom } from "../compile.js";

/** Small specs, and every credential over a few values of each field, to check the solver by brute force. */
export const NOW = new Date("2030-06-15T12:00:00Z");

const FIELDS = {
  level: { type: "enum", ordered: true, values: ["a", "b", "c"] },
  flag: { type: "boolean" },
  low: { type: "integer", minimum: 0, maximum: 3 },
  high: { type: "integer", minimum: 0, maximum: 3 },
  code: { type: "string", maxLength: 2, pattern: "^[xy]*$" },
  stem: { type: "enum", values: ["x", "xy"] },
  tags: { type: "list", items: { type: "enum", values: ["p", "q"] }, maxItems: 2 },
  from: { type: "date" },
  until: { type: "date" },
  home: { type: "object", fields: { kind: { type: "enum", values: ["flat", "house"] } } },
  grade: { type: "enum", values: [1, 2, 4] },
  price: { type: "number", minimum: 0, maximum: 1, multipleOf: 0.25 },
  either: {
    type: "union",
    oneOf: [
      { type: "integer", minimum: 0, maximum: 2 },
      { type: "integer", minimum: 2, maximum: 3 },
    ],
  },
  marks: {
    type: "list",
    items: { type: "enum", values: ["p", "q"] },
    contains: { type: "enum", values: ["p"] },
    maxContains: 1,
  },
  seats: {
    type: "list",
    items: { type: "object", fields: { id: { type: "enum", values: [1, 2] } } },
    uniqueBy: "id",
    minItems: 2,
  },
  notes: {
    type: "map",
    items: { type: "boolean" },
    keys: { type: "string", pattern: "^[ab]$" },
    minKeys: 1,
    maxKeys: 1,
  },
  chain: { type: "Link" },
};

const TYPES = { Link: { type: "object", fields: { on: { type: "boolean" }, next: { type: "Link" } } } };

const VALUES = {
  grade: [1, 2, 4],
  price: [0, 0.25, 0.5, 0.75, 1],
  either: [0, 1, 3],
  marks: [["p"], ["p", "q"]],
  seats: [
    [{ id: 1 }, { id: 2 }],
    [{ id: 1 }, {}],
    [{}, {}],
  ],
  notes: [{ a: true }, { a: false }, { b: true }],
  chain: [{}, { on: true, next: {} }, { next: { on: true, next: { on: false } } }],
  level: ["a", "b", "c"],
  flag: [true, false],
  low: [0, 1, 2, 3],
  high: [0, 1, 2, 3],
  code: ["", "x", "y", "xy"],
  stem: ["x", "xy"],
  tags: [[], ["p"], ["q"], ["p", "q"], ["p", "p"]],
  from: ["2029-01-01", "2030-05-01", "2030-06-10", "2030-07-01"],
  until: ["2029-01-01", "2030-05-01", "2030-06-10", "2030-09-01"],
  home: [{}, { kind: "flat" }, { kind: "house" }],
};

const TESTS = [
  ...Object.keys(FIELDS).flatMap((name) => [{ [name]: { present: true } }, { [name]: { present: false } }]),
  ...["a", "b", "c", ["a", "c"], { atLeast: "b" }, { not: "b" }].map((level) => ({ level })),
  ...[true, false].map((flag) => ({ flag })),
  ...[
    1,
    { atLeast: 2 },
    { atMost: 1 },
    { atMost: "high" },
    { not: { atMost: "high" } },
    { sameAs: "high" },
    { multipleOf: 2 },
  ].map((low) => ({ low })),
  ...[{ atMost: 1 }, { atLeast: 3 }].map((high) => ({ high })),
  ...["x", { matches: "y" }, { not: { matches: "^x" } }].map((code) => ({ code })),
  ...[{ prefixedBy: "stem" }, { not: { prefixedBy: "stem" } }].map((code) => ({ code })),
  ...[{ contains: "p" }, { every: "q" }, { empty: true }, { not: { contains: "q" } }].map((tags) => ({
    tags,
  })),
  ...[
    { within: "P30D" },
    { within: "P90D" },
    { notAfter: "now" },
    { before: "until" },
    { after: "until" },
  ].map((from) => ({ from })),
  ...[{ notAfter: "from + P1M" }, { notAfter: "from + P2M" }, { after: "now" }].map((until) => ({ until })),
  ...["flat", { present: true }].map((test) => ({ "home.kind": test })),
  ...[2, { atLeast: 3 }, { multipleOf: 2 }].map((grade) => ({ grade })),
  ...[{ multipleOf: 0.5 }, { multipleOf: 0.05 }, { atLeast: 0.6 }].map((price) => ({ price })),
  ...[{ not: 3 }, 2].map((either) => ({ either })),
  ...[{ contains: "q" }, { every: "q" }].map((marks) => ({ marks })),
  ...[{ contains: { id: 2 } }, { every: { id: 1 } }].map((seats) => ({ seats })),
  ...[{ "notes.a": true }, { "notes.b": { present: true } }],
  ...[{ "chain.next.on": true }, { "chain.next.next": { present: true } }],
  { from: { notAfter: "now - P1Y" } },
];

const test = fc.constantFrom(...TESTS);
const condition = fc.oneof(
  { weight: 3, arbitrary: test },
  { weight: 1, arbitrary: fc.tuple(test, test).map((anyOf) => ({ anyOf })) },
  { weight: 1, arbitrary: fc.tuple(test, test).map((allOf) => ({ allOf })) },
);

// biome-ignore lint/suspicious/noThenProperty: `then` is a key of the spec language
export const rule = fc.record({ when: condition, then: condition }, { requiredKeys: ["then"] });

export const randomSpec = fc
  .tuple(fc.subarray(Object.keys(FIELDS), { maxLength: 3 }), fc.array(rule, { minLength: 1, maxLength: 4 }))
  .map(([required, rules]) => ({
    name: "Sample",
    version: "1.0.0",
    types: TYPES,
    fields: Object.fromEntries(
      Object.entries(structuredClone(FIELDS)).map(([name, field]) => [
        name,
        { ...field, sensitivity: "public", required: required.includes(name) },
      ]),
    ),
    rules: rules.map((each, index) => ({ id: `r${index}`, severity: "error", ...each })),
  }));

const CREDENTIALS = fc
  .sample(
    fc.record(
      Object.fromEntries(
        Object.entries(VALUES).map(([name, values]) => [name, fc.constantFrom(...values, undefined)]),
      ),
    ),
    { seed: 11, numRuns: 1500 },
  )
  .map((credential) => JSON.parse(JSON.stringify(credential)));

/**
 * Plans specs with only the fields that matter in one of them: those that are required, that a rule reads, or that
 * differ from the usual. The others change no verdict. `listCredentials` gives the credentials without them too.
 */
export function planTrimmed(...specs) {
  const read = new Set(JSON.stringify(specs.map(({ rules }) => rules)).match(/\w+/g));
  const isUsual = (name, field) =>
    isDeepStrictEqual(field, { ...FIELDS[name], sensitivity: "public", required: false });
  const names = Object.keys(FIELDS).filter(
    (name) => read.has(name) || specs.some(({ fields }) => !isUsual(name, fields[name])),
  );
  const pick = (object) => {
    const picked = {};
    for (const name of names) if (name in object) picked[name] = object[name];
    return picked;
  };
  return {
    plans: specs.map((spec) => planFrom(JSON.stringify({ ...spec, fields: pick(spec.fields) }))),
    listCredentials: () => CREDENTIALS.map(pick),
  };
}
