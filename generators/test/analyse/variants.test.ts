import { fileURLToPath } from "node:url";
import { pointerStep } from "@beltic/core/runtime";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { emitConformance } from "../../src/emit/conformance/index.js";
import { emitSchemas } from "../../src/emit/schemas/index.js";
import { compileDefinitions, linkPlan, listRules, planSpec, serialisePlan } from "../../src/plan/index.js";
import { listDifferences } from "../../src/project/conformance/answers.js";
import { listTrials } from "../../src/project/conformance/trials.js";
import { loadSpec } from "../../src/project/folder.js";
import { contextFor, planFrom } from "../compile.js";
import { loadGenerated } from "../validators/generated.js";

const loadFolder = async (folder) =>
  planSpec((await loadSpec(fileURLToPath(new URL(folder, import.meta.url)))).spec);

/** The trials of a plan, as the runner reads them from its files. */
const readTrials = (plan) =>
  emitConformance(plan, contextFor())
    .flatMap(({ content }) => listTrials(JSON.parse(content)))
    .map((trial) => ({ ...trial, line: trial.writeRequest() }))
    .map((trial) => ({ ...trial, request: JSON.parse(trial.line) }));

function answer(definitions, { action, type, credential, now, profile, production, strict }) {
  const { validate, disclose } = definitions.find(({ id }) => id === type);
  const options = { now: new Date(now), production, strict };
  return action === "disclose"
    ? { view: disclose(credential, profile, options) }
    : validate(credential, options);
}

const CLOCKED = `name: Pass
version: 1.0.0
fields:
  issued: { type: date-time, sensitivity: public }
rules:
  - { id: issued-already, severity: error, then: { issued: { notAfter: now } } }`;

const harbour = await loadFolder("../fixtures/harbour");
const yard = await loadFolder("../fixtures/yard");
const plans = [harbour, yard];
const trials = plans.flatMap(readTrials);
const isWrong = (port) => (trial) => listDifferences(port(trial), trial.expected).length > 0;

test("the generated validators give the expected answer to every case of the fixtures", async () => {
  const credentials = (await Promise.all(plans.map(loadGenerated))).flatMap((each) => each.credentials);
  expect(trials.length).toBeGreaterThan(500);
  expect(trials.filter(isWrong(({ request }) => answer(credentials, request)))).toEqual([]);
});

/** JSON Schema has no keyword for a depth, nor for items that are unique in one field. */
const isBeyondSchemas = ({ code, path }) =>
  code === "too-deep" || (code === "unique" && !/\/\d+$/.test(path));

describe.each([
  ["the harbour", harbour],
  ["the yard", yard],
  ["Beltic's spec", await loadFolder("../../../spec")],
])("on the cases of %s, Ajv", (_, plan) => {
  const all = plans.includes(plan) ? trials : readTrials(plan);
  const schemas = emitSchemas(plan, contextFor());

  test.each(plan.credentials.map((credential) => [credential.id, credential]))(
    "agrees wherever the schema of %s can judge",
    (id, credential) => {
      const schema = JSON.parse(schemas.find(({ path }) => path === `${id}.schema.json`).content);
      const options = {
        keywords: ["x-beltic"],
        allErrors: true,
        strictTuples: false,
        multipleOfPrecision: 6,
        validateSchema: false,
      };
      const accepts = formats.default(new Ajv2020({ ...options, code: { optimize: false } })).compile(schema);
      const omitted = new Set(schema["x-beltic"].omitted?.map(({ rule }) => rule));
      const rules = new Set(listRules(credential.type).map(({ rule }) => rule.id));
      const judged = all.filter(
        ({ type, about, request: { action, production, strict }, expected }) =>
          type === id &&
          action === "validate" &&
          !production &&
          !strict &&
          !expected.errors.some(isBeyondSchemas) &&
          // Ajv divides in binary, and so can only say whether a number is close to a multiple.
          !about.endsWith("very nearly a multiple"),
      );
      const disputed = judged.filter(({ request, expected: { errors } }) => {
        if (accepts(request.credential)) return errors.some(({ code }) => !omitted.has(code));
        // A broken rule could hide a wrong expectation behind the right verdict, so the places are compared too.
        const places = accepts.errors.map(({ instancePath, params }) => {
          const key = params.missingProperty ?? params.additionalProperty ?? params.propertyName;
          return key === undefined ? instancePath : instancePath + pointerStep(key);
        });
        const isFound = ({ code, path }) =>
          rules.has(code) ||
          // The schema demands a key such as `constructor` with `not`, which names no place.
          (code === "required" && path.slice(1) in {}) ||
          places.some((place) => place === path || (code === "unique" && path.startsWith(`${place}/`)));
        return errors.length === 0 || !errors.every(isFound);
      });
      expect(judged.length).toBeGreaterThan(10);
      expect(disputed.map(({ about }) => about)).toEqual([]);
    },
    30_000,
  );
});

