import { describe, expect, it } from "vitest";
import { compile } from "../compile.js";
import { loadBothWays } from "./both-ways.js";

const { faults, view, forms } = await loadBothWays(`
types:
  Unit:
    type: object
    fields:
      parts: { type: list, items: { type: Part } }
      mark: { type: integer, sensitivity: restricted }
    rules: [{ id: parts-are-marked, severity: error, then: { parts: { every: { unit.mark: { atMost: mark } } } } }]
  Part: { type: object, fields: { unit: { type: Unit }, mark: { type: integer } } }
  Nest: { type: list, items: { type: Nest } }
  Either:
    type: union
    anyOf:
      - { type: object, fields: { next: { type: Either }, a: { type: string, sensitivity: restricted } } }
      - { type: object, fields: { next: { type: Either }, b: { type: string, sensitivity: restricted } } }
fields:
  unit: { type: Unit, sensitivity: public }
  part: { type: Part, sensitivity: public }
  nest: { type: Nest, sensitivity: public }
  either: { type: Either, sensitivity: public }
`);
const wrap = (times, inner, around) => Array.from({ length: times }).reduce(around, inner);

describe("a type that contains itself", () => {
  it("is checked at every level, rules included", () => {
    const inner = { mark: "x", parts: [{ mark: 1, unit: { mark: 2 } }] };
    expect(faults({ unit: { parts: [{ unit: inner }] } })).toEqual([
      "type /unit/parts/0/unit/mark",
      "parts-are-marked /unit/parts/0/unit/parts",
    ]);
  });

  it("hides at every level, wherever the cycle is entered", () => {
    const part = { mark: 3, unit: { mark: 2, parts: [{ unit: { mark: 1 } }] } };
    expect(view({ part, nest: [[[]], []] })).toEqual({
      part: { mark: 3, unit: { parts: [{ unit: {} }] } },
      nest: [[[]], []],
    });
  });

  it("allows 64 levels, and reports the 65th", () => {
    expect(faults({ nest: wrap(62, [], (each) => [each]) })).toEqual([]);
    for (const times of [63, 100_000])
      expect(faults({ nest: wrap(times, [], (each) => [each]) })).toEqual([
        `too-deep /nest${"/0".repeat(63)}`,
      ]);
  });

  it("refuses a value that contains itself or doubles at each level, and shows none of it", () => {
    const loop = [];
    loop.push(loop, loop);
    for (const nest of [loop, wrap(50, [], (each) => [each, each])]) {
      expect(faults({ nest })).toEqual([expect.stringMatching(/^too-deep /)]);
      expect(view({ nest })).toEqual({});
    }
  });

  it("tries overlapping alternatives once at each level", () => {
    const chain = (end) => ({ either: wrap(60, end, (next) => ({ next })) });
    expect(faults(chain({ a: 1 }))).toEqual([`type /either${"/next".repeat(60)}/a`]);
    expect(view(chain({ a: "secret" }))).toEqual(chain({}));
  });

  it("has a form that contains itself", () => {
    for (const { questions } of forms) expect(questions[2].input.items).toBe(questions[2].input);
  });

  it.each([
    ["A: { type: B }, B: { type: A }", "stands for itself"],
    ["A: { type: union, anyOf: [{ type: string }, { type: A }] }", "stands for itself"],
    ["A: { type: object, fields: { a: { type: A, required: true } } }", "no value can end"],
    ["A: { type: list, minItems: 1, items: { type: A } }", "no value can end"],
  ])("is a fault as %s", (types, words) => {
    const { diagnostics } = compile(
      `name: S\nversion: 1.0.0\nfields: { a: { type: A, sensitivity: public } }\ntypes: { ${types} }`,
    );
    expect(diagnostics).toMatchObject([{ code: "cycle", message: expect.stringContaining(words) }]);
  });
});

it("ends the comparison of items that contain themselves", async () => {
  const loop = [];
  loop.push(loop, loop);
  const unique = (type) =>
    loadBothWays(
      `fields: { a: { type: list, unique: true, items: { type: ${type} }, sensitivity: public } }`,
    );
  expect((await unique("any")).faults({ a: [loop, 1] })).toEqual([expect.stringMatching(/^too-deep /)]);
  expect((await unique("string")).faults({ a: [loop, "a"] })).toEqual(["type /a/0"]);
});
