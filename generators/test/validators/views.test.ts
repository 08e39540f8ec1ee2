import { expect, it } from "vitest";
import { NOW, sample } from "./sample.js";

const { disclose } = sample({
  name: "string",
  note: "string, sensitivity: internal",
  home: `object, sensitivity: restricted, disclose: { merchant: { keep: [country] } },
    fields: { street: { type: string }, country: { type: country }, code: { type: string, sensitivity: internal } }`,
  desk: "object, fields: { floor: { type: integer }, phone: { type: string, sensitivity: restricted } }",
  born: "date, disclose: { merchant: { precision: month, when: { name: Private } } }",
  phone:
    "string, sensitivity: restricted, disclose: { merchant: { as: hasPhone, exists: true }, elevated: show }",
  seen: "date, disclose: { merchant: { as: seenAgo, recency: { month: P1M, year: P1Y } } }",
  score: "integer, sensitivity: restricted, disclose: { merchant: { as: passes, atLeast: 50 } }",
  age: `union, anyOf: [
    { type: object, fields: { over: { type: integer, required: true } } },
    { type: object, fields: { year: { type: integer, required: true } }, sensitivity: restricted } ]`,
});
const credential = {
  name: "Private",
  note: "n",
  home: { street: "s", country: "SE", code: "c" },
  desk: { floor: 2, phone: "d" },
  born: "2001-02-03",
  phone: "p",
  seen: "2030-06-01",
  score: 49,
  age: { year: 2001 },
};
const view = (profile, changes = {}) => disclose({ ...credential, ...changes }, profile, { now: NOW });

it("reduces each field as its override says", () => {
  expect(view("merchant")).toStrictEqual({
    name: "Private",
    home: { country: "SE" },
    desk: { floor: 2 },
    born: "2001-02",
    hasPhone: true,
    seenAgo: "year",
    passes: false,
  });
});

it("follows conditions, absence and the alternative that a value takes", () => {
  const changed = view("merchant", {
    name: "Public",
    phone: null,
    seen: "2020-01-01",
    score: null,
    age: { over: 18 },
  });
  expect(changed).toMatchObject({ born: "2001-02-03", hasPhone: false, seenAgo: "older", age: { over: 18 } });
  expect(changed).not.toHaveProperty("passes");
});

it("gives a profile the overrides of the one that it extends, unless it has its own", () => {
  const { hasPhone: _, ...inherited } = view("merchant");
  expect(view("elevated")).toStrictEqual({ ...inherited, phone: "p" });
});

it("shows no profile an internal value", () => {
  const { note: _, ...rest } = credential;
  expect(view("regulator")).toStrictEqual({ ...rest, home: { street: "s", country: "SE" } });
});

it("lets nothing undeclared through from a credential that was not validated", () => {
  const leaky = {
    secret: "x",
    name: { secret: "x" },
    desk: { secret: "x" },
    age: { over: 18, year: "x" },
  };
  expect(JSON.stringify(view("merchant", leaky))).not.toContain('"x"');
});

it("throws for an unknown profile", () => {
  expect(() => view("constructor")).toThrow("merchant, elevated, regulator");
});

const hiding = (name) =>
  `{ type: object, open: true, fields: { ${name}: { type: any, sensitivity: restricted } } }`;
const listOf = (items) => `{ type: list, items: ${items} }`;

it.each([
  ["{ type: any }", hiding("a"), { a: 1, b: 2 }, { b: 2 }],
  ["{ type: map, items: { type: integer } }", hiding("a"), { a: 1, b: 2 }, { b: 2 }],
  [hiding("a"), hiding("b"), { a: 1, b: 2, c: [3] }, { c: [3] }],
  [listOf(hiding("a")), listOf(hiding("b")), [{ a: 1, b: 2, c: 3 }], [{ c: 3 }]],
  ["{ type: string }", "{ type: date, sensitivity: restricted }", "2001-02-03", undefined],
])("shows of a value that fits both %s and %s only what both allow", (one, other, value, seen) => {
  for (const anyOf of [`${one}, ${other}`, `${other}, ${one}`]) {
    const { disclose } = sample({ either: `union, anyOf: [${anyOf}]` });
    expect(disclose({ either: value }, "merchant").either).toStrictEqual(seen);
    expect(disclose({ either: value }, "regulator").either).toStrictEqual(value);
  }
});
