import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import dictionary from "../../../examples/plugins/dictionary.js";
import { loadPlan } from "../../src/index.js";
import { csvCell, linkPlan, snakeCase, walkFields } from "../../src/plugin.js";
import { makeFolder } from "./folder.js";

async function planClub(body) {
  const { cwd } = makeFolder({ "club/v1.yaml": `name: Club\nversion: 1.0.0\n${body}` });
  const { plan, diagnostics } = await loadPlan(cwd);
  expect(diagnostics).toEqual([]);
  return plan;
}

const outline = (credential) =>
  walkFields(credential).map(({ path, sensitivity, listedAt }) =>
    [path.join("."), sensitivity, ...listedAt.map((other) => `see /${other.join(".")}`)].join(" "),
  );

it("the interface loads no library and nothing of Node's", async () => {
  const entryPoints = [fileURLToPath(new URL("../../src/plugin.ts", import.meta.url))];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs.length).toBeGreaterThan(1);
  expect(inputs.filter((path) => /node_modules|\/load\/|\/project\//.test(path))).toEqual([]);
});

it("writes names in snake case", () => {
  expect(["keyDirectoryURL", "proof-of-age"].map(snakeCase)).toEqual(["key_directory_url", "proof_of_age"]);
});

describe("walkFields", () => {
  it("enters a shared object once for each sensitivity, through lists and unions", async () => {
    const plan = await planClub(`types:
  Place: { type: object, fields: { city: { type: string } } }
fields:
  homes: { type: list, items: { type: Place }, sensitivity: restricted }
  office: { type: union, anyOf: [{ type: string }, { type: Place }], sensitivity: public }
  shop: { type: Place, sensitivity: public }
`);
    expect(outline(linkPlan(plan).credentials[0])).toEqual([
      "homes restricted",
      "homes.*.city restricted",
      "office public",
      "office.city public",
      "shop public see /office",
    ]);
  });

  it("ends on an object and on a list that contain themselves", () => {
    const nested = { kind: "list" };
    nested.items = { kind: "named", type: nested };
    const unit = { kind: "object", fields: [{ name: "nested", type: nested }] };
    unit.fields.push({ name: "parts", type: { kind: "list", items: { kind: "named", type: unit } } });
    const type = { kind: "object", fields: [{ name: "unit", type: unit, sensitivity: "public" }] };
    expect(outline({ type })).toEqual(["unit public", "unit.nested public", "unit.parts public see /unit"]);
  });

  it("stays short when each of 60 levels uses the next one twice", () => {
    let type = { kind: "boolean" };
    for (let level = 0; level < 60; level++) {
      type = { kind: "object", fields: ["a", "b"].map((name) => ({ name, type, sensitivity: "public" })) };
    }
    expect(walkFields({ type })).toHaveLength(120);
  });
});

describe("csvCell", () => {
  it.each(["=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "  =1", "\n=1", "\u200b=1", "＝1"])(
    "keeps %j from being a formula",
    (text) => expect(csvCell(text)).toBe(`"'${text}"`),
  );

  it("quotes text, and leaves numbers as numbers", () => {
    expect(['a";=1', -2, false, undefined].map(csvCell)).toEqual(['"a"";=1"', "-2", "false", ""]);
  });
});

describe("the example dictionary", () => {
  const FIELDS = `fields:
  tier: { type: enum, values: ["-1", gold], label: "@tier", description: '=LINK("x");', required: true, sensitivity: public }
  visits: { type: list, items: { type: date }, sensitivity: restricted }
`;

  it("has a row for each field, in which no text is a formula", async () => {
    expect(dictionary.emit({ plan: await planClub(FIELDS), options: { separator: ";" } })).toEqual([
      {
        path: "club-v1.csv",
        content: `\uFEFF"Field";"Label";"Type";"Required";"Sensitivity";"Values";"Description";"Parts listed at"
"tier";"'@tier";"enum";"yes";"public";"'-1, gold";"'=LINK(""x"");";
"visits";;"list of date";"no";"restricted";;;
`,
      },
    ]);
  });

  it.each([{ separator: "=" }, { seperator: ";" }])("refuses the options %j", async (options) => {
    const plan = await planClub(FIELDS);
    expect(() => dictionary.emit({ plan, options })).toThrow(/separator/);
  });
});
