import { expect, it } from "vitest";
import { packageFor, packageFrom, python } from "./kit.js";

const { folder } = await packageFor("awkward");
const foreign = await packageFor("foreign");

/** Evaluates an expression, in which `check` gives the errors of a valid credential with some more fields. */
function evaluate(expression: string, before = "") {
  const code = `
import json, typing, awkward
from datetime import date, datetime
def check(**fields):
    data = {"class": "Éa", **fields}
    for profile in awkward.CLASS_DEFINITION.profiles:
        awkward.disclose_class(data, profile)
    return [f"{each.code} {each.path}" for each in awkward.validate_class(data).errors if each.code != "class"]
def describe_error(call):
    try:
        call()
    except Exception as error:
        return f"{type(error).__name__}: {error}"
${before}
print(json.dumps(${expression}))`;
  return JSON.parse(python(["-c", code], { cwd: folder }));
}

it("a value that JSON cannot hold is a finding", () => {
  const calls = [
    "run=float('nan')",
    "run=10**5000",
    "run=True",
    "run=1j",
    "checkLiteral=date.today()",
    "list=(1,)",
    "dict={1: 1}",
  ];
  expect(evaluate(`[${calls.map((call) => `check(${call})`)}]`)).toEqual(
    calls.map((call) => [`type /${call.split("=")[0]}`]),
  );
});

const ARRAY = `class Array:
    def __eq__(self, other):
        raise ValueError("The truth value of an array is ambiguous.")`;

it("a value that refuses to be compared, as a NumPy array does, is a finding", () => {
  const code = `
import json, foreign
${ARRAY}
data = {"award": {"kind": Array()}, "level": Array(), "checks": {"award": {"level": Array()}}}
foreign.disclose_medal(data, "regulator")
print(json.dumps([each.path for each in foreign.validate_medal(data).errors]))`;
  expect(JSON.parse(python(["-c", code], { cwd: foreign.folder }))).toEqual([
    "/award/kind",
    "/level",
    "/checks/award/level",
  ]);
});

it("no rule or view compares such a value", async () => {
  const text = { type: "string", sensitivity: "public" };
  const tests = [
    { a: "x" },
    { a: ["x", "y"] },
    { a: { not: "x" } },
    { "b.c": "x" },
    { d: { contains: "x" } },
  ];
  const { folder } = await packageFrom("compared", {
    name: "Compared",
    fields: {
      a: text,
      b: { ...text, type: "object", fields: { c: { type: "string" } } },
      d: { ...text, type: "list", items: { type: "string" } },
      e: { ...text, disclose: { merchant: { show: true, when: { a: "x" } } } },
    },
    rules: tests.map((then, index) => ({ id: `r${index}`, severity: "error", then })),
  });
  const code = `
import json, compared
${ARRAY}
data = {"a": Array(), "b": {"c": Array()}, "d": [Array()]}
compared.disclose_compared(data, "merchant")
print(json.dumps([f"{each.code} {each.path}" for each in compared.validate_compared(data).errors]))`;
  expect(JSON.parse(python(["-c", code], { cwd: folder }))).toEqual(["type /a", "type /b/c", "type /d/0"]);
});

it("different values that JSON cannot hold are not called repeats", () => {
  const different = "[(1,), (2,), date(2031, 1, 1), date(2031, 1, 2), {1: 1}, {2: 2}]";
  expect(evaluate(`[check(list=${different}), check(list=[date.today()] * 2)]`)).toEqual([
    [],
    ["unique /list/1"],
  ]);
});

it("a value that contains itself, or is nested without end, is a finding", () => {
  const before = "loop = []\nloop += [loop, loop]\ndeep = []\nfor _ in range(100_000): deep = [deep]";
  const finding = [expect.stringMatching(/^too-deep \/list/)];
  expect(evaluate("[check(list=loop), check(list=deep)]", before)).toEqual([finding, finding]);
});

it("a result is true only when it is valid", () => {
  expect(evaluate("[bool(awkward.validate_class(data)) for data in ({'class': 'Éa'}, None)]")).toEqual([
    true,
    false,
  ]);
});

it.each([
  ["validate_class({}, now=datetime(2031, 1, 1))", /^TypeError: .*"now".*time zone/],
  ["disclose_class({}, 'nobody')", /^ValueError: "nobody" is not a disclosure profile/],
  ["disclose_class({}, ['merchant'])", /^TypeError: .*"profile" must be the name of one profile: .*merchant/],
  ["disclose_class('merchant', {'class': 'Secret'})", /^TypeError: (?!.*Secret).*"profile"/],
  ["disclose_class(awkward.validate_class({'class': 'Éa'}), 'merchant')", /^TypeError: .*result's `value`/],
  ["disclose_class(awkward.validate_class(None), 'merchant')", /^TypeError: .*result's `value`/],
  ["disclose_class(awkward.validate_class({}).value, 'merchant')", /^TypeError: .*dict, not of NoneType/],
  [`disclose_class('{"class": "Secret"}', 'merchant')`, /^TypeError: (?!.*Secret).*dict, not of str/],
  ["CLASS_DEFINITION.disclose([{}], 'merchant')", /^TypeError: .*dict, not of list/],
])("%s is a wrong call", (call, error) => {
  expect(evaluate(`describe_error(lambda: awkward.${call})`)).toMatch(error);
});

it("a TypedDict has the keys of the JSON, and knows the required ones", () => {
  expect(
    evaluate("[sorted(typing.get_type_hints(awkward.Literal_)), list(awkward.Literal_.__required_keys__)]"),
  ).toEqual([["from", "name", "str", "x-y"], ["from"]]);
});
