import { describe, expect, it } from "vitest";
import { complete } from "../../src/editor/answers/completion.js";
import { findDefinitions } from "../../src/editor/answers/definition.js";
import { listFixes, markFault } from "../../src/editor/answers/faults.js";
import { explain } from "../../src/editor/answers/hover.js";
import { compileSnapshot, wrapOpen } from "../../src/editor/reading/files.js";

const SHARED = `types:
  Address:
    type: object
    fields:
      street: { type: string }
      country: { type: enum, values: [NO, "1.0", far away] }
groups:
  Check:
    parameters: [topic]
    fields:
      <topic>On: { type: date, sensitivity: public }
`;

const CLUB = `name: Club
version: 1.0.0
include: [{ group: Check, with: { topic: fire } }]
fields:
  level: { type: enum, ordered: true, values: { basic: Pays nothing., gold: Pays. }, sensitivity: public }
  address: { type: Address, sensitivity: restricted, disclose: { merchant: { keep: [country] } } }
  homes: { type: list, items: { type: Address }, sensitivity: internal }
  sites: { type: map, items: { type: Address }, sensitivity: internal }
`;

const rule = (condition) => `${CLUB}rules:\n  - id: r\n    severity: error\n    then: ${condition}\n`;
const field = (text) => `${CLUB}  extra: ${text}\n`;

/** Puts the cursor where a file has a `‸`. */
function point(club, shared = SHARED, others = {}) {
  const texts = Object.entries({ "club.yaml": club, "shared.yaml": shared, ...others });
  const snapshot = new Map(
    texts.map(([path, text]) => [path, wrapOpen(path, path, text.replace("‸", ""), 1)]),
  );
  const [path, text] = texts.find(([, each]) => each.includes("‸"));
  const lines = text.slice(0, text.indexOf("‸")).split(/\r\n|\r|\n/);
  return {
    snapshot,
    file: snapshot.get(path),
    position: { line: lines.length - 1, character: lines.at(-1).length },
  };
}

function apply(text, { range: { start, end }, newText }) {
  const lines = text.replace("‸", "").split("\n");
  const line = lines[start.line];
  return lines
    .with(start.line, line.slice(0, start.character) + newText + line.slice(end.character))
    .join("\n");
}

const labels = (...texts) => complete(point(...texts)).map(({ label }) => label);
const hover = (...texts) => explain(point(...texts))?.contents.value;

function fix(text) {
  const { snapshot, file, position } = point(text);
  const fixes = listFixes(snapshot, file, { start: position, end: position });
  return fixes.map(({ edit }) => apply(text, edit.changes[file.uri][0]));
}

