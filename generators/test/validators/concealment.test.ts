import { expect, test } from "vitest";
import { sample } from "./sample.js";

const GRADE = "{ type: enum, values: [platinum, bronze] }";
const GRADES = `{ type: list, items: ${GRADE} }`;
const SUGGESTION = 'Did you mean "platinum"?';

test.each([
  ["the other keys", `open: ${GRADES}`],
  ["keys that match a pattern", `open: true, patternKeys: { "^x": ${GRADES} }`],
])("a finding inside a list at %s suggests a value only where the object is public", (_, keys) => {
  const say = (sensitivity) =>
    sample({ box: `object, sensitivity: ${sensitivity}, ${keys}` }).messages({ box: { x: ["platnum"] } });
  expect(say("public")).toEqual([expect.stringContaining(SUGGESTION)]);
  expect(say("restricted")).toEqual([expect.not.stringContaining(SUGGESTION)]);
});

test("a finding at an undeclared top-level key suggests no value, since such a key counts as restricted", () => {
  const { messages } = sample({ name: "string" }, `open: ${GRADE}`);
  expect(messages({ x: "platnum" })).toEqual([expect.not.stringContaining(SUGGESTION)]);
});
