import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { credentials } from "@beltic/verify/validate";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const files = readdirSync(new URL("../../packages/schemas/generated", import.meta.url))
  .filter((name) => name.endsWith(".conformance.json"))
  .map((name) => require(`@beltic/schemas/${name}`));

test("every credential ships a conformance file", () => {
  expect(files.map(({ credential }) => credential).sort()).toEqual(credentials.map(({ id }) => id).sort());
});

describe.each(files)("the conformance file of $credential", ({ credential: id, cases, missing }) => {
  const { validate } = credentials.find((definition) => definition.id === id);
  const located = (findings) => findings.map(({ code, path, ref }) => ({ code, path, ref }));

  test("lacks no case", () => {
    expect(missing).toEqual([]);
    expect(cases.length).toBeGreaterThan(0);
  });

  test.each(cases)(
    "gives the expected findings where $rule $outcome",
    ({ rule, outcome, now, expected, credential }) => {
      const { valid, errors, warnings } = validate(credential, { now: new Date(now) });
      expect({ valid, errors: located(errors), warnings: located(warnings) }).toEqual(expected);
      expect([...errors, ...warnings].some(({ code }) => code === rule)).toBe(outcome === "fails");
    },
  );
});
