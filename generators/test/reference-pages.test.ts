import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { code, text } from "../src/emit/docs/markdown.js";
import { hasHeader } from "../src/emit/output.js";
import { emitContext } from "../src/project/context.js";
import { loadSpec } from "../src/project/folder.js";
import { resolveProject } from "../src/project/project.js";
import { specFrom } from "./compile.js";
import { markdown, pagesOf, propertiesOf, rowsOf, sectionOf, visible } from "./reading.js";

/** The part of a page that Vue reads as a template. VitePress keeps it out of fenced blocks. */
function templateOf(page: string): string {
  return markdown
    .render(page)
    .replace(/<pre>.*?<\/pre>/gs, "")
    .replace(/<(span|code) v-pre>(?:<span>.<\/span>|.)*?<\/\1>/gs, "");
}

const AWKWARD = [
  ...[
    "O'Neil & Sons",
    "^(low|high)$",
    "{{name}}",
    "did:web:<domain>",
    "`a` ``b``",
    "one\ntwo",
    "*a* **b** _c_",
  ],
  ...[
    "a\\|b\\",
    "&amp; &#123;",
    "[a](b) ![c][d]",
    "<!-- x --> <script>",
    "did:key:z6 $a$ {.b}",
    "- a",
    "1. a",
    "# a",
  ],
];

describe("users' text in Markdown", () => {
  const pieces = fc.constantFrom(
    ...AWKWARD,
    ..."\\`*_{}[]<>()#+-.!|&$~:;= a1",
    "www.",
    "https://a.example/%41",
    "---",
  );
  const texts = fc.array(pieces, { minLength: 1, maxLength: 6 }).map((parts) => parts.join("").trim() || "a");
  const options = { seed: 7, numRuns: 1000, examples: AWKWARD.map((source): [string] => [source]) };

  it.each([text, code])(
    "shows exactly through %o, in one cell or a paragraph, and never reaches Vue",
    (set) => {
      const property = fc.property(texts, (source) => {
        expect(rowsOf(`| a | b |\n| - | - |\n| ${set(source)} | end |`)[1]).toEqual([source, "end"]);
        expect(visible(markdown.render(set(source)).replace(/^<p>(.*)<\/p>\n$/s, "$1"))).toBe(source);
        expect(templateOf(set(source))).not.toContain("{{");
      });
      fc.assert(property, options);
    },
  );

  it("keeps GitHub from seeing an emoji or a formula", () => {
    expect(text("did:key:z $1")).toBe("did<span>:</span>key\\:z <span>$</span>1");
  });

  it("spells out control characters", () => {
    expect(visible(markdown.renderInline(text("a\u001b\u202eb")))).toBe("a\\u001b\\u202eb");
  });
});

