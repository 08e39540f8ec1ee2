import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatDiagnostic } from "../../src/load/diagnostics.js";
import { FORMAT_NAMES } from "../../src/model/formats.js";
import { compile } from "../compile.js";

const HEAD = "name: Sample\nversion: 1.0.0\n";
const FIELDS = `${HEAD}fields:
  level: { type: enum, ordered: true, values: [basic, gold], sensitivity: public }
  kind: { type: enum, values: [a, b], sensitivity: public }
  since: { type: date, sensitivity: public }
  tags: { type: list, items: { type: string }, sensitivity: public }
  home: { type: object, fields: { country: { type: country } }, sensitivity: restricted }
`;
const field = (text) => `${HEAD}fields:\n  a: ${text}\n`;
const rule = (then) => `${FIELDS}rules:\n  - { id: r, severity: error, then: ${then} }\n`;

/** Compiles YAML in which § marks where the one fault is. */
function faultAt(marked) {
  const before = marked.slice(0, marked.indexOf("§")).split("\n");
  const { spec, diagnostics } = compile(marked.replace("§", ""));
  expect(spec).toBeUndefined();
  expect(diagnostics.map(({ line, column }) => [line, column])).toEqual([
    [before.length, before.at(-1).length + 1],
  ]);
  return diagnostics[0];
}

describe("a misspelt word is reported once, at that word, with the nearest right one", () => {
  it.each([
    ["sensitivity", field("{ type: string, §sensitivty: public }")],
    ["type", field("{ §typ: string, sensitivity: public }")],
    ["public", field("{ type: string, sensitivity: §Public }")],
    ["string", field("{ type: §strnig, sensitivity: public }")],
    ["list", field("{ type: §array, items: { type: string }, sensitivity: public }")],
    ["GOVERN", field("{ type: string, sensitivity: public, nist: §GOVREN }")],
    ["beltic_verified", field("{ type: string, sensitivity: public, assurance: §beltic-verified }")],
    ["merchant", field("{ type: string, sensitivity: public, disclose: { §merchants: hide } }")],
    ["fields", `${HEAD}§feilds: {}`],
    ["level", rule("{ §levl: gold }")],
    ["gold", rule("{ level: §glod }")],
    ["gold", rule("{ level: { atLeast: §Gold } }")],
    ["country", rule("{ home.§contry: { present: true } }")],
    ["present", rule("{ level: { §presnt: true } }")],
    ["matches", rule("{ tags: { every: { §matchs: a } } }")],
    ["since", rule("{ since: { before: §sinse + P1D } }")],
  ])("%s", (suggestion, yaml) => {
    const fault = faultAt(yaml);
    expect(fault.suggestion).toBe(suggestion);
    expect(fault.message).toContain(`Did you mean "${suggestion}"?`);
  });
});

