import { expect, test } from "vitest";
import { hasHeader } from "../../src/emit/output.js";
import { emitValidators } from "../../src/emit/typescript/validators/index.js";
import { compileDefinitions, compileForm, linkPlan, planSpec, serialisePlan } from "../../src/plan/index.js";
import { contextFor, specFrom } from "../compile.js";
import { loadGenerated } from "./generated.js";
import { NOW as now } from "./sample.js";

const HEAD = "name: Sample\nversion: 1.0.0\n";

const dated = () =>
  planSpec(
    specFrom(`${HEAD}fields:
  at: { type: date-time, sensitivity: public }
  a:
    type: object
    sensitivity: public
    fields: { b: { type: object, fields: { day: { type: date } } } }
rules:
  - { id: recent, severity: error, then: { a.b.day: { within: P2Y } } }
  - { id: past, severity: error, then: { at: { notAfter: now } } }
`),
  );

/** Shared types, each of which uses the next twice. The last has a restricted field. */
function planChain(length: number) {
  const types = Array.from(
    { length },
    (_, index) =>
      `  T${index}: { type: object, fields: { left: { type: T${index + 1} }, right: { type: T${index + 1} }, secret: { type: string, sensitivity: restricted } } }\n`,
  );
  return planSpec(
    specFrom(`${HEAD}types:
${types.join("")}  T${length}: { type: object, fields: { secret: { type: string, sensitivity: restricted } } }
fields:
  tree: { type: T0, sensitivity: public }
`),
  );
}

test("every file is marked as generated, and is known as ours", () => {
  for (const { path, content } of emitValidators(dated(), contextFor()))
    expect([hasHeader(path, content), content.split("\n")[1]]).toEqual([true, "// @generated"]);
});

test("a validator names its units and the steps of its paths, and leaves presentations to another module", () => {
  const files = new Map(emitValidators(dated(), contextFor()).map(({ path, content }) => [path, content]));
  const code = files.get("sample-v1/validate.ts");
  expect(code).toContain('const aB = asObject(a)["b"];');
  expect(code).toContain('toDay(parseDate(asObject(aB)["day"])) < toDay(addYears(run.now, -2))');
  expect(code).not.toContain("weighRule(");
  expect(files.get("sample-v1/withheld.ts")).toContain("weighRule(");
});

test("the allowance for other clocks is the plan's", async () => {
  const json = JSON.stringify(serialisePlan(dated()));
  const lenient = linkPlan(JSON.parse(json.replaceAll('"seconds":300', '"seconds":7200')));
  const input = { at: new Date(now.getTime() + 3_600_000).toISOString() };
  const verdicts = [];
  for (const plan of [dated(), lenient])
    verdicts.push((await loadGenerated(plan)).credentials[0].validate(input, { now }).valid);
  expect(verdicts).toEqual([false, true]);
});

test("a finding is one of the plan's messages, filled in, and braces in a key stay as they are", () => {
  const plan = dated();
  const [{ message }] = compileDefinitions(plan)[0].validate({ "{advice}": 1 }).errors;
  expect(plan.messages).toMatchObject({
    unknownField: "{place} is not a known field. {advice}",
    removeIt: "Remove it.",
  });
  expect(message).toBe('["{advice}"] is not a known field. Remove it.');
});

test("a shared type is summarised and asked for once, however many paths lead to it", async () => {
  const plan = planChain(20);
  const printed = emitValidators(plan, contextFor()).filter(({ path }) => !path.startsWith("runtime/"));
  expect(printed.reduce((sum, { content }) => sum + content.length, 0)).toBeLessThan(110_000);
  const { credentials, forms } = await loadGenerated(plan);
  for (const [{ fields }] of [credentials, compileDefinitions(plan)]) {
    const [left, right] = fields[0].parts;
    expect(left.parts).toHaveLength(3);
    expect(left.parts).toBe(right.parts);
  }
  for (const { questions } of [forms[0], compileForm(plan.credentials[0]).form]) {
    const [left, right] = questions[0].input.questions;
    expect(left.input).toBe(right.input);
  }
});

test("a plan whose type contains itself is checked, hidden, summarised and asked for at every level", async () => {
  const json = serialisePlan(planChain(1));
  const views = Object.entries(json.projections).filter(([, { type }]) => type === "T0");
  for (const [id, view] of views) {
    for (const { outcome } of view.members.slice(0, 2)) outcome.projection = id;
  }
  const node = json.types[json.types.T0.type];
  for (const use of [...node.fields, ...node.checks]) if (use.type === "T1") use.type = "T0";
  const plan = linkPlan(json);
  const { credentials, forms } = await loadGenerated(plan);

  for (const [definition] of [credentials, compileDefinitions(plan)]) {
    const input = { tree: { left: { right: { left: { secret: 1 } } } } };
    expect(definition.validate(input).errors).toMatchObject([{ path: "/tree/left/right/left/secret" }]);
    expect(definition.disclose(input, "merchant")).toEqual({ tree: { left: { right: { left: {} } } } });
    expect(definition.fields[0].parts[0].parts).toBe(definition.fields[0].parts);
  }
  const { input } = forms[0].questions[0];
  expect(input.questions[0].input).toBe(input);
});
