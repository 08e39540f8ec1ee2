import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { ts } from "ts-morph";
import { describe, expect, it } from "vitest";
import { emitAll } from "../../src/emit/index.js";
import { listExports } from "../../src/emit/typescript/types/exports.js";
import { emitTypes } from "../../src/emit/typescript/types/index.js";
import { planSpec, serialisePlan } from "../../src/plan/index.js";
import { loadSpec } from "../../src/project/folder.js";
import { contextFor, specFrom } from "../compile.js";
import { typeErrors } from "./typecheck.js";

const choice = (...values) => ({ type: "enum", values });
const object = (fields, rest = {}) => ({ type: "object", fields, ...rest });
const required = (type) => ({ ...type, required: true });
const list = (items) => ({ type: "list", items });
const TEXT = { type: "string" };
const SECRET = { ...TEXT, sensitivity: "restricted" };
const needs = (id, field) => ({ rules: [{ id, severity: "error", THEN: { [field]: { present: true } } }] });
const credential = (name, fields, rest = {}) => ({
  name,
  version: "1.0.0",
  fields: Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { sensitivity: "public", ...(field as object) }]),
  ),
  ...rest,
});

/** A spec in which many things want the same name. */
const CROWDED = {
  "vocabulary.yaml": {
    profiles: {
      shop: { description: "A.", sees: ["public"] },
      bank: { description: "B.", sees: ["public"] },
      homeShop: { description: "C.", extends: "shop" },
      court: { description: "D.", sees: ["public", "restricted"] },
    },
  },
  "pass/v1.yaml": credential("Pass", {
    "a-b": choice("p"),
    a_b: choice("q"),
    a: object({ b: choice("r") }),
    holderKind: choice("s"),
    home: { type: "Address" },
    work: { type: "Address" },
    stops: list({ type: "Address" }),
    seat: object({ row: TEXT }, needs("seat", "row")),
    Seat: object({ deck: TEXT }, needs("deck", "deck")),
    seatView: choice("t"),
    proof: {
      type: "union",
      anyOf: [
        object({ id: required(TEXT), code: required(TEXT), pin: SECRET }),
        object({ code: required(TEXT), key: SECRET }),
        object({ note: required(TEXT), kind: required(choice("paper")) }),
        object({ left: TEXT, right: TEXT }),
        choice("none", "lost"),
        choice("later"),
      ],
    },
  }),
  "holder/v1.yaml": credential("PassHolder", { kind: choice("u"), home: { type: "Address" } }),
  "shared.yaml": {
    types: {
      Address: object({ town: TEXT, street: SECRET, geo: object({ zone: TEXT, point: SECRET }) }),
      AddressGeoView: TEXT,
      ValidPassSeat: TEXT,
      DIDKind: choice("v"),
      DidKind: choice("w"),
      Box: object({ lidColour: choice("x") }),
      BoxLid: object({ colour: choice("y") }),
      Ticket: object({ leg: object({ to: TEXT }, needs("leg", "to")), day: TEXT }, needs("valid-box", "day")),
      BoxRule: object({ size: TEXT }, needs("size", "size")),
    },
  },
};

const toSources = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, file]) => [path, JSON.stringify(file).replaceAll("THEN", "then")]),
  );

/** Shuffles the keys of every map, and the alternatives of every union. */
function shuffle(value, next, key = "") {
  const mix = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  if (Array.isArray(value)) return key === "anyOf" ? mix(value.map((each) => shuffle(each, next))) : value;
  if (typeof value !== "object") return value;
  const entries = mix(Object.entries(value).map(([name, each]) => [name, shuffle(each, next, name)]));
  // A profile must follow the one that it extends.
  return Object.fromEntries(entries.sort(([, one], [, other]) => !!one.extends - !!other.extends));
}

/** Each exported name, with the keys or the values that it holds, or else the names that it is made of. */
function readExports(files) {
  const held = new Map();
  for (const { path, content } of files) {
    for (const node of ts.createSourceFile(path, content, ts.ScriptTarget.Latest, true).statements) {
      if (!node.getText().startsWith("export ") || ts.isExportDeclaration(node)) continue;
      const { name, members, type, initializer } = node.declarationList?.declarations[0] ?? node;
      const words =
        members?.map((member) => member.name?.getText()) ?? (type ?? initializer).getText().match(/\w+/g);
      held.set(name.text, words.sort());
    }
  }
  // Of two views that are the same, either may be the alias.
  const follow = (words) => (words.length === 1 && /View\d*$/.test(words[0]) ? held.get(words[0]) : words);
  return Object.fromEntries([...held].map(([name, words]) => [name, follow(words)]));
}

const exportsFrom = (files) => readExports(emitTypes(planSpec(specFrom(toSources(files))), contextFor()));

describe("the names of generated types", () => {
  it("stand for the same things in any order of fields, alternatives, profiles, types and files", () => {
    const expected = exportsFrom(CROWDED);
    expect(Object.keys(expected)).toEqual(
      expect.arrayContaining([
        "PassAB3",
        "PassHolderKind2",
        "PassProofWithCode2",
        "PassProofPaper",
        "PassProofOption2",
        "BoxLidColour2",
        "didKindValues2",
        "ValidPassSeat2",
        "ValidBoxRule",
        "PassHomeShopView2",
        "PassWorkBankView",
        "AddressGeoView2",
      ]),
    );
    fc.assert(
      fc.property(fc.infiniteStream(fc.noBias(fc.nat())), fc.boolean(), (numbers, isMoved) => {
        const { "pass/v1.yaml": pass, ...others } = shuffle(CROWDED, () => numbers.next().value);
        const files = { ...others, [isMoved ? "a-pass/v1.yaml" : "pass/v1.yaml"]: pass };
        expect(exportsFrom(files)).toEqual(expected);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it("never clash", async () => {
    expect(await typeErrors(toSources(CROWDED))).toEqual([]);
  });
});

it.each(["../../../spec", "../fixtures/harbour"])(
  "lists exactly what the code of %s exports",
  async (folder) => {
    const { spec } = await loadSpec(fileURLToPath(new URL(folder, import.meta.url)));
    const plan = planSpec(spec);
    const { types, validators } = await emitAll(serialisePlan(plan), { ...contextFor(), only: new Set() });
    const index = validators.find(({ path }) => path === "index.ts").content;
    const functions = index.match(/(?<=^export \{)[^}]+/gm).flatMap((names) => names.match(/\w+/g));
    const listed = listExports(plan).map(({ name }) => name);
    expect(listed.sort()).toEqual([...Object.keys(readExports(types)), ...functions].sort());
  },
);

it("declares a type that contains itself, with its valid type and its views", () => {
  const unit = object({ parts: list(TEXT), name: TEXT, mark: SECRET }, needs("named", "name"));
  const files = { "a/v1.yaml": credential("Course", { unit: { type: "Unit" } }, { types: { Unit: unit } }) };
  const plan = planSpec(specFrom(toSources(files)));
  const [named] = plan.sharedTypes;
  named.type.fields[0].type.items = named;
  for (const { projection } of plan.credentials[0].views) {
    const outer = projection.members[0].outcome.projection;
    Object.assign(outer.members[0].outcome.projection, { each: outer, whole: outer.whole });
  }
  const code = emitTypes(plan, contextFor()).flatMap(({ content }) => content.split("\n"));
  expect(code.filter((line) => line.startsWith("  parts")).sort()).toEqual(
    [
      "CourseUnitElevatedView[]",
      "CourseUnitMerchantView[]",
      "UnitView[]",
      "Unit[] | null",
      "ValidUnit[] | null",
    ].map((type) => `  parts?: ${type};`),
  );
});
