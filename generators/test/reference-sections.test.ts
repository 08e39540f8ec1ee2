import { describe, expect, it } from "vitest";
import { describeRule, planSpec } from "../src/plan/index.js";
import { specFrom } from "./compile.js";
import { pagesOf, propertiesOf, rowsOf, sectionOf } from "./reading.js";

const HEAD = "name: Sample\nversion: 1.0.0\n";
const pageOf = (yaml: string) => pagesOf(specFrom(HEAD + yaml))[1].content;

describe("a field's section", () => {
  const page = pageOf(`
fields:
  rank: { type: Rank, thresholds: [b, c], sensitivity: restricted }
  home: { type: Place, sensitivity: restricted }
  home.city: { type: boolean, sensitivity: public }
  trips: { type: list, items: { type: Place }, sensitivity: public }
  byName: { type: map, items: { type: Place }, sensitivity: public }
  either: { type: union, anyOf: [{ type: Place }, { type: Ship, sensitivity: restricted }], sensitivity: public }
  $id: { type: string, required: true, disclose: always, sensitivity: public }
types:
  Rank: { type: enum, ordered: true, values: [a, b, c] }
  Ship: { type: object, fields: { flag: { type: string, required: true }, city: { type: integer } } }
  Place:
    type: object
    fields: { city: { type: string }, zip: { type: string }, floor: { type: integer } }
    rules: [{ id: own, severity: error, when: { zip: { present: true } }, then: { city: { present: true } } }]
rules:
  - { id: item, severity: error, then: { trips: { contains: { floor: 1 } } } }
  - { id: key, severity: error, then: { byName.zip.floor: { atMost: home.floor } } }
`);

  it.each([
    ["home.city", "own"],
    ["home.floor", "key"],
    ["trips.floor", "item"],
    ["trips", "item, own"],
    ["byName.floor", "key"],
    ["byName.zip", "own"],
    ["rank", undefined],
  ])("of %s links to the rules that read it: %s", (path, rules) => {
    expect(propertiesOf(page, `field-${path}`).Rules).toBe(rules);
  });

  it("spells out a shared type's limits, the thresholds, and who sees the field", () => {
    expect(propertiesOf(page, "field-rank")).toMatchObject({
      Limits: "One of, lowest first: a, b, c.",
      Thresholds: "A holder can show that it is at least b or c.",
      "Seen by": "merchant, elevated: hidden\nregulator: shown",
    });
  });

  it("takes the sensitivity of what holds it, for each alternative that has it", () => {
    const sensitivities = (anchor: string) =>
      rowsOf(sectionOf(page, anchor)).flatMap(([name, value]) => (name === "Sensitivity" ? value : []));
    expect(sensitivities("field-home.zip")).toEqual(["restricted"]);
    expect(sensitivities("field-either.city")).toEqual(["public", "restricted"]);
  });

  it("has an anchor of its own whatever the field is called", () => {
    expect(propertiesOf(page, "field-home~2e~city").Type).toBe("boolean");
    expect(propertiesOf(page, "field-~24~id").Presentations).toBe("A holder cannot withhold it.");
  });

  it("does not multiply when shared types are nested in pairs", () => {
    const levels = Array.from(
      { length: 10 },
      (_, at) => `  T${at}: { type: object, fields: { l: { type: T${at + 1} }, r: { type: T${at + 1} } } }`,
    );
    const nested = pageOf(
      `fields: { top: { type: T0, sensitivity: public } }\ntypes:\n${levels.join("\n")}\n  T10: { type: string }`,
    );
    expect(nested.match(/<a id="field-/g)?.length).toBeLessThanOrEqual(1 + 10 * 2 * 16);
  });
});

describe("a matrix", () => {
  const page = pageOf(`
fields:
  plan: { type: enum, ordered: true, values: [free, trial, paid, top], required: true, sensitivity: public }
  abroad: { type: boolean, sensitivity: public }
  card: { type: string, sensitivity: public }
  phone: { type: string, sensitivity: public }
  seats: { type: integer, sensitivity: public }
rules:
  - { id: a, severity: error, when: { plan: { atLeast: paid } }, then: { card: { present: true } } }
  - { id: b, severity: error, when: { plan: { atMost: trial } }, then: { card: { present: false }, seats: { atMost: 3 } } }
  - { id: c, severity: warning, when: { plan: top, abroad: true }, then: { phone: { present: true } } }
  - { id: d, severity: production, when: { anyOf: [{ abroad: false }, { abroad: { present: false } }] }, then: { seats: { present: true } } }
  - { id: e, severity: warning, when: { seats: 1 }, then: { phone: { present: false } } }
`);

  it("says what each value demands, with one column for values that demand the same", () => {
    expect(rowsOf(sectionOf(page, "### By `plan`"))).toEqual([
      ["Field", "free\ntrial", "paid", "top"],
      ["card", "forbidden", "required", "required"],
      ["seats", "must be at most 3", "", ""],
      ["phone", "", "", "recommended if abroad is true"],
    ]);
    expect(page).toContain("[**forbidden**](#rule-b)");
  });

  it("covers a boolean and its absence, and no field without a list of values", () => {
    expect(rowsOf(sectionOf(page, "### By `abroad`"))).toEqual([
      ["Field", "true", "false\nabsent"],
      ["phone", "recommended if plan is top", ""],
      ["seats", "", "required in production"],
    ]);
    expect(page.match(/^### By .*/gm)).toHaveLength(2);
  });

  it("goes on in another table when it would be too wide", () => {
    const values = [..."abcdefgh"];
    const wide = pageOf(`
fields:
  kind: { type: enum, values: [${values}], required: true, sensitivity: public }
${values.map((name) => `  ${name}: { type: string, sensitivity: public }`).join("\n")}
rules:
${values.map((name) => `  - { id: ${name}, severity: error, when: { kind: ${name} }, then: { ${name}: { present: true } } }`).join("\n")}
`);
    expect(rowsOf(sectionOf(wide, "### By `kind`")).slice(-3)).toEqual([
      ["Field", "g", "h"],
      ["g", "required", ""],
      ["h", "", "required"],
    ]);
  });
});

it.each([
  ["then: { x: { present: true, atLeast: 2 } }", "x must be present and must be at least 2."],
  [
    "then: { x: { present: true, atLeast: 2 }, y: { present: true, atLeast: 2 } }",
    "x and y must be present and must be at least 2.",
  ],
  [
    "when: { anyOf: [{ x: [1, 2, 3] }, { y: { present: true } }] }, then: { z: 1 }",
    "When either x is 1, 2 or 3, or y is present, z must be 1.",
  ],
  ["when: { x: [1, 2], y: 3 }, then: { z: 1 }", "When x is 1 or 2, and y is 3, z must be 1."],
  ["when: { x: 1, y: 3 }, then: { z: 1 }", "When x is 1 and y is 3, z must be 1."],
  [
    "when: { list: { contains: { x: 1 } }, y: 3 }, then: { z: 1 }",
    "When (list has an entry where x is 1) and y is 3, z must be 1.",
  ],
])("the rule { %s } reads in one way only", (rule, sentence) => {
  const { credentials } = planSpec(
    specFrom(`${HEAD}
fields:
  x: &number { type: integer, sensitivity: public }
  y: *number
  z: *number
  list: { type: list, items: { type: object, fields: { x: { type: integer } } }, sensitivity: public }
rules: [{ id: r, severity: error, ${rule} }]
`),
  );
  expect(describeRule(credentials[0].type.rules[0])).toBe(sentence);
});