const serialised = JSON.stringify(plans.map(serialisePlan));

/** A port of the fixtures' plans, after `edit` has seen each object in them, the inner ones first. */
function portWith(edit) {
  const visit = (part) => {
    if (typeof part !== "object" || part === null) return;
    Object.values(part).forEach(visit);
    if (!Array.isArray(part)) edit(part);
  };
  const edited = JSON.parse(serialised);
  visit(edited);
  const definitions = edited.flatMap((plan) => compileDefinitions(linkPlan(plan)));
  return ({ request }) => answer(definitions, request);
}

/** Whether the cases catch a port. One that throws is caught, but shows nothing about them, so it fails the test. */
const catches = (port) => trials.some(isWrong(port));

describe("a port", () => {
  const checks = plans
    .flatMap((plan) => Object.values(serialisePlan(plan).types))
    .flatMap(({ checks = [] }) => checks);
  const kinds = [...new Set(checks.map(({ check }) => check))].filter((kind) => kind !== "withheld");

  test("with no mistake passes", () => {
    expect(catches(portWith(() => {}))).toBe(false);
  });

  // The later checks of a list or an object need its gate, whose parts are tried below.
  test.each(kinds.filter((kind) => kind !== "object" && kind !== "list"))(
    "fails without its %s checks",
    (kind) => {
      const port = portWith((part) => {
        if (Array.isArray(part.checks)) part.checks = part.checks.filter(({ check }) => check !== kind);
      });
      expect(catches(port)).toBe(true);
    },
  );

  const limits = checks.flatMap((check) =>
    Object.keys(check).flatMap((key) =>
      /^(min|max|limit)/.test(key) && check[key] > 0 ? `${check.check} ${key}` : [],
    ),
  );
  test.each([...new Set(limits)].flatMap((limit) => [-1, 1].map((by) => [limit, by])))(
    "fails with each %s off by %i",
    (limit, by) => {
      const [kind, key] = limit.split(" ");
      const port = portWith((part) => {
        if (part.check === kind && key in part) part[key] += by;
      });
      expect(catches(port)).toBe(true);
    },
  );

  const inPatterns = (from, to) => (part) =>
    typeof part.pattern === "string" && Object.assign(part, { pattern: part.pattern.replaceAll(from, to) });
  const inFormat = (name, from, to) => (part) => part.name === name && inPatterns(from, to)(part);
  const where = (key, value, changes) => (part) => part[key] === value && Object.assign(part, changes);
  const without = (key) => (part) => delete part[key];

  test.each([
    ["lets $ match before a line end", inPatterns(/\$$/g, () => "\\n?$")],
    ["lets ^ match after a line end", inPatterns(/^\^/g, "(?:^|\\n)")],
    ["takes other scripts' digits", inPatterns("[0-9]", "\\p{Nd}")],
    ["has no year 0 in dates", inFormat("date", /^\^/g, "^(?!0000)")],
    ["has no year 0 in times", inFormat("date-time", /^\^/g, "^(?!0000)")],
    ["has no leap second", inFormat("date-time", "23:59:60", "23:59:59")],
    ["takes a leap second in any minute", inFormat("date-time", "23:59:60", "..:..:60")],
    ["stops at microseconds", inFormat("date-time", "{1,9}", "{1,6}")],
    ["takes any number of decimals", inFormat("date-time", "{1,9}", "+")],
    ["has a leap day in every century", inFormat("date", "(?:[02468][048]|[13579][26])00", "..00")],
    ["takes a fraction for a whole number", where("check", "number", { integer: false })],
    ["allows unknown keys", where("check", "object", { keys: undefined })],
    ["allows every field to be missing", where("check", "field", { mayBe: ["missing", "null"] })],
    [
      "takes null for missing",
      (part) => part.mayBe?.length === 1 && part.mayBe.splice(0, 1, "missing", "null"),
    ],
    ["refuses null items", without("skipNull")],
    [
      "tries only a union's first alternative",
      (part) => part.check === "union" && part.alternatives.splice(1),
    ],
    ["lets rules speak of malformed values", (part) => part.brokenIf && part.reads.splice(0)],
    ["compares days as instants", where("unit", "day", { unit: "instant" })],
    ["leaves a time's edge out", where("relation", "notBefore", { relation: "after" })],
    ["leaves a bound's edge out", (part) => part.bound === "atLeast" && part.limit > 0 && part.limit++],
    ["takes oneOf for anyOf", where("check", "oneOf", { check: "union" })],
    ["checks a key's value against the wrong type", without("exceptPatterns")],
    ["shows a credential that is too deep", without("maxDepth")],
    [
      "counts an age in days",
      (part) => part.months === 300 && Object.assign(part, { months: 0, days: 25 * 365 }),
    ],
    ["shows whole dates", where("kind", "yearMonth", { kind: "scalar" })],
    ["shows an object where a scalar belongs", where("kind", "scalar", { kind: "any" })],
    ["makes no exceptions in views", without("exception")],
    ["hides the other keys of open objects", without("otherKeys")],
    ["shows every assurance entry", without("assuredFields")],
    ["knows only the first window of recency", (part) => part.windows?.splice(1)],
  ])("fails if it %s", (_, edit) => {
    expect(catches(portWith(edit))).toBe(true);
  });

  const definitions = plans.flatMap(compileDefinitions);
  const inValues = (change) => (line) =>
    JSON.parse(line, (key, value) => (["production", "strict"].includes(key) ? value : change(value)));
  const inText = (from, to) => (line) => JSON.parse(line.replace(from, to));
  const passing = (options) => (line) => ({ ...JSON.parse(line), ...options });

  test.each([
    ["takes true for a number", inText('"crew":true', '"crew":1')],
    ["takes 1 for true", inText('"default":1', '"default":true')],
    ["takes 1.0 for a fraction", inText(/("crew":\d+)\.0\b/, "$1.5")],
    ["counts UTF-16 units", inValues((value) => value?.replaceAll?.("\u{1d11e}", "aa") ?? value)],
    ["counts bytes", inValues((value) => value?.replaceAll?.("\u0301", "aa") ?? value)],
    ["divides in binary", inText(/(?<="price":)[\d.]+/, (price) => ((price / 0.01) % 1 ? "0.001" : price))],
    ["trims text", inValues((value) => value?.trim?.() ?? value)],
    ["drops nulls", inValues((value) => value ?? undefined)],
    ["ignores production", passing({ production: false })],
    ["ignores strict", passing({ strict: false })],
  ])("fails if it %s", (_, read) => {
    expect(catches(({ line }) => answer(definitions, read(line)))).toBe(true);
  });

  test.each(["11:55:00", "11:59:59", "12:00:01"])("fails if it takes noon for %s", (time) => {
    const plan = planFrom(CLOCKED);
    const port = ({ request }) =>
      answer(compileDefinitions(plan), { ...request, now: `2030-06-15T${time}Z` });
    expect(readTrials(plan).some(isWrong(port))).toBe(true);
  });

  test.each([
    ["P1M", "2031-01-31", "2031-02-28", "2031-03-01"],
    ["P1Y", "2032-02-29", "2033-02-28", "2033-03-01"],
  ])("must end %s after %s on %s", (span, start, last, next) => {
    const plan = planFrom(`name: Lease
version: 1.0.0
fields:
  start: { type: date, sensitivity: public }
  end: { type: date, sensitivity: public }
rules:
  - { id: short, severity: error, then: { end: { notAfter: start + ${span} } } }`);
    const verdicts = readTrials(plan)
      .filter(({ request }) => request.credential?.start === start)
      .map(({ request, expected }) => [request.credential.end, expected.valid]);
    expect(verdicts).toEqual([
      [last, true],
      [next, false],
    ]);
  });

  test("fails if it does not escape its pointers", () => {
    const port = ({ request }) =>
      JSON.parse(JSON.stringify(answer(definitions, request)).replaceAll("~1", "/"));
    expect(catches(port)).toBe(true);
  });
});

test("types that use each other many times over give a file of bounded size", () => {
  const types = Array.from(
    { length: 40 },
    (_, n) => `  T${n}: { type: object, fields: { a: { type: T${n + 1} }, b: { type: T${n + 1} } } }\n`,
  );
  const plan = planFrom(`name: Sample
version: 1.0.0
fields:
  root: { type: T0, sensitivity: public }
  essay: { type: string, maxLength: 1000000000, sensitivity: public }
types:
${types.join("")}  T40: { type: boolean }`);
  expect(emitConformance(plan, contextFor())[0].content.length).toBeLessThan(2_000_000);
});
