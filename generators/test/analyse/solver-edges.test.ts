import { expect, it } from "vitest";
import { solve } from "../../src/analyse/solver/solve.js";
import { planFrom } from "../compile.js";
import { NOW } from "./random-spec.js";

const FIELDS = {
  count: "integer, minimum: 1",
  either: "union, anyOf: [{ type: integer, minimum: 1 }, { type: boolean }]",
  low: "number, minimum: 0, maximum: 1",
  high: "number, minimum: 0, maximum: 1",
  crowd: "list, items: { type: boolean }, minItems: 2001",
  initial: "string, maxLength: 1",
  code: "string",
  stem: "enum, values: [a., b]",
  from: "date",
  until: "date",
};

/** What the solver answers when asked for a credential that meets a condition. */
function solveFor(condition) {
  const fields = Object.entries(FIELDS).map(
    ([name, type]) => `${name}: { type: ${type}, sensitivity: public }`,
  );
  const rule = `{ id: r, severity: error, when: { ${condition} }, then: { code: { present: true } } }`;
  const [{ type }] = planFrom(
    `name: A\nversion: 1.0.0\nfields: { ${fields.join(", ")} }\nrules: [${rule}]`,
  ).credentials;
  return solve({ type, goals: [type.rules[0].when] }, () => false, NOW.getTime());
}

it.each([
  [
    "a multiple of two numbers",
    "allOf: [{ count: { multipleOf: 4 } }, { count: { multipleOf: 6 } }]",
    { count: 12 },
  ],
  ["the last day of a window", "from: { in: [2030-03-17], within: P90D }", { from: "2030-03-17" }],
  ["one character of two code units", "initial: 𠮷", { initial: "𠮷" }],
  ["a text with another as its prefix", "code: { prefixedBy: stem }", { stem: "a.", code: "a." }],
  [
    "a text without that prefix",
    "code: { in: [a.b, ab], not: { prefixedBy: stem } }",
    { stem: "a.", code: "ab" },
  ],
])("finds %s", (_, condition, value) => {
  expect(solveFor(condition)).toEqual({ kind: "found", value });
});

it.each([
  ["a multiple under its divisor", "count: { multipleOf: 7, atMost: 6 }"],
  ["a text with and without a prefix", "code: { prefixedBy: stem, not: { prefixedBy: stem } }"],
  ["a month of 27 days", "until: { notBefore: from + P1M, notAfter: from + P27D }"],
])("proves that there is no such thing as %s", (_, condition) => {
  expect(solveFor(condition)).toEqual({ kind: "impossible" });
});

// Some credential meets each of these conditions, so "impossible" would be a false proof.
it.each([
  ["a multiple beyond the longest period", "count: { multipleOf: 5003 }"],
  ["such a multiple in one alternative of a union", "either: { multipleOf: 5003 }"],
  [
    "such a multiple in one branch of a choice",
    "anyOf: [{ count: { multipleOf: 5003 } }, { count: { atMost: 0 } }]",
  ],
  ["a list beyond the longest", "crowd: { present: true }"],
  ["an order that only fractions can have", "low: { not: { atMost: 0 } }, high: { not: { atMost: low } }"],
  ["a prefix other than the first that it tries", "code: { in: [bc], prefixedBy: stem }"],
  ["a month as short as February", "until: { notBefore: from + P1M, notAfter: from + P28D }"],
])("gives up on %s, and claims no proof", (_, condition) => {
  expect(solveFor(condition)).toEqual({ kind: "undecided" });
});
