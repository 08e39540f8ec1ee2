import { describe, expect, it } from "vitest";
import { diffPlans } from "../../src/analyse/diff/index.js";
import { Finder } from "../../src/analyse/finder.js";
import { lintSources } from "../../src/analyse/lint/index.js";
import { planFrom } from "../compile.js";
import { COURSE } from "./additions.js";
import { NOW } from "./random-spec.js";

function edited(from: string, to: string, spec = COURSE) {
  expect(spec).toContain(from);
  return spec.replace(from, to);
}
const diff = (before: string, after: string) => diffPlans(planFrom(before), planFrom(after), { now: NOW });
const lint = (spec: string) =>
  lintSources([{ path: "course/v1.yaml", bytes: Buffer.from(spec) }]).map(({ code }) => code);

describe("diff", () => {
  it("finds no change between a spec and itself", () => {
    expect(diff(COURSE, COURSE).changes).toEqual([]);
  });

  it.each([
    ["maxLength: 40", "maxLength: 30"],
    ["[1, 2, 3]", "[1, 2]"],
    ["multipleOf: 0.25", "multipleOf: 0.5"],
    ["maxContains: 2", "maxContains: 1"],
    ["maxContains: 2", "maxContains: 2, minContains: 2"],
    ["minKeys: 1", "minKeys: 2"],
    ["maxKeys: 2", "maxKeys: 1"],
    ["{ type: language-tag }", "{ type: language-tag, maxLength: 3 }"],
    ['"^x-": { type: string }', '"^x-": { type: string, maxLength: 3 }'],
    ['"^x-": { type: string }', '"^x-": { type: string }, "^y-": { type: boolean }'],
  ])("has a witness when %s becomes %s, and calls the way back minor", (from, to) => {
    const narrow = edited(from, to);
    expect(diff(COURSE, narrow).changes).toMatchObject([{ bump: "major", witness: expect.any(Object) }]);
    expect(diff(narrow, COURSE).bump).toBe("minor");
  });

  it.each([
    ["uniqueBy: id", "uniqueBy: row"],
    ["maximum: 5", "maximum: 6"],
    ["now - P18Y", "now - P21Y"],
  ])("has a witness when %s becomes %s", (from, to) => {
    expect(diff(COURSE, edited(from, to)).changes.some(({ witness }) => witness)).toBe(true);
  });

  it.each([
    ["[North College]", "[South College]", "patch"],
    ["{ type: time,", "{ type: time, deprecated: true,", "minor"],
    ["olderThan: P18Y", "olderThan: P21Y", "major"],
    ["oneOf: [{ type: integer", "anyOf: [{ type: integer", "minor"],
  ])("calls %s becoming %s %s", (from, to, bump) => {
    expect(diff(COURSE, edited(from, to)).bump).toBe(bump);
  });

  it("finds a break that shows only where a type is inside itself", () => {
    const spec = `name: Chain
version: 1.0.0
types:
  Link: { type: object, fields: { size: { type: integer, maximum: 9 }, next: { type: Link } } }
fields:
  first: { type: Link, sensitivity: public }
rules:
  - { id: starts-small, severity: error, then: { first.size: { atMost: 1 } } }
`;
    expect(diff(spec, edited("maximum: 9", "maximum: 5", spec)).changes).toMatchObject([
      { bump: "major", witness: { first: { next: { size: 9 } } } },
    ]);
  });
});

describe("lint", () => {
  it("has nothing to say of a sound spec", () => {
    expect(lint(COURSE)).toEqual([]);
  });

  it("reports an example that its type refuses", () => {
    expect(lint(edited("[North College]", "[North College, 7]"))).toEqual(["invalid-example"]);
    expect(lint(edited("deprecated: Award a degree.", "examples: [{ kind: badge }]"))).toEqual([
      "invalid-example",
    ]);
  });

  it("finds a leak in a recursive type that is shown whole", () => {
    const spec = edited("items: { type: Unit } }", "items: { type: Unit }, disclose: { merchant: show } }");
    expect(lint(spec)).toContain("disclosure-leak");
  });
});

it("gives up on a value that its rules make endless", () => {
  const [credential] = planFrom(`name: Chain
version: 1.0.0
types:
  Link:
    type: object
    fields: { next: { type: Link } }
    rules: [{ id: goes-on, severity: error, then: { next.next: { present: true } } }]
fields:
  first: { type: Link, required: true, sensitivity: public }
`).credentials;
  expect(new Finder(credential, NOW).find(undefined, () => true).kind).toBe("undecided");
});
