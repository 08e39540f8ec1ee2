import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { lintSources } from "../../src/analyse/lint/index.js";
import { lintSpec } from "../../src/index.js";

const FIELDS = `name: Sample
version: 1.0.0
fields:
  level: { type: enum, ordered: true, values: [basic, silver, gold], required: true, sensitivity: public }
  age: { type: integer, minimum: 0, maximum: 150, sensitivity: public }
  email: { type: email, sensitivity: public }
  start: { type: date, required: true, sensitivity: public }
  end: { type: date, required: true, sensitivity: public }
`;
const lint = (yaml) => lintSources([{ path: "sample/v1.yaml", bytes: Buffer.from(yaml) }]);
const withRules = (...rules) =>
  lint(
    `${FIELDS}rules:\n${rules.map((rule, index) => `  - { id: r${index}, severity: error, ${rule} }\n`).join("")}`,
  );
const summary = (diagnostics) => diagnostics.map(({ code, line }) => `${code}@${line}`);

it("finds nothing in our own spec", async () => {
  expect(await lintSpec(fileURLToPath(new URL("../../../spec", import.meta.url)))).toEqual([]);
});

describe("rules", () => {
  it.each([
    ["rule-never-fires@10", "when: { age: { atLeast: 200 } }, then: { email: { present: true } }"],
    ["rule-never-fires@10", "when: { level: { present: false } }, then: { email: { present: true } }"],
    ["rule-never-fires@10", "when: { start: { before: end, after: end } }, then: { age: 1 }"],
    ["rule-never-fails@10", "then: { level: { present: true } }"],
    ["rule-never-fails@10", "when: { level: gold }, then: { level: { atLeast: silver } }"],
    ["rule-never-fails@10", "then: { email: { matches: '@' } }"],
  ])("reports %s for %s", (expected, rule) => {
    expect(summary(withRules(rule))).toEqual([expected]);
  });

  it("names the rules that make a value impossible, and no other", () => {
    const [found, ...rest] = withRules(
      "when: { level: { atLeast: silver } }, then: { email: { present: true } }",
      "then: { start: { before: end } }",
      "when: { level: gold }, then: { email: { present: false } }",
    );
    expect(rest).toEqual([]);
    expect(found).toMatchObject({
      code: "impossible-value",
      severity: "error",
      message: 'level can never be "gold" in a valid credential, because of the rules "r0" and "r2".',
      frame: expect.stringContaining("id: r2"),
    });
  });

  it("names the rules that make every credential impossible", () => {
    const found = withRules(
      "then: { end: { after: start + P1Y } }",
      "then: { age: { present: true } }",
      "then: { end: { notAfter: start + P6M } }",
    );
    expect(found).toMatchObject([
      { code: "impossible-credential", message: expect.stringContaining('rules "r0" and "r2".') },
    ]);
  });

  it("warns of a rule that another makes needless", () => {
    const found = withRules("then: { start: { within: P30D } }", "then: { start: { within: P90D } }");
    expect(found).toMatchObject([
      { code: "redundant-rule", severity: "warning", line: 11, message: expect.stringContaining('"r0"') },
    ]);
  });

  it("says undecided when the search gives up", () => {
    const found = withRules(
      "when: { email: { matches: '^(a)(?!\\1)\\1' } }, then: { age: { present: true } }",
    );
    expect(found).toMatchObject([{ code: "undecided", severity: "warning" }]);
  });
});

describe("disclosure", () => {
  const contact = (keys) => `${FIELDS}  contact:
    type: object
    fields: { city: { type: string }, phone: { type: string, sensitivity: restricted } }
    sensitivity: public
    ${keys}`;
  const secret = `${FIELDS}  secret: { type: email, sensitivity: restricted }\n`;

  it.each([
    ['"phone" is restricted, but merchant sees it', contact("disclose: { merchant: show }")],
    [
      "makes equal to it",
      `${secret}rules: [{ id: r, severity: error, then: { email: { sameAs: secret } } }]`,
    ],
    [
      "makes start with it",
      `${secret}rules: [{ id: r, severity: error, then: { email: { prefixedBy: secret } } }]`,
    ],
    [
      "can tell it from how",
      `${secret}  born: { type: date, sensitivity: public, disclose: { merchant: { precision: month, when: { secret: { present: true } } } } }`,
    ],
    ["in every token", `${secret}mediaType: application/a+jwt\nclaims: { iss: email, sub: secret }`],
  ])("reports a leak: %s", (words, yaml) => {
    expect(lint(yaml)).toMatchObject([
      { code: "disclosure-leak", severity: "error", message: expect.stringContaining(words) },
    ]);
  });

  it("accepts a restricted part that the views leave out", () => {
    expect(lint(contact(""))).toEqual([]);
  });
});

