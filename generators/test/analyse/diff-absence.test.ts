import { expect, it } from "vitest";
import { diffSpecs } from "../../src/index.js";
import { specFrom } from "../compile.js";

const spec = (field: string) =>
  specFrom(`name: Sample\nversion: 1.0.0\nfields:\n  a: { sensitivity: public, ${field} }`);
const STRINGS = "type: list, items: { type: string }";
const NULLABLE = "type: object, fields: { b: { type: string } }";

it.each([
  ["type: string", "type: string, nullable: false"],
  ["type: string", "type: string, required: true, nullable: true"],
  ["type: any, required: true, nullable: true", "type: any, required: true"],
  ["type: list, items: { type: string, nullable: true }", STRINGS],
  ["type: map, items: { type: string, nullable: true }", "type: map, items: { type: string }"],
  [STRINGS, `${STRINGS}, startsWith: [x]`],
  [`${STRINGS}, startsWith: [x]`, `${STRINGS}, startsWith: [x, y]`],
  [`${STRINGS}, startsWith: [[x, y]]`, `${STRINGS}, startsWith: [x]`],
  ["type: object, open: true", "type: object, open: { type: string }"],
  ["type: object, open: { type: number }", "type: object, open: { type: integer }"],
  ["type: object, open: { type: string }", "type: object"],
  [NULLABLE, `${NULLABLE}, rules: [{ id: r, severity: error, then: { b: { given: true } } }]`],
])("calls going from { %s } to { %s } major, with a witness, and the way back minor", (loose, tight) => {
  const { changes } = diffSpecs(spec(loose), spec(tight));
  expect(changes.filter(({ bump, witness }) => bump === "major" && witness)).not.toEqual([]);
  expect(diffSpecs(spec(tight), spec(loose)).bump).toBe("minor");
});
