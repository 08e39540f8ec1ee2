import { describe, expect, it } from "vitest";
import { hasHeader } from "../../src/emit/output.js";
import { emitTypes } from "../../src/emit/typescript/types/index.js";
import { planSpec } from "../../src/plan/index.js";
import { contextFor, specFrom } from "../compile.js";
import { typeErrors, typesFrom, verdict } from "./typecheck.js";

const CLUB = `
name: Club
version: 1.0.0
fields:
  level:
    label: Level
    description: What the member pays for.
    type: enum
    ordered: true
    values: { basic: The pool only., gold: Everything. }
    required: true
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never }
    nist: GOVERN
  home: { type: Address, description: Where they live., sensitivity: restricted }
  work: { type: Address, description: Where they work., sensitivity: restricted }
  sports: { type: list, items: { type: string }, minItems: 1, maxItems: 15, sensitivity: public }
  scores: { type: map, items: { type: integer }, sensitivity: public }
  extra: { type: object, open: true, fields: { note: { type: any } }, sensitivity: public }
rules:
  - { id: gold-has-home, severity: error, when: { level: gold }, then: { home: { present: true } } }
types:
  Address: { type: object, fields: { city: { type: string, maxLength: 80, required: true } } }
`;

describe("plain types", () => {
  it("give each field its type, with null where it is optional and no tuples", async () => {
    const usage = `
      same<T.Club["level"], "basic" | "gold">(true);
      same<typeof T.clubLevelValues, readonly ["basic", "gold"]>(true);
      same<T.Club["sports"], string[] | null | undefined>(true);
      same<T.Club["scores"], Record<string, number> | null | undefined>(true);
      ${verdict("Club", { level: "basic", extra: { note: 1, other: 2 } }, true)}`;
    expect(await typeErrors(CLUB, usage)).toEqual([]);
  });

  it("refuse a misspelt key, whatever the rules", async () => {
    const usage = ["Club", "ValidClub"].flatMap((type) => [
      verdict(type, { level: "basic", hoem: null }, false),
      verdict(type, { level: "gold", home: { city: "A", ctiy: "A" } }, false),
    ]);
    expect(await typeErrors(CLUB, usage.join(""))).toEqual([]);
  });

  it("declare a shared type once, however its fields describe it", async () => {
    expect((await typesFrom(CLUB)).match(/(?<=interface )Address\w*/g)).toEqual(["Address"]);
  });

  it("document a field's meaning, limits and handling", async () => {
    const code = await typesFrom(CLUB);
    expect(code).toContain(`export interface Club {
  /**
   * Level. What the member pays for.
   *
   * - \`"basic"\`: The pool only.
   * - \`"gold"\`: Everything.
   *
   * Sensitivity: public. Minimum assurance: \`beltic_verified\`. Never self-attested. NIST AI RMF: GOVERN.
   */
  level: ClubLevel;
`);
    expect(code).toContain("  /** Must have at most 80 characters. */\n  city: string;\n}");
  });

  it("head every file, and come out the same each time", async () => {
    const files = emitTypes(planSpec(specFrom(CLUB)), contextFor());
    expect(files.map(({ path }) => path)).toEqual(["index.ts", "sample-v1.ts", "shared.ts"]);
    expect(files.filter(({ path, content }) => !hasHeader(path, content))).toEqual([]);
    expect(emitTypes(planSpec(specFrom(CLUB)), contextFor())).toEqual(files);
  });

  it("keep a spec's text as text", async () => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the text must not become a template
    const text = "*/ `a` ${x} $& \"q\" 'r' \\\n@deprecated\u2028}\nfield0: x \\";
    const spec = JSON.stringify({
      name: "Odd",
      version: "1.0.0",
      description: text,
      fields: {
        kind: { type: "enum", values: { [text]: text, b: text }, label: text, sensitivity: "public" },
        note: { type: "string", pattern: "^a*/`$", description: text, sensitivity: "public" },
      },
      rules: [
        {
          id: "r",
          severity: "error",
          message: text,
          when: { note: { present: true } },
          THEN: { kind: text },
        },
      ],
    }).replace("THEN", "then");
    const usage = [
      verdict("ValidOdd", { kind: text, note: "" }, true),
      verdict("ValidOdd", { kind: "b", note: "" }, false),
    ];
    expect(await typeErrors(spec, usage.join(""))).toEqual([]);
    expect(await typesFrom(spec)).not.toMatch(/\s@deprecated/);
  });

  it("treat fields with awkward names like any other", async () => {
    const names = ["default", "constructor", "x-y", "hasOwnProperty", "toString", "length", "$ref", "new"];
    const spec = `
name: Odd
version: 1.0.0
fields:
${names.map((name) => `  ${name}: { type: string, sensitivity: public }`).join("\n")}
rules:
  - { id: r, severity: error, when: { x-y: { present: true } }, then: { constructor: { present: true } } }
`;
    const full = Object.fromEntries(names.map((name) => [name, "a"]));
    const usage = ["Odd", "ValidOdd", "OddMerchantView"].flatMap((type) => [
      verdict(type, {}, true),
      verdict(type, full, true),
      ...names.map((name) => verdict(type, { ...full, [name]: 1 }, false)),
    ]);
    expect(await typeErrors(spec, usage.join("") + verdict("ValidOdd", { "x-y": "a" }, false))).toEqual([]);
  });

  it("leave the spec's names alone, even those of TypeScript's own types", async () => {
    const taken = [
      "Record",
      "Omit",
      "Exclude",
      "Array",
      "Object",
      "OddKind",
      "KindRule",
      "PassV2",
      "DIDDocument",
      "A1b",
    ];
    const spec = `
name: Odd
version: 1.0.0
fields:
  kind: { type: enum, values: [a, b, c, d, e], required: true, sensitivity: public }
${taken.map((name) => `  my${name}: { type: ${name}, sensitivity: public }`).join("\n")}
rules:
  - { id: kind, severity: error, when: { kind: a }, then: { myExclude: { present: true } } }
types:
${taken.map((name) => `  ${name}: { type: object, fields: { valueOf: { type: integer } } }`).join("\n")}
`;
    const usage = [
      ...taken.map((name) => verdict(name, { valueOf: 1 }, true)),
      verdict("ValidOdd", { kind: "b" }, true),
      verdict("ValidOdd", { kind: "a" }, false),
    ];
    expect(await typeErrors(spec, usage.join(""))).toEqual([]);
  });

  it("rename nothing of v1 when a v2 arrives", async () => {
    const exported = async (files: Record<string, string>) =>
      (await typesFrom(files)).match(/^export (type|interface|const) \w+/gm) ?? [];
    const both = { "club/v1.yaml": CLUB, "club/v2.yaml": CLUB.replace("1.0.0", "2.0.0") };
    expect(await exported(both)).toEqual(expect.arrayContaining(await exported({ "club/v1.yaml": CLUB })));
    expect(await typeErrors(both, verdict("ValidClubV2", { level: "gold" }, false))).toEqual([]);
  });

  it("break long types over lines", async () => {
    const names = ["First", "Second", "Third"].map((word) => `The${word}AlternativeWithAVeryLongNameIndeed`);
    const anyOf = `[${names.map((name) => `{ type: ${name} }`)}]`;
    const spec = `
name: Wide
version: 1.0.0
fields:
  one: { type: union, anyOf: ${anyOf}, sensitivity: public }
  many: { type: map, items: { type: list, items: { type: union, anyOf: ${anyOf} } }, required: true, sensitivity: public }
types:
${names.map((name, index) => `  ${name}: { type: object, fields: { f${index}: { type: string } } }`).join("\n")}
`;
    const lines = (await typesFrom(spec)).split("\n").filter((line) => !line.startsWith("//"));
    expect(lines.filter((line) => line.length > 110 || line.endsWith(" "))).toEqual([]);
    expect(await typeErrors(spec)).toEqual([]);
  });
});