describe("a reference page", async () => {
  const { spec } = await loadSpec(fileURLToPath(new URL("fixtures/harbour", import.meta.url)));
  if (!spec) throw new Error("The harbour spec does not load.");
  const files = pagesOf(spec);
  const [index = "", page = ""] = files.map(({ content }) => content);
  const rows = rowsOf(page);

  it("exists for each credential, with its header and a row in the index", () => {
    expect(files.map(({ path }) => path)).toEqual([
      "index.md",
      ...spec.credentials.map(({ id }) => `${id}.md`),
    ]);
    expect(files.filter(({ path, content }) => !hasHeader(path, content))).toEqual([]);
    expect(index).toContain("| [PilotLicence](./pilot-licence-v1.md) | `pilot-licence-v1` | 1.0.0 | 4 | 3 |");
  });

  it("groups the fields by category, and gives each shared type one section", () => {
    const headings = page.match(/(?<=^### ).*/gm);
    expect(headings?.slice(0, 4)).toEqual(["Permit", "Ship", "Surveys", "Other fields"]);
    expect(page).toContain("| [`ladenDraught`](#field-ladenDraught) | [Draught](#type-Draught) |");
    expect(propertiesOf(page, "type-Draught")["Used by"]).toBe("draught, ladenDraught");
  });

  it("has each anchor once, and links to none that it lacks", () => {
    const anchors = page.match(/(?<=<a id=")[^"]+/g);
    const targets = page.match(/(?<=\]\(#)(field|rule|type)-[^)]+/g);
    expect(anchors).toEqual([...new Set(anchors)]);
    expect(anchors).toEqual(expect.arrayContaining([...new Set(targets)]));
  });

  it.each([
    ["crew", { Type: "integer", Required: "no", Limits: "From 1 to 400.", Sensitivity: "restricted" }],
    [
      "mooring.buoy",
      { "Part of": "an object with buoy", Required: "yes, where the object around it is present" },
    ],
    ["hullGrade", { Limits: "One of, lowest first: poor, fair, good, waived (off the scale)." }],
    ["callSign", { Assurance: "Production needs inspected or higher.\nNever self-attested." }],
    ["class", { "NIST tag": "MAP" }],
  ])("gives the field %s a section", (path, properties) => {
    expect(propertiesOf(page, `field-${path}`)).toMatchObject(properties);
  });

  it("links to the schemas wherever a project puts them", async () => {
    expect(page).toContain("[JSON Schema](../schemas/berth-permit-v1.schema.json)");
    const repository = await resolveProject({ cwd: fileURLToPath(new URL("../..", import.meta.url)) });
    expect(emitContext(repository).schemasFromDocs).toBe("../../packages/schemas/generated");
  });

  it.each([
    ["crew", "integer", "no", "restricted", ""],
    ["bunks-come-in-pairs", "", "warning", "bunks should be a multiple of 2."],
    [
      "pontoons-take-no-freight",
      "H-2",
      "error",
      "When class is pontoon or lower, cargo must be empty, and ladenDraught and x-y must be absent.",
    ],
    ["callSign", "inspected", "never", ""],
    ["MAP", "The setting in which a system works, and the risks there.", "class"],
    ["class", "isCommercial: whether it is at least quay", "shown", "shown"],
    ["draught", "only fore and aft", "only fore and aft", "shown"],
    ["ladenDraught", "reduced like draught", "reduced like draught", "shown"],
    ["crew", "hidden", "when class is quay or higher, shown; otherwise hidden", "shown"],
  ])("has a row for %s: %s", (...row) => {
    expect(rows).toContainEqual(row);
  });

  it("names alternatives and items in whole sentences, and a rule by the type that has it", () => {
    const [, sample] = pagesOf(
      specFrom(`
name: Sample
version: 1.0.0
fields:
  age: { type: union, anyOf: [{ type: Born, sensitivity: restricted }, { type: boolean }, { type: integer, minimum: 0 }], sensitivity: public }
  code: { type: union, anyOf: [{ type: string, maxLength: 2 }, { type: string, minLength: 9 }], sensitivity: public }
  tags: { type: list, minItems: 1, items: { type: url, pattern: "^https", form: a secure URL }, sensitivity: public }
types:
  Born: { type: object, fields: { year: { type: integer } }, rules: [{ id: r, severity: error, then: { year: { atLeast: 1 } } }] }
`),
    );
    const cells = rowsOf(sample.content).flat();
    expect(cells).toContain("Born is restricted.\nAn integer is at least 0.");
    expect(cells).toContain(
      "Alternative 1 has at most 2 characters.\nAlternative 2 has at least 9 characters.",
    );
    expect(cells).toContain("At least 1 item.\nEach item must be a secure URL.\nEach item matches ^https.");
    expect(cells).toContain("Born: hidden; a boolean or an integer: shown");
    expect(cells).toContain("In each Born:\nyear must be at least 1.");
  });

  it("shows each rule's cases under its anchor, with only the fields that the rule reads", () => {
    const [, { content }] = pagesOf(
      specFrom(`
name: Sample
version: 1.0.0
fields:
  other: { type: string, required: true, sensitivity: public }
  stays:
    type: list
    minItems: 2
    sensitivity: public
    items:
      type: object
      fields: { paid: { type: boolean }, nights: { type: integer, minimum: 1, maximum: 2 } }
      rules: [{ id: Long.stay, severity: warning, when: { paid: true }, then: { nights: { atLeast: 2 } } }]
rules: [{ id: idle, severity: error, then: { other: { present: true } } }]
`),
    );
    const [idle, stay] = ["rule-idle", "rule-Long.stay"].map((anchor) => sectionOf(content, anchor));
    expect(content).toContain("[`Long.stay`](#rule-Long.stay)");
    expect(content).toContain("judged at `2030-06-15T12:00:00Z`");
    expect(rowsOf(idle).at(-1)).toEqual(["Findings", "none", "no such credential was found"]);
    expect(rowsOf(stay).slice(1)).toEqual([
      ["stays.*.paid", "true", "true"],
      ["stays.*.nights", "2", "1"],
      ["Findings", "none", expect.stringMatching(/^warning Long\.stay at \/stays\/\d\/nights$/)],
    ]);
  });

  it.each(AWKWARD)("shows %j exactly, wherever a spec can put it", (source) => {
    const quoted = JSON.stringify(source);
    const hostile = specFrom(`
name: Sample
version: 1.0.0
description: ${quoted}
fields:
  a: { type: enum, values: { ${quoted}: ${quoted} }, label: ${quoted}, category: ${quoted}, sensitivity: public }
  b: { type: string, pattern: "^(low|high)$", description: ${quoted}, sensitivity: public }
  c: { type: enum, values: [${quoted}], sensitivity: public }
rules:
  - { id: r, ref: ${quoted}, severity: error, then: { a: ${quoted} }, message: ${quoted} }
  - { id: s, severity: error, when: { a: ${quoted} }, then: { c: ${quoted} } }
`);
    const pages = pagesOf(hostile).map(({ content }) => content);
    expect(pages.flatMap(rowsOf)).toEqual(
      expect.arrayContaining([
        ["Sample", "sample-v1", "1.0.0", "3", "2", source],
        ["Limits", `One of:\n${source}: ${source}`],
        ["b", "string", "no", "public", source],
        ["Limits", "Matches ^(low|high)$."],
        ["r", source, "error", `a must be ${source}.`],
        ["Field", source],
        ["c", `must be ${source}`],
      ]),
    );
    expect(visible(markdown.render(sectionOf(pages[1], "rule-r")))).toContain(
      `Ref: ${source}\nMessage: ${source}‹/p>`,
    );
    expect(pages.map(templateOf).join("")).not.toContain("{{");
  });
});