describe("each fault has its place and its cause", () => {
  it.each([
    ["invalid-value", 'quote it, as "1.10"', "name: Sample\nversion: §1.10\nfields: {}"],
    [
      "invalid-value",
      'quote it, as "1.10"',
      field("{ type: enum, values: [a, §1.10], sensitivity: public }"),
    ],
    ["duplicate", "is repeated", field("{ type: string, sensitivity: public, §sensitivity: restricted }")],
    ["duplicate", "listed twice", field("{ type: enum, values: [a, §a], sensitivity: public }")],
    ["missing-key", "needs a sensitivity", `${HEAD}fields:\n  §a: { type: string }`],
    ["missing-key", '"items"', field("{ type: §list, sensitivity: public }")],
    ["missing-key", '"name"', "§version: 1.0.0\nfields: {}"],
    ["type-mismatch", 'takes no "minimum"', field("{ type: string, §minimum: 1, sensitivity: public }")],
    [
      "invalid-value",
      "nothing is valid",
      field("{ type: string, minLength: 5, maxLength: §2, sensitivity: public }"),
    ],
    [
      "invalid-value",
      "is internal",
      field("{ type: string, sensitivity: internal, disclose: { §regulator: show } }"),
    ],
    [
      "duplicate",
      "is taken",
      field("{ type: string, sensitivity: public, disclose: { merchant: { as: §a, exists: true } } }"),
    ],
    [
      "type-mismatch",
      "a date",
      field("{ type: string, sensitivity: public, disclose: { merchant: { §precision: month } } }"),
    ],
    ["invalid-pattern", "u flag", field("{ type: string, pattern: §'^did\\:web\\:', sensitivity: public }")],
    ["type-mismatch", "has no order", rule("{ kind: { §atLeast: a } }")],
    ["type-mismatch", "a string or enum", rule("{ kind: { prefixedBy: §tags } }")],
    ["type-mismatch", '"contains"', rule("{ tags: §a }")],
    ["type-mismatch", "type country", rule("{ home.country: §UK }")],
    ["invalid-value", "ISO 8601 duration", rule("{ since: { within: §90 days } }")],
    [
      "duplicate",
      "already used",
      `${rule("{ level: gold }")}  - { id: §r, severity: error, then: { kind: a } }`,
    ],
    ["cycle", "Tree > Tree", `${FIELDS}types:\n  §Tree: { type: Tree }`],
    ["cycle", "contains itself", "x-a: &a [§*a]"],
    ["duplicate", "is taken", `${FIELDS}types:\n  §ValidSample: { type: string }`],
    ["missing-key", '"topic"', `${FIELDS}include: [{ group: §G }]\ngroups:\n  G: { parameters: [topic] }`],
    ["unknown-key", "vocabulary.yaml", `${FIELDS}§nistTags: { A: b }`],
    ["unknown-name", '"string"', `${FIELDS}groups:\n  Idle: { fields: { a: { type: §strng } } }`],
    [
      "invalid-value",
      "shortest window first",
      field(
        "{ type: date, sensitivity: public, disclose: { merchant: { as: b, recency: { y: P1Y, §m: P30D } } } }",
      ),
    ],
    ...["as: b, §exists: true", "as: b, §recency: { y: P1Y }", "§precision: month"].map((override) => [
      "invalid-value",
      "internal alternative",
      field(`{ type: union, anyOf: [{ type: date, sensitivity: internal }, { type: date }],
    sensitivity: public, disclose: { merchant: { ${override} } } }`),
    ]),
    ...[
      ["belowMinimum", "beltic_verified"],
      ["selfAttested", "{ selfAttested: never }"],
    ].map(([check, assurance]) => [
      "invalid-value",
      `inside the list "bank", so it has no single path, which the check ${check} needs`,
      `${FIELDS}  bank: { type: list, items: { type: object, fields: { §iban: { type: string, assurance: ${assurance} } } }, sensitivity: public }
  checks: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel } } }, sensitivity: public }
  overall: { type: AssuranceLevel, sensitivity: public }
assurance: { overall: [overall], entries: checks, level: level, checks: { ${check}: { id: r, severity: error } } }`,
    ]),
    ["syntax", "one document", `${FIELDS}§---\nname: Other`],
    ["no-credential", "no credential", "§types: {}"],
  ])("%s: %s", (code, words, yaml) => {
    expect(faultAt(yaml)).toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

describe("patterns", () => {
  const withPattern = (pattern) => field(`{ type: string, pattern: §'${pattern}', sensitivity: public }`);

  it.each([
    "^([a-z]+)+$",
    "^(a|aa)+$",
    "^(\\w|\\d)*$",
    "^(\\w+\\s?)*$",
    "^(a*)*b",
    "^(?=(a+)+$)",
    "^(\\d{1,3}){1,40}$",
  ])("refuses %s, which backtracks exponentially", (pattern) =>
    expect(faultAt(withPattern(pattern)).message).toContain("backtrack"),
  );

  it.each([
    "^([a-z]+\\.)+[a-z]+$",
    "^([0-9a-f]{2})+$",
    "^(low|lot)+$",
    "^(\\d{1,3}\\.){3}\\d{1,3}$",
    "^(a)\\1+(\\p{L}-)*$",
  ])("accepts %s", (pattern) =>
    expect(compile(withPattern(pattern).replace("§", "")).diagnostics).toEqual([]),
  );
});

it("reports the faults of every file and phase in one run, in reading order", () => {
  const { diagnostics } = compile({
    "a/v1.yaml": `${rule("{ levl: gold }")}colour: red\n`.replace("type: date", "type: date, minimum: 1"),
    "b/v1.yaml": "name: [",
    "c.yaml": "types:\n  Code: { type: string, pattern: '(' }",
  });
  expect(diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
    "a/v1.yaml:6 type-mismatch",
    "a/v1.yaml:10 unknown-name",
    "a/v1.yaml:11 unknown-key",
    "b/v1.yaml:1 syntax",
    "c.yaml:2 invalid-pattern",
  ]);
});

it("prints file, line and column with a frame that cannot drive the terminal", () => {
  const [fault] = compile(field('{ label: "\u001b[2J", type: strnig, sensitivity: public }')).diagnostics;
  expect(formatDiagnostic(fault).split("\n")).toEqual([
    'sample/v1.yaml:4:29: error: "strnig" is not a type. Did you mean "string"? [unknown-name]',
    "  2 | version: 1.0.0",
    "  3 | fields:",
    '> 4 |   a: { label: "\\u001b[2J", type: strnig, sensitivity: public }',
    "    |                                  ^^^^^^",
    "  5 |",
  ]);
});

describe("limits", () => {
  const bomb = Array.from({ length: 30 }, (_, n) => `x-${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  it.each([
    ["an alias bomb", `x-0: &a0 a\n${bomb.join("\n")}`, "aliases expand"],
    ["a file over 5 MB", `# ${"a".repeat(5_000_000)}`, "5 MB"],
    ["65 levels", `x-a: ${"[".repeat(65)}${"]".repeat(65)}`, "64 levels"],
    ["20,000 levels", `x-a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "64 levels"],
  ])("refuses %s", (_, yaml, words) => {
    expect(compile(yaml).diagnostics).toMatchObject([
      { code: "limit", message: expect.stringContaining(words) },
    ]);
  });

  it("names the line of a byte that is not UTF-8", () => {
    const bytes = Buffer.from(`${HEAD}description: café\nfields: {}`, "latin1");
    expect(compile({ "a/v1.yaml": bytes }).diagnostics).toMatchObject([
      { code: "encoding", line: 3, column: 17 },
    ]);
  });
});

it("answers any damaged spec with a model or with diagnostics, and never throws", () => {
  const words = readFileSync(new URL("../../../docs/spec-language.md", import.meta.url), "utf8")
    .match(/(?<=```yaml\n)[^`]+/g)
    .map((yaml) => yaml.split(/([\w<>.]+)/));
  const junk = fc.constantFrom(
    "[]",
    "{}",
    "null",
    "1",
    "true",
    "anyOf",
    "type",
    "[a]",
    "{ a: b }",
    "list",
    "not",
    "constructor",
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...words),
      fc.array(fc.tuple(fc.nat(), junk), { maxLength: 3 }),
      (parts, edits) => {
        const edited = edits.reduce(
          (all, [at, word]) => all.with((at % (all.length >> 1)) * 2 + 1, word),
          parts,
        );
        const { spec, diagnostics } = compile(edited.join(""));
        expect(spec === undefined).toBe(diagnostics.length > 0);
      },
    ),
    { seed: 7, numRuns: 600 },
  );
});

it("ships a valid schema for spec files, which describes every key and offers every format", () => {
  const schema = JSON.parse(readFileSync(new URL("../../spec.schema.json", import.meta.url), "utf8"));
  expect(new Ajv2020().validateSchema(schema)).toBe(true);
  const undescribed = [schema, ...Object.values(schema.$defs)]
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .filter(([, { description, $ref }]) => !description && !schema.$defs[$ref.split("/").at(-1)].description);
  expect(undescribed).toEqual([]);
  expect(schema.$defs.typeKeys.properties.type.examples).toEqual(expect.arrayContaining(FORMAT_NAMES));
});

describe("text that was copied from a page", () => {
  it("is told to lose its Markdown fence", () => {
    expect(faultAt(`§\`\`\`yaml\n${FIELDS}\`\`\`\n`).message).toContain("Markdown code fence");
  });

  it.each([
    ["after the first key", FIELDS.replace("name: ", "name:§\u00a0")],
    ["after a later key", FIELDS.replace("version: ", "version:§\u00a0")],
    ["after a block's only key", field("\n    type:§\u00a0string")],
    ["between braces", field("{ type:§\u00a0string, sensitivity: public }")],
    ["as indentation", `${HEAD}fields:\n§\u00a0\u00a0a: { type: string, sensitivity: public }\n`],
  ])("has a no-break space %s pointed out", (_, yaml) => {
    expect(faultAt(yaml).message).toContain("no-break space");
  });

  it("keeps the no-break spaces and fences of its prose", () => {
    const prose = "description: |\n  Note:\u00a0this\n  ```\nx-note: Note:\u00a0that\n";
    expect(compile(FIELDS + prose).diagnostics).toEqual([]);
  });
});

it("refuses a rule id that is the code of a built-in finding", () => {
  expect(faultAt(rule("{ kind: a }").replace("id: r", "id: §required")).code).toBe("invalid-value");
});

describe("a guess from another language is told what to write", () => {
  const typed = (keys) => field(`{ ${keys}, sensitivity: public }`);
  it.each([
    ['mean "when"', rule("{ kind: a }, §if: { level: gold }")],
    ['"type: url"', typed("type: string, §format: url")],
    ['mean "minimum"', typed("type: integer, §min: 1")],
    ['mean "maxLength"', typed("type: email, §max: 9")],
    ['mean "minItems"', typed("type: list, items: { type: string }, §min: 1")],
    ['mean "fields"', typed("type: object, §properties: { b: { type: string } }")],
    ['mean "values"', typed("type: enum, §enum: [a, b]")],
    ['"type: enum"', typed("type: string, §enum: [a, b]")],
    ['unless it has "required: true"', typed("type: string, §optional: true")],
    ["no defaults", typed("type: string, §default: a")],
    ["Write { type: date }", field("§date")],
    ["Write { type: string }", typed("type: list, items: §string")],
    ["whole description in quotes", typed("type: string, description: Hello, §world")],
    ["single quotes", typed(String.raw`type: string, pattern: "^§\d+$"`)],
    ['mean "present"', rule("{ kind: { §required: true } }")],
    ['mean "matches"', rule("{ tags: { every: { §pattern: a } } }")],
    ['"not: { atMost: basic }"', rule("{ level: { §gt: basic } }")],
    ['"atLeast", "atMost"', rule("{ level: { §exceeds: basic } }")],
    ['"home.country"', rule("{ home: { §country: NO } }")],
    ["single quotes", typed("type: string, pattern: ^§[A-Z]{2}$")],
    ['"kind: { not: … }"', rule("{ §not: { kind: a, level: gold } }")],
    ['"in: [a]"', rule("{ kind: { §equals: a } }")],
    ['"not: { atMost: gold }"', rule("{ level: { §greaterThan: gold } }")],
    ['"empty: false"', rule("{ tags: { §minItems: 1 } }")],
    ["is outside the list", rule("{ tags: { every: { sameAs: §kind } } }")],
    ['"disclose: { merchant: show }"', typed("type: string, disclose: §show")],
    ["Limit a date in a rule", typed("type: date, §minimum: 2020-01-01")],
    ['mean "now"', rule("{ since: { before: §today - P1D } }")],
    ["Fixed dates are not supported", rule("{ since: { after: §2020-01-01 } }")],
  ])("%s", (advice, yaml) => {
    expect(faultAt(yaml).message).toContain(advice);
  });
});
