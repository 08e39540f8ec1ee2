import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasHeader } from "../src/emit/output.js";
import { emitSchemas } from "../src/emit/schemas/index.js";
import { planSpec } from "../src/plan/index.js";
import { randomSpec } from "./analyse/random-spec.js";
import { contextFor, specFrom } from "./compile.js";

const HEAD = "name: SampleCredential\nversion: 1.0.0\nx-public: &public { sensitivity: public }\n";

async function schemasOf(yaml: string) {
  const files = emitSchemas(planSpec(specFrom(HEAD + yaml)), contextFor());
  const [normal, strict] = files.map(({ content }) => JSON.parse(content));
  const ajv = formats.default(new Ajv2020({ strict: true, keywords: ["x-beltic"], validateSchema: false }));
  return { normal, strict, accepts: ajv.compile(normal), strictlyAccepts: ajv.compile(strict) };
}

const FIELDS = `
fields:
  kind: { <<: *public, type: enum, values: [person, firm] }
  a: { <<: *public, type: string }
  b: { <<: *public, type: string }
  on: { <<: *public, type: date }
`;

const withRule = (rule: string) => schemasOf(`${FIELDS}rules: [{ id: r, severity: error, ${rule} }]`);

describe("schema files", () => {
  it("are named by id, or by name and major version, and start with the header", async () => {
    const spec = specFrom({ "club/v2.yaml": HEAD.replace("1.0.0", "2.0.0") + FIELDS });
    const byId = emitSchemas(planSpec(spec), contextFor());
    const byName = emitSchemas(planSpec(spec), { ...contextFor(), schemaFileNames: "name" });
    expect([...byId, ...byName].map(({ path }) => path)).toEqual([
      "club-v2.schema.json",
      "club-v2.strict.schema.json",
      "sample-credential-v2.schema.json",
      "sample-credential-v2.strict.schema.json",
    ]);
    expect(byId.map(({ path, content }) => hasHeader(path, content))).toEqual([true, true]);
    expect(emitSchemas(planSpec(spec), contextFor())).toEqual(byId);
  });

  it("define each shared type and format in use once, and keep each field's own description", async () => {
    const { normal, accepts } = await schemasOf(`
fields:
  home: { <<: *public, type: Address, required: true, description: Where one lives. }
  work: { <<: *public, type: Address, required: true, description: Where one works. }
types:
  Address: { type: object, fields: { land: { type: Land, required: true } } }
  Land: { type: country, description: A state. }
  Unused: { type: uuid }
`);
    expect(Object.keys(normal.$defs)).toEqual(["Land", "Address", "country"]);
    expect(normal.$defs.Land).toEqual({
      title: "Land",
      description: "A state.",
      allOf: [{ $ref: "#/$defs/country" }],
    });
    expect(normal.properties.work).toMatchObject({
      description: "Where one works.",
      $ref: "#/$defs/Address",
    });
    expect(accepts({ home: { land: "NO" }, work: { land: "XK" } })).toBe(true);
    expect(accepts({ home: { land: "NO" }, work: { land: "UK" } })).toBe(false);
  });

  it("keep in one annotation what JSON Schema has no keyword for", async () => {
    const { normal } = await schemasOf(`
fields:
  tier:
    type: enum
    ordered: true
    values: { low: "*/ \\"a\\"\\nb", $ref: Not a reference., none: Off the scale. }
    unranked: [none]
    category: Risk
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never }
    nist: MAP
rules: [{ id: rated, ref: R-1, severity: error, then: { tier: { present: true } } }]
`);
    expect(normal.properties.tier["x-beltic"]).toEqual({
      scale: ["low", "$ref"],
      meanings: [
        { value: "low", description: '*/ "a"\nb' },
        { value: "$ref", description: "Not a reference." },
        { value: "none", description: "Off the scale." },
      ],
      category: "Risk",
      sensitivity: "restricted",
      assurance: { minimum: "beltic_verified", selfAttested: "never" },
      nist: "MAP",
    });
    expect(normal.allOf[0]["x-beltic"]).toEqual({ rule: "rated", ref: "R-1", severity: "error" });
  });
});