describe("completion", () => {
  const FIELDS = ["level", "address", "homes", "sites", "fireOn"];
  const COUNTRIES = ["NO", "1.0", "far away"];

  it.each([
    ["{ ‸ }", [...FIELDS, "anyOf", "allOf"]],
    [
      "\n      le‸\n      address: { present: true }",
      ["level", "homes", "sites", "fireOn", "anyOf", "allOf"],
    ],
    ["{ level: ‸ }", ["basic", "gold"]],
    ["{ level: { atLeast: ‸", ["basic", "gold"]],
    ["{ level: { not: [basic, ‸", ["basic", "gold"]],
    ['{ level: "‸" }', ["basic", "gold"]],
    ["{ level: { present: ‸ } }", ["true", "false"]],
    ["{ anyOf: [{ address.country: { in: [‸] } }] }", COUNTRIES],
    ["{ sites.any.country: ‸ }", COUNTRIES],
    ["{ homes: { contains: { ‸ } } }", ["street", "country", "anyOf", "allOf"]],
    ["{ homes: { every: { country: ‸ } } }", COUNTRIES],
    ["{ fireOn: { before: ‸ } }", ["now", ...FIELDS]],
    ["{ nothing: ‸ }", []],
    ["{ level: gold } # ‸", []],
  ])("in the condition %j offers %j", (condition, expected) => {
    expect(labels(rule(condition))).toEqual(expected);
  });

  it.each([
    ["‸", "fields", "type"],
    [field("\n    ‸\n    type: date"), "required", "type"],
    [field("{ type: list, items: { ‸ } }"), "maxLength", "sensitivity"],
    [field("{ type: ‸ }"), "Address", "Check"],
    [field("{ type: da‸ }"), "date-time", "level"],
    [field("{ sensitivity: ‸ }"), "restricted", "true"],
    [field("{ disclose: { ‸ } }"), "merchant", "show"],
    [field("{ disclose: { merchant: { when: { ‸ } } } }"), "level", "show"],
    [field("{ type: Address, disclose: { merchant: { keep: [‸] } } }"), "street", "level"],
    [field("{ type: list, items: { type: Address }, uniqueBy: ‸ }"), "street", "level"],
    [field("{ assurance: { minimum: ‸ } }"), "self_attested", "issuer"],
    [`${CLUB}rules:\n  - ‸`, "severity", "level"],
    [CLUB.replace("group: Check", "group: ‸"), "Check", "Address"],
    [rule("{ address.‸ }"), "address.country", "homes.country"],
    [rule("{ level: { ‸ } }"), "atLeast", "level"],
  ])("case %# offers what belongs there and nothing else", (text, present, absent) => {
    expect(labels(text)).toContain(present);
    expect(labels(text)).not.toContain(absent);
  });

  it("works while this file and another do not parse", () => {
    const text = rule("{ address.country: ‸").replace("version: 1.0.0", 'version: "1.0');
    expect(labels(text, `${SHARED}  Broken: { fields: [`)).toEqual(COUNTRIES);
  });

  it("offers a group's rule the fields of what includes it", () => {
    expect(labels(CLUB, `${SHARED}    rules:\n      - when: { level: ‸ }`)).toEqual(["basic", "gold"]);
  });

  it("follows anchors, a type that contains itself, and the spec's own vocabulary", () => {
    const tree = "x-a: &a { type: object, fields: { next: { type: Tree } } }\ntypes: { Tree: { <<: *a } }";
    const text = "fields: { top: { type: Tree } }\nrules: [{ then: { top.next.‸ } }]";
    expect(labels(text, tree)).toContain("top.next.next");
    expect(labels(field("{ nist: ‸ }"), SHARED, { "vocabulary.yaml": "nistTags: { OWN: Ours. }" })).toEqual([
      "OWN",
    ]);
  });

  it.each([
    [rule("{ address.country: ‸ }"), "1.0", rule('{ address.country: "1.0" }')],
    [rule('{ address.country: "f‸a" }'), "far away", rule('{ address.country: "far away" }')],
    [rule("{ address.c‸o: NO }"), "address.country", rule("{ address.country: NO }")],
    [field("\n    req‸"), "required", field("\n    required: ")],
    [field("{ req‸: true }"), "required", field("{ required: true }")],
  ])("case %# replaces the whole word by valid YAML", (text, label, expected) => {
    expect(apply(text, complete(point(text)).find((item) => item.label === label).textEdit)).toBe(expected);
  });

  it("answers at every position of a file that is cut off there, and in one nested too deep", () => {
    const text = rule('{ homes: { every: { country: ["1.0", NO] } } }');
    for (let end = 0; end <= text.length; end++) {
      const cursor = point(`${text.slice(0, end)}‸`);
      for (const range of new Set(complete(cursor).map(({ textEdit }) => textEdit.range))) {
        expect(range.start.character).toBeLessThanOrEqual(cursor.position.character);
        expect(range.end).toEqual(cursor.position);
      }
    }
    expect(labels(`fields: ${"[".repeat(20_000)}‸`)).toEqual([]);
  });
});