describe("what nothing can meet", () => {
  const withField = (field) => lint(`${FIELDS}  extra: { ${field}, sensitivity: public }\n`);

  it.each([
    "type: uuid, maxLength: 10",
    "type: integer, minimum: 0.2, maximum: 0.8",
    "type: object, fields: { a: { type: string, pattern: ^a$, minLength: 2, required: true }, b: { type: string } }",
  ])("reports once an optional field of { %s }", (field) => {
    expect(withField(field)).toMatchObject([
      {
        code: "impossible-value",
        severity: "error",
        message: expect.stringMatching(/^extra can never be present/),
      },
    ]);
  });

  it("names the rules that between them leave a field no value", () => {
    expect(withRules("then: { age: { atLeast: 21 } }", "then: { age: { atMost: 18 } }")).toMatchObject([
      { code: "impossible-value", severity: "error", message: expect.stringContaining('"r0" and "r1"') },
    ]);
  });

  it("warns of a rule whose demands contradict each other", () => {
    const rule = "when: { email: { present: true } }, then: { start: { before: end, after: end } }";
    expect(summary(withRules(rule))).toContain("rule-never-holds@10");
  });

  it("decides about a required field whose pattern has (?!$)", () => {
    expect(withField("type: string, required: true, pattern: '^P(?!$)(\\d+Y)?(\\d+D)?$'")).toEqual([]);
  });
});

it("finds each item of a constant list possible, when a rule reads the object that holds it", () => {
  const box =
    "{ type: object, sensitivity: public, fields: { n: { type: integer }, tags: { type: list, const: [A, B] } } }";
  expect(lint(`${FIELDS}  box: ${box}\nrules: [{ id: r, severity: error, then: { box.n: 1 } }]`)).toEqual([]);
});

describe("names", () => {
  const SIGNED = `mediaType: application/sample+jwt\nclaims: { iss: by }\n${FIELDS}  by: { type: did, required: true, sensitivity: public }\n`;
  it.each([
    ["minimum: 1, maximum: 5", ["implied-role@12"]],
    ["minimum: 0", ["implied-role@12"]],
    ["minimum: 0, maximum: 100", []],
    ["minimum: 1, maximum: 5, role: none", []],
    ["minimum: 1, maximum: 5, role: evaluation-score", []],
  ])("of a score with %s, lint says %j", (keys, expected) => {
    const field = `  obedienceScore: { type: integer, ${keys}, sensitivity: public }\n`;
    expect(summary(lint(SIGNED + field))).toEqual(expected);
  });

  it("warns of a spec folder that is one level too deep", () => {
    expect(summary(lintSources([{ path: "v1.yaml", bytes: Buffer.from(FIELDS) }]))).toEqual([
      "nameless-id@1",
    ]);
  });
});

describe("a word for presence in the place of a value", () => {
  const withRule = (rule) =>
    lint(`${FIELDS}  s: { type: string, sensitivity: public }
  need: { type: enum, values: [required, optional], sensitivity: public }
  rows: { type: list, items: { type: object, fields: { s: { type: string } } }, sensitivity: public }
rules: [{ id: r, severity: error, ${rule} }]`);

  it.each([
    ["then: { s: required }", true],
    ["then: { s: present }", true],
    ["when: { s: absent }, then: { age: 1 }", false],
    ["then: { rows: { every: { s: required } } }", true],
  ])("is a warning in %s", (rule, present) => {
    expect(withRule(rule)).toMatchObject([
      {
        code: "keyword-as-text",
        severity: "warning",
        message: expect.stringContaining(`write s: { present: ${present} }`),
      },
    ]);
  });

  it.each([
    "anyOf: [{ need: required }, { age: 1 }]",
    "s: [required, optional]",
    's: { matches: "^required$" }',
  ])("is meant as text in %s", (test) => expect(withRule(`then: { ${test} }`)).toEqual([]));
});

describe("a part of a hidden object", () => {
  const [PUBLIC, HIDDEN] = ["sensitivity: public", "sensitivity: restricted"];
  const FACT = "disclose: { merchant: { as: adult, olderThan: P18Y } }";
  const withPart = (part, ...holders) =>
    lint(
      `${FIELDS}types:
  Person: { type: object, fields: { id: { type: string }, born: { type: date, ${part} } } }`.replace(
        "types:",
        `${holders.map((holder, index) => `  p${index}: { ${holder} }\n`).join("")}types:`,
      ),
    );

  it.each([
    [PUBLIC, `type: Person, ${HIDDEN}`],
    [FACT, `type: Person, ${HIDDEN}`],
    [FACT, `type: list, items: { type: Person }, ${HIDDEN}`],
    [FACT, `type: Person, ${HIDDEN}, disclose: { merchant: { keep: [id] } }`],
    [PUBLIC, `type: union, anyOf: [{ type: Person, ${HIDDEN} }, { type: string }], ${PUBLIC}`],
  ])("is a warning with { %s } in { %s }", (part, holder) => {
    expect(withPart(part, holder)).toMatchObject([
      {
        code: "hidden-part",
        severity: "warning",
        line: 11,
        message: expect.stringContaining("disclose: { merchant: { keep: [born] } }"),
      },
    ]);
  });

  it.each([
    [PUBLIC, [`type: Person, ${HIDDEN}, disclose: { merchant: { keep: [born] } }`]],
    [FACT, [`type: Person, ${HIDDEN}, disclose: { elevated: { keep: [born] } }`]],
    [FACT, [`type: Person, ${HIDDEN}`, `type: Person, ${PUBLIC}`]],
    [PUBLIC, [`type: Person, ${HIDDEN}`, `type: Person, ${PUBLIC}`]],
    [HIDDEN, [`type: Person, ${HIDDEN}`]],
    ["disclose: { merchant: hide }", [`type: Person, ${HIDDEN}`]],
  ])("is no warning with { %s } in %j", (part, holders) => {
    expect(withPart(part, ...holders)).toEqual([]);
  });
});