describe("a schema's structure", () => {
  it("takes null in every optional field, and in no required one", async () => {
    const types = [
      "string",
      "date",
      "any",
      "enum, values: [a]",
      "union, anyOf: [{ type: string }, { type: any }]",
    ];
    for (const type of types) {
      const { accepts } = await schemasOf(`
fields:
  optional: { <<: *public, type: ${type} }
  holder: { <<: *public, type: object, fields: { needed: { required: true, type: ${type} } } }
`);
      expect([accepts({ optional: null }), accepts({ holder: { needed: null } })], type).toEqual([
        true,
        false,
      ]);
    }
  });

  it.each(["default", "constructor", "x-y", "$ref"])(
    "treats a field called %s like any other",
    async (name) => {
      const { accepts, strictlyAccepts } = await schemasOf(`
fields: { ${name}: { <<: *public, type: string } }
rules: [{ id: r, severity: warning, then: { ${name}: { present: true } } }]
`);
      const inputs = [{}, { [name]: null }, { [name]: "text" }, { [name]: 1 }];
      expect(inputs.map((input) => accepts(input))).toEqual([true, true, true, false]);
      expect(inputs.map((input) => strictlyAccepts(input))).toEqual([false, false, true, false]);
    },
  );
});

describe("a schema's rules", () => {
  it("refuse either of two forbidden fields", async () => {
    const { accepts } = await withRule(
      "when: { kind: person }, then: { a: { present: false }, b: { present: false } }",
    );
    const inputs = [{ a: "x" }, { b: "x" }, { a: null }, {}];
    expect(inputs.map((input) => accepts({ kind: "person", ...input }))).toEqual([false, false, true, true]);
  });

  it("refuse null in a field that they require", async () => {
    const { accepts } = await withRule("then: { a: { present: true } }");
    expect([{ a: null }, {}, { a: "" }].map((input) => accepts(input))).toEqual([false, false, true]);
  });

  it.each(["firm", "{ not: person }"])(
    "do not fire on an absent field that is tested for %s",
    async (test) => {
      const { accepts } = await withRule(`when: { kind: ${test} }, then: { a: { present: true } }`);
      expect([{}, { kind: null }, { kind: "firm" }].map((input) => accepts(input))).toEqual([
        true,
        true,
        false,
      ]);
    },
  );

  it.each(["warning", "production"])("of severity %s are in the strict schema alone", async (severity) => {
    const { accepts, strictlyAccepts } = await schemasOf(
      `${FIELDS}rules: [{ id: r, severity: ${severity}, then: { a: { present: true } } }]`,
    );
    expect([accepts({}), strictlyAccepts({})]).toEqual([true, false]);
  });

  it("keep the clauses that need no clock, and list the others", async () => {
    const { normal, accepts } = await withRule("then: { on: { present: true, within: P90D } }");
    expect([accepts({}), accepts({ on: "1900-01-01" })]).toEqual([false, true]);
    expect(normal["x-beltic"].omitted).toEqual([
      { rule: "r", severity: "error", clause: "on must be within the last 90 days." },
    ]);
  });

  it("fire on the alternatives of a condition that need no clock, and on no others", async () => {
    const { accepts } = await withRule(
      "when: { anyOf: [{ kind: firm }, { on: { within: P1D } }] }, then: { a: { present: true } }",
    );
    expect([accepts({ kind: "firm" }), accepts({ on: "2031-03-04" })]).toEqual([false, true]);
  });

  it("accept whatever an alternative that needs a clock might allow", async () => {
    const { accepts } = await withRule(
      "then: { anyOf: [{ a: { present: true } }, { on: { present: true, within: P1D } }] }",
    );
    expect([accepts({}), accepts({ on: "1900-01-01" })]).toEqual([false, true]);
  });

  it("do not forbid more than a negated test on a list's items does", async () => {
    const { accepts } = await schemasOf(`
fields: { days: { <<: *public, type: list, items: { type: date } } }
rules: [{ id: r, severity: error, then: { days: { not: { contains: { after: now } } } } }]
`);
    expect(accepts({ days: ["1900-01-01"] })).toBe(true);
  });

  it("apply wherever their type is used", async () => {
    const { accepts } = await schemasOf(`
fields:
  one: { <<: *public, type: Pair }
  many: { <<: *public, type: list, items: { type: Pair } }
types:
  Pair:
    type: object
    fields: { x: { type: integer }, y: { type: integer } }
    rules: [{ id: r, severity: error, then: { anyOf: [{ x: { present: true } }, { y: { present: true } }] } }]
`);
    const inputs = [{ one: null, many: [{ x: 1 }] }, { one: {} }, { many: [{ y: 1 }, {}] }];
    expect(inputs.map((input) => accepts(input))).toEqual([true, false, false]);
  });
});

it("every schema of a random spec is valid by the meta-schema", () => {
  const ajv = new Ajv2020();
  const property = fc.property(randomSpec, (written) => {
    for (const { content } of emitSchemas(planSpec(specFrom(JSON.stringify(written))), contextFor()))
      expect(ajv.validateSchema(JSON.parse(content)), ajv.errorsText()).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});
