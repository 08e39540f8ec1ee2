import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Condition } from "../../src/model/conditions.js";
import { specFrom } from "../compile.js";
import { typeErrors, typesFrom, verdict } from "./typecheck.js";

function specWith(rules: string[], name = "Sample"): string {
  return `
name: ${name}
version: 1.0.0
fields:
  level: { type: enum, ordered: true, values: [low, mid, high], required: true, sensitivity: public }
  flag: { type: boolean, sensitivity: public }
  note: { type: string, sensitivity: public }
  tags: { type: list, items: { type: enum, values: [a, b, c] }, sensitivity: public }
  place:
    type: object
    fields: { kind: { type: enum, values: [home, work] }, city: { type: string } }
    sensitivity: public
rules:
${rules.map((rule, index) => `  - { id: r${index}, severity: error, ${rule} }`).join("\n")}
`;
}

async function expectVerdicts(rules: string[], accepted: object[], refused: object[]) {
  const usage = [
    ...accepted.map((value) => verdict("ValidSample", { level: "low", ...value }, true)),
    ...refused.map((value) => verdict("ValidSample", { level: "low", ...value }, false)),
  ];
  expect(await typeErrors(specWith(rules), usage.join(""))).toEqual([]);
}

describe("a Valid type", () => {
  it("refuses either of two forbidden fields alone", () =>
    expectVerdicts(
      ["when: { level: low }, then: { flag: { present: false }, note: { present: false } }"],
      [{}, { flag: null }, { level: "mid", flag: true }],
      [{ flag: false }, { note: "" }],
    ));

  it("refuses null in a field that a rule requires", () =>
    expectVerdicts(["then: { note: { present: true } }"], [{ note: "" }], [{}, { note: null }]));

  it("does not apply a rule whose deciding field is absent", () =>
    expectVerdicts(
      ["when: { flag: { not: true } }, then: { note: { present: true } }"],
      [{}, { flag: null }, { flag: true }],
      [{ flag: false }],
    ));

  it("accepts either value of a deciding boolean once the rule's demands are met", async () => {
    const spec = specWith(["when: { flag: true }, then: { note: { present: true } }"]).replace(
      "type: boolean",
      "type: boolean, required: true",
    );
    const usage = `export const make = (flag: boolean): T.ValidSample => ({ level: "low", flag, note: "" });
      ${verdict("ValidSample", { level: "low", flag: false }, true)}
      ${verdict("ValidSample", { level: "low", flag: true }, false)}`;
    expect(await typeErrors(spec, usage)).toEqual([]);
  });

  it("keeps what it can of a rule that it cannot express, and says so", async () => {
    const rules = ["then: { note: { present: true, matches: ^a }, tags: { contains: a } }"];
    await expectVerdicts(rules, [{ note: "a", tags: ["b", "a"] }], [{}, { note: "a", tags: [] }]);
    expect(await typesFrom(specWith(rules))).toContain("types cannot express them: `r0`.");
  });

  it("ignores warnings and production rules", async () => {
    for (const severity of ["warning", "production"]) {
      const spec = specWith(["then: { note: { present: true } }"]).replace("error", severity);
      expect(await typeErrors(spec, "same<T.ValidSample, T.Sample>(true);")).toEqual([]);
    }
  });

  it("leaves a narrowed list with all its methods", async () => {
    const spec = specWith([
      "when: { tags: { contains: a } }, then: { note: { present: true } }",
      "when: { tags: { contains: b } }, then: { flag: { present: true } }",
      "when: { tags: { empty: false } }, then: { place: { present: true } }",
      "when: { level: high }, then: { tags: { contains: c } }",
    ]);
    const usage = `export function read(sample: T.ValidSample): string[] | undefined {
      if (sample.tags?.includes("a")) return sample.tags.map((tag) => tag.toUpperCase());
      return sample.tags?.filter((tag) => tag !== "b");
    }`;
    expect(await typeErrors(spec, usage)).toEqual([]);
  });

  it("carries the rules of shared types into lists, maps and unions", async () => {
    const spec = `
name: Sample
version: 1.0.0
fields:
  list: { type: list, items: { type: Contact }, sensitivity: public }
  map: { type: map, items: { type: Contact }, sensitivity: public }
  either: { type: Reach, sensitivity: public }
rules:
  - { id: main-is-post, severity: error, then: { map.main.by: post, either.by: post } }
types:
  Reach: { type: union, anyOf: [{ type: string }, { type: Contact }] }
  Contact:
    type: object
    fields: { by: { type: enum, values: [post, phone], required: true }, street: { type: string } }
    rules: [{ id: post-has-street, severity: error, when: { by: post }, then: { street: { present: true } } }]
`;
    const [post, phone, broken] = [{ by: "post", street: "A" }, { by: "phone" }, { by: "post" }];
    const accepted = [
      { list: [post, phone], map: { main: post, other: phone }, either: post },
      { either: "a" },
    ];
    const refused = [
      { list: [post, broken] },
      { map: { other: broken } },
      { map: { main: phone } },
      { either: broken },
      { either: phone },
    ];
    const usage = [
      ...accepted.map((value) => verdict("ValidSample", value, true)),
      ...refused.map((value) => verdict("ValidSample", value, false)),
      `export const streets = (sample: T.ValidSample) =>
        sample.list?.map((contact) => (contact.by === "post" ? contact.street.length : 0));
      export const widen = (sample: T.ValidSample): T.Sample => sample;`,
    ];
    expect(await typeErrors(spec, usage.join(""))).toEqual([]);
  });
});

