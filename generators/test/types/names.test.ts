import { expect, it } from "vitest";
import { typeErrors, typesFrom } from "./typecheck.js";

const credential = (name, fields, rest = "") =>
  `name: ${name}\nversion: 1.0.0\nfields:\n${fields
    .map((field) => `  ${field}: { type: enum, values: [a, b], sensitivity: public }\n`)
    .join("")}${rest}`;

it.each([
  [
    ["passKind", "boatPassColour", "passenger"],
    ["BoatPassKind", "BoatPassColour", "BoatPassPassenger"],
  ],
  [
    ["passKind", "kind", "pass"],
    ["BoatPassPassKind", "BoatPassKind", "BoatPassPass"],
  ],
  [["passViews"], ["BoatPassPassViews"]],
])("names the types of %j without an echo, where that is unambiguous", async (fields, names) => {
  const code = await typesFrom(credential("BoatPass", fields));
  expect(code.match(/(?<=export type )\w+(?= = \(typeof)/g)).toEqual(names);
});

it("gives a rule that two credentials have the same name in both files", async () => {
  const rules = "rules: [{ id: is-a, severity: error, then: { kind: a } }]";
  const spec = {
    "a/v1.yaml": credential("A", ["kind"], rules),
    "b/v1.yaml": credential("B", ["kind"], rules),
  };
  expect((await typesFrom(spec)).match(/(?<=^type )\w+/gm)).toEqual(["IsARule", "IsARule"]);
  expect(await typeErrors(spec)).toEqual([]);
});
