import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { runConformance } from "@beltic/generators";
import { credentials } from "@beltic/verify/validate";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const files = readdirSync(new URL("../../packages/schemas/generated", import.meta.url))
  .filter((name) => name.endsWith(".conformance.json"))
  .map((name) => require(`@beltic/schemas/${name}`));

const PORT = `
import { createInterface } from "node:readline";
import { credentials } from "@beltic/verify/validate";

for await (const line of createInterface({ input: process.stdin })) {
  const { action, type, credential, now, production, strict, profile } = JSON.parse(line);
  const { validate, disclose } = credentials.find(({ id }) => id === type);
  const options = { now: new Date(now), production, strict };
  const answer = action === "validate" ? validate(credential, options) : { view: disclose(credential, profile, options) };
  console.log(JSON.stringify({ ...answer, value: undefined }));
}`;

test("the published validators and views pass every case and variant, through the runner", async () => {
  const { failures, total } = await runConformance({
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    cases: "../packages/schemas/generated",
    command: [process.execPath, "--input-type=module", "--eval", PORT],
  });
  expect(failures).toEqual([]);
  expect(total).toBe(
    files.flatMap(({ cases, groups }) => [...cases, ...groups.flatMap(({ variants }) => variants)]).length,
  );
}, 60_000);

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