describe("a Valid type with random rules", () => {
  const test = fc.constantFrom(
    ...["level: low", "level: { atLeast: mid }", "level: { not: mid }", "flag: true", "flag: { not: true }"],
    ...["flag", "note", "place", "place.city"].flatMap((path) =>
      [true, false].map((present) => `${path}: { present: ${present} }`),
    ),
    ...["place.kind: home", "place.kind: { not: home }", "tags: { empty: true }", "tags: { empty: false }"],
  );
  const condition = (leaf: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.constantFrom("anyOf", "allOf"), fc.array(leaf, { minLength: 1, maxLength: 2 }))
      .map(([kind, tests]) => `{ ${kind}: [${tests.map((each) => `{ ${each} }`)}] }`);
  const rule = fc
    .tuple(
      condition(fc.oneof(test, test, fc.constantFrom("tags: { contains: a }", "tags: { contains: [b, c] }"))),
      condition(fc.oneof(test, test, fc.constant("tags: { every: [a, b] }"))),
    )
    .map(([when, demands]) => `when: ${when}, then: ${demands}`);
  const sample = fc.record(
    {
      level: fc.constantFrom("low", "mid", "high"),
      flag: fc.constantFrom(true, false, null),
      note: fc.constantFrom("a", null),
      tags: fc.option(fc.subarray(["a", "b", "c"])),
      place: fc.constantFrom(
        null,
        {},
        { kind: "home" },
        { kind: "work", city: "a" },
        { kind: null, city: "a" },
      ),
    },
    { requiredKeys: ["level"] },
  );

  function holds(condition: Condition, root: unknown): boolean {
    if (condition.kind === "all") return condition.conditions.every((part) => holds(part, root));
    if (condition.kind === "any") return condition.conditions.some((part) => holds(part, root));
    const value = condition.path.reduce((at, key) => Reflect.get(Object(at), key), root) ?? null;
    if (condition.kind === "presence") return (value !== null) === condition.present;
    if (value === null) return condition.ifAbsent;
    const { test, negated } = condition;
    const items = value as unknown[];
    if (test.operator === "in") return test.values.includes(value as string) !== negated;
    if (test.operator === "contains") return items.some((item) => holds(test.condition, item)) !== negated;
    if (test.operator === "every") return items.every((item) => holds(test.condition, item)) !== negated;
    return (items.length === 0) !== negated;
  }

  it("accepts exactly the values that keep them", async () => {
    const ruleSets = fc.sample(fc.array(rule, { minLength: 1, maxLength: 4 }), { seed: 1, numRuns: 40 });
    const files = Object.fromEntries(
      ruleSets.map((rules, index) => [`s${index}.yaml`, specWith(rules, `Sample${index}`)]),
    );
    const usage = specFrom(files).credentials.flatMap(({ name, type }, seed) =>
      fc.sample(sample, { seed, numRuns: 25 }).map((value) => {
        const kept = type.rules.every(
          ({ when, demands }) => (when && !holds(when, value)) || holds(demands, value),
        );
        return verdict(`Valid${name}`, value, kept);
      }),
    );
    expect(usage.filter((line) => line.startsWith("//")).length).toBeGreaterThan(200);
    expect(await typeErrors(files, usage.join(""))).toEqual([]);
  });
});

describe("the cap on a Valid type", () => {
  const independentRules = (count: number) => {
    const each = (line: (index: number) => string) =>
      Array.from({ length: count }, (_, n) => line(n)).join("\n");
    return `
name: Large
version: 1.0.0
fields:
${each((n) => `  if${n}: { type: boolean, sensitivity: public }\n  so${n}: { type: string, sensitivity: public }`)}
rules:
${each((n) => `  - { id: r${n}, severity: error, when: { if${n}: true }, then: { so${n}: { present: true } } }`)}
`;
  };

  it("narrows by the first rules, and names those that it leaves to run time", async () => {
    const spec = independentRules(30);
    const usage = verdict("ValidLarge", { if8: true }, false) + verdict("ValidLarge", { if9: true }, true);
    expect(await typeErrors(spec, usage)).toEqual([]);
    expect(await typesFrom(spec)).toMatch(/quick to check: `r9`, `r10`, [^.]*`r29`\./);
  });

  it("is lower for an object with very many fields", async () => {
    const spec = independentRules(500);
    const usage = verdict("ValidLarge", { if5: true }, false) + verdict("ValidLarge", { if6: true }, true);
    expect(await typeErrors(spec, usage)).toEqual([]);
  });

  it("holds for one rule whose cases grow exponentially", async () => {
    const choices = Array.from(
      { length: 40 },
      (_, n) => `{ anyOf: [{ if${n}: { present: true } }, { so${n}: { present: true } }] }`,
    );
    const spec = independentRules(40).replace(
      /rules:.*/s,
      `rules: [{ id: wide, severity: error, then: { allOf: [${choices}] } }]`,
    );
    const full = Object.fromEntries(choices.map((_, n) => [`if${n}`, true]));
    expect(await typeErrors(spec, verdict("ValidLarge", full, true))).toEqual([]);
    expect(await typesFrom(spec)).toContain("types cannot express them: `wide`.");
  });
});
