import { parseDate, parseDateTime, shift } from "@beltic/core/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasFormat } from "../../src/model/formats.js";
import { sample } from "./sample.js";

it("reports every fault once, at its JSON Pointer", () => {
  const { faults } = sample({
    name: "string, required: true",
    code: "string, maxLength: 2, pattern: '^a+$'",
    count: "integer, minimum: 1",
    tags: "list, items: { type: email }, unique: true, maxItems: 2",
    notes: "map, items: { type: boolean }",
  });
  expect(
    faults({
      code: "bbb",
      count: 0,
      tags: ["a@b.example", "x", "a@b.example"],
      notes: { "a/b~": 1 },
      extra: 1,
    }),
  ).toEqual([
    "unknown-field /extra",
    "required /name",
    "max-length /code",
    "minimum /count",
    "max-items /tags",
    "format /tags/1",
    "unique /tags/2",
    "type /notes/a~1b~0",
  ]);
});

it("takes null as absent", () => {
  const { faults } = sample({ a: "string", b: "any, required: true" });
  expect(faults({ a: null, b: false })).toEqual([]);
  expect(faults({ b: null })).toEqual(["required /b"]);
});

it("counts code points", () => {
  const { faults } = sample({ a: "string, minLength: 2, maxLength: 2" });
  expect(["😀😀", "😀", "abc"].map((a) => faults({ a }))).toEqual([[], ["min-length /a"], ["max-length /a"]]);
});

it("treats fields called default, constructor and x-y like any other", () => {
  const { faults, disclose } = sample({
    default: "string",
    constructor: "string, required: true",
    "x-y": "integer",
    value: "date",
    toString: "string",
  });
  expect(faults({})).toEqual(["required /constructor"]);
  expect(faults({ default: 1, constructor: "a", "x-y": "b" })).toEqual(["type /default", "type /x-y"]);
  expect(disclose({ constructor: "a", "x-y": 1 }, "merchant")).toStrictEqual({ constructor: "a", "x-y": 1 });
});

it("names the value to use, but only for a public field", () => {
  const { messages } = sample({
    open: "enum, values: [low, high]",
    land: "country",
    secret: "enum, values: [low, high], sensitivity: restricted",
    home: "object, fields: { land: { type: country } }, sensitivity: restricted",
  });
  expect(messages({ open: "High", land: "se" }).join()).toMatch(/Did you mean "high"\?.*Use "SE"/);
  expect(messages({ secret: "High", home: { land: "se" } })).toEqual(
    messages({ secret: "Low", home: { land: "no" } }),
  );
});

describe("a union", () => {
  const { faults, messages } = sample({
    shape: `union, anyOf: [
      { type: enum, values: [point] },
      { type: object, fields: { radius: { type: number, required: true } } },
      { type: object, fields: { width: { type: number, required: true }, height: { type: number, required: true } } } ]`,
  });

  it("accepts each alternative", () => {
    expect(["point", { radius: 1 }, { width: 1, height: 2 }].flatMap((shape) => faults({ shape }))).toEqual(
      [],
    );
  });

  it("names the other alternatives when a scalar fits none", () => {
    expect(messages({ shape: "line" })).toEqual([
      'shape must be "point". It may instead be an object with radius; or an object with width and height.',
    ]);
  });

  it("reports the closest alternative alone", () => {
    expect(faults({ shape: { width: "1" } })).toEqual(["type /shape/width", "required /shape/height"]);
    expect(faults({ shape: "pont" })).toEqual(["enum /shape"]);
    expect(faults({ shape: 3 })).toEqual(["type /shape"]);
  });
});

it("answers any input with a result, and throws only for a wrong option", () => {
  const { validate } = sample({
    a: "list, items: { type: any }, unique: true",
    b: "map, items: { type: date-time }",
    c: "uuid, required: true",
  });
  const input = fc.oneof(
    fc.anything({ withBigInt: true }),
    fc.record({ a: fc.anything({ withBigInt: true }), b: fc.anything() }),
  );
  fc.assert(
    fc.property(input, (value) => validate(value).valid === false),
    { seed: 3, numRuns: 300 },
  );
  expect(() => validate({}, { now: new Date("never") })).toThrow(/"now"/);
  expect(() => validate({}, { prod: true })).toThrow(/"prod"/);
});

describe("dates", () => {
  const date = fc.date({ min: new Date("0001-01-01"), max: new Date("9998-12-31"), noInvalidDate: true });

  it("are scanned to the instant that Date gives", () => {
    const offset = fc.constantFrom("Z", "+05:30", "-11:00");
    fc.assert(
      fc.property(date, offset, (value, zone) => {
        const text = value.toISOString().replace("Z", zone);
        expect(parseDateTime(text)).toBeCloseTo(Date.parse(text), 1);
        expect(parseDate(text.slice(0, 10))).toBe(Date.parse(text.slice(0, 10)));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("are accepted by the scanner exactly when the schema's pattern accepts them", () => {
    const start = fc.constantFrom(
      "2024-02-29T23:59:60Z",
      "1900-02-28T19:30:59.123456789+02:00",
      "2031-12-31T00:00:00-10:30",
    );
    const edit = fc.tuple(fc.nat(35), fc.nat(1), fc.constantFrom(..."0123469:-+.TZ ", ""));
    fc.assert(
      fc.property(start, fc.array(edit, { maxLength: 2 }), (original, edits) => {
        const text = edits.reduce(
          (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
          original,
        );
        expect(!Number.isNaN(parseDateTime(text))).toBe(hasFormat(text, "date-time"));
        expect(!Number.isNaN(parseDate(text.slice(0, 10)))).toBe(hasFormat(text.slice(0, 10), "date"));
      }),
      { seed: 2, numRuns: 4000 },
    );
  });

  it("move by calendar months, to the last day of a shorter month", () => {
    fc.assert(
      fc.property(date, fc.integer({ min: -2400, max: 2400 }), (value, months) => {
        const expected = new Date(value);
        expected.setUTCMonth(value.getUTCMonth() + months);
        if (expected.getUTCDate() !== value.getUTCDate()) expected.setUTCDate(0);
        expect(shift(value.getTime(), months)).toBe(expected.getTime());
      }),
      { seed: 4, numRuns: 3000 },
    );
  });
});

it("says what a map's key must be", () => {
  const keys = "{ type: string, pattern: '^[a-z]+$', maxLength: 4 }";
  const { messages } = sample({ notes: `map, items: { type: string }, keys: ${keys}` });
  expect(messages({ notes: { A: "a" } })).toEqual([
    "notes.A is not an allowed key. A key must be text that matches ^[a-z]+$ (at most 4 characters).",
  ]);
});
