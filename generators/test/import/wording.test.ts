import { expect, it } from "vitest";
import { parse } from "yaml";
import { buildDefinitions } from "../../src/index.js";
import { imported } from "./importing.js";

const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest });
const [TEXT, NUMBER] = [{ type: "string" }, { type: "number" }];

it.each([
  ["exclusiveMinimum", "a must be more than 0."],
  ["exclusiveMaximum", "a must be less than 0."],
])("words %s without a negation", async (keyword, message) => {
  const { spec } = await imported(object({ a: { ...NUMBER, [keyword]: 0 } }));
  expect(buildDefinitions(spec)[0].validate({ a: 0 }).errors).toMatchObject([{ message }]);
});

it.each([
  ["email-or-phone-is-required", (name) => ({ required: [name] })],
  ["email-or-phone-is-valid", (name) => ({ properties: { [name]: { pattern: "^a" } } })],
])("names a choice between fields %s", async (id, demand) => {
  const { yaml } = await imported(
    object({ email: TEXT, phone: TEXT }, { anyOf: ["email", "phone"].map(demand) }),
  );
  expect(parse(yaml).rules).toMatchObject([{ id }]);
});

it.each([
  { prefixItems: [NUMBER, NUMBER], maxItems: 2 },
  {
    prefixItems: [
      { ...NUMBER, title: "North" },
      { ...NUMBER, title: "East" },
    ],
    items: false,
  },
  { prefixItems: [NUMBER, NUMBER], items: NUMBER },
])("makes a plain list of a tuple whose positions take the same: %j", async (tuple) => {
  const { yaml, lost, ours, theirs } = await imported(object({ a: { type: "array", ...tuple } }));
  expect([parse(yaml).fields.a.items, lost]).toEqual([NUMBER, []]);
  const values = [[], [1, 2], [1, "2"], [1, 2, 3]].map((a) => ({ a }));
  expect(values.map(ours)).toEqual(values.map(theirs));
});

it.each([
  ["maxlength", ' Did you mean "maxLength"?'],
  ["requried", ' Did you mean "required"?'],
  ["default", ""],
  ["x-type", ""],
  ["colour", ""],
])("says of the keyword %s that it is left out.%s", async (keyword, advice) => {
  const { notes } = await imported(object({ a: { ...TEXT, [keyword]: 3 } }));
  expect(notes).toContainEqual({
    pointer: `/properties/a/${keyword}`,
    message: `"${keyword}" is left out. It changes no verdict.${advice}`,
  });
});