describe("hover", () => {
  it("puts a rule in words, anywhere in it", () => {
    const sentence = /^level must be "gold" or higher\./;
    expect(hover(rule("{ level: { atLeast: gold } }").replace("id: r", "id: ‸r"))).toMatch(sentence);
    expect(hover(rule("{ level: { atLeast: g‸old } }"))).toBe('level must be "gold" or higher.\n\nPays.');
  });

  it("says who sees a field, at each of its places", () => {
    const text = hover(CLUB, SHARED.replace("country", "c‸ountry"));
    expect(text).toMatch(/^country: enum\n\nWho sees address.country in club:\n {2}merchant: shown/);
    expect(text).toMatch(/Who sees homes.country in club:\n {2}merchant: hidden/);
    expect(hover(CLUB.replace("address", "a‸ddress"))).toContain("merchant: shown in part");
  });

  it.each([
    ["{ precision: month }", "year and month"],
    ["{ as: known, exists: true }", "only the fact known"],
    ["{ show: true, when: { level: gold } }", 'when level is "gold", shown; otherwise hidden'],
  ])("words the override %s", (override, words) => {
    const text = field(`{ type: date, sensitivity: restricted, disclose: { merchant: ${override} } }`);
    expect(hover(text.replace("extra", "‸extra"))).toContain(`merchant: ${words}`);
  });

  it("explains a key, and says what it cannot tell while the spec has an error", () => {
    expect(hover(field("{ req‸uired: true }"))).toMatch(/^Whether the field must be present/);
    expect(hover(rule("{ le‸vel: platinum }"))).toMatch(/^level: enum\n\nFix the spec's errors/);
  });

  it("says who sees a field of a type that contains itself", () => {
    const unit =
      "types:\n  Unit: { type: object, fields: { ‸parts: { type: list, items: { type: Unit } } } }";
    const text = hover(field("{ type: Unit, sensitivity: restricted }"), SHARED, { "unit.yaml": unit });
    expect(text).toContain("Who sees extra.parts in club:\n  merchant: hidden");
  });

  it("keeps an author's text as text", () => {
    const text = field('{ type: date, sensitivity: public, description: "<b>[a](b)\\e[0m" }');
    expect(explain(point(text.replace("extra", "‸extra"))).contents).toEqual({
      kind: "plaintext",
      value: expect.stringContaining("<b>[a](b)\\u001b[0m"),
    });
  });
});

it.each([
  [field("{ type: Add‸ress }"), "shared.yaml", "Address"],
  [CLUB.replace("Check", "‸Check"), "shared.yaml", "Check"],
  [rule("{ add‸ress.country: NO }"), "club.yaml", "address"],
  [rule('{ "address.‸country": NO }'), "shared.yaml", "country"],
  [rule('{ address.country: "‸1.0" }'), "shared.yaml", '"1.0"'],
  [rule("{ fireOn: { before: fire‸On + P1Y } }"), "shared.yaml", "<topic>On"],
])("definition %# leads to the name's declaration", (text, path, written) => {
  const cursor = point(text);
  const found = findDefinitions(cursor).map(({ uri, range: { start, end } }) => [
    uri,
    cursor.snapshot.get(uri).lines[start.line].slice(start.character, end.character),
  ]);
  expect(found).toEqual([[path, written]]);
});

it.each([
  ["{ level: gol‸ }", "{ level: gold }"],
  ["{ level: { atLest: gold‸ } }", "{ level: { atLeast: gold } }"],
  ["{ adress.country‸: NO }", "{ address.country: NO }"],
  ['{ "address.contry"‸: NO }', '{ "address.country": NO }'],
  ["{ address.country: v1.0‸ }", '{ address.country: "1.0" }'],
])("a quick fix turns %s into %s", (wrong, right) => {
  expect(fix(rule(wrong))).toEqual([rule(right)]);
});

it.each([
  ["astral characters", "", "\n"],
  ["CRLF", "", "\r\n"],
  ["a byte-order mark", "\uFEFF", "\r\n"],
])("positions are right with %s", (_, mark, end) => {
  const first = `${mark}fields: { a: { label: "😀😀", sensitivity: public, type: Adr‸ess } }`;
  const cursor = point([first, "name: Club", "version: 1.0.0"].join(end), SHARED.replaceAll("\n", end));
  const start = first.indexOf("Adr");
  const range = { start: { line: 0, character: start }, end: { line: 0, character: start + 6 } };
  const { snapshot, file } = cursor;
  expect(compileSnapshot(snapshot).diagnostics.map((fault) => markFault(file, fault).range)).toEqual([range]);
  expect(complete(cursor)[0].textEdit.range).toEqual(range);
  expect(listFixes(snapshot, file, range)[0].edit.changes[file.uri]).toEqual([{ range, newText: "Address" }]);
  expect(findDefinitions(point(first.replace("Adr", "Addr"), SHARED.replaceAll("\n", end)))).toMatchObject([
    { range: { start: { line: 1, character: 2 }, end: { line: 1, character: 9 } } },
  ]);
});

it("an enum's numbers stay numbers", () => {
  const test = (value) =>
    `${field("{ type: enum, values: [1000, 2500], sensitivity: public }")}rules: [{ id: r, severity: error, then: { extra: ${value} } }]`;
  expect(complete(point(test("‸"))).map(({ textEdit }) => textEdit.newText)).toEqual(["1000", "2500"]);
});
