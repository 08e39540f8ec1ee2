import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isObject } from "@beltic/core/runtime";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { readConformanceFiles } from "../../generators/src/project/conformance/file.js";
import { listTrials } from "../../generators/src/project/conformance/trials.js";
import { PYTHON } from "../../scripts/python.js";
import { mutated } from "../agreement/mutations.js";
import { built, type Dice } from "../agreement/random.js";
import { sample } from "../agreement/values.js";
import { provoke, writeJson } from "./differences.js";
import { packageFor, python, root, run, SPECS } from "./kit.js";

const BATCH = 1000;
const CLOCKS = [
  "2031-03-04T10:00:00Z",
  "2031-03-04T10:00:00Z",
  "2031-03-31T23:59:59.999Z",
  "2032-02-29T00:00:00+14:00",
];
const ANSWER = join(import.meta.dirname, "answer.py");

/** Picks from the credentials of the conformance cases, since `sample` cannot make a type that contains itself. */
async function startFromCases(folder: string) {
  const trials = (await readConformanceFiles(root, folder)).flatMap(listTrials);
  return (id: string, dice: Dice) =>
    JSON.parse(dice.pick(trials.filter(({ type }) => type === id)).writeRequest()).credential;
}

describe.each([
  ["ours", 20_000, false],
  ["harbour", 20_000, false],
  ["yard", 5000, true],
  ["awkward", 2000, true],
] as const)("the Python package of %s", (name, count, isRecursive) => {
  let made: Awaited<ReturnType<typeof packageFor>>;
  beforeAll(async () => {
    made = await packageFor(name);
  });

  it("passes the conformance cases", () => {
    const beltic = join(root, "packages/cli/bin/beltic.js");
    run(process.execPath, [
      beltic,
      "conformance",
      made.cases,
      "--",
      PYTHON,
      ANSWER,
      made.folder,
      made.module,
    ]);
  });

  it(`gives TypeScript's findings, in order, and its views, for ${count} mutated credentials`, async () => {
    const { spec } = await loadSpec(join(root, SPECS[name]));
    const definitions = buildDefinitions(spec);
    const start = isRecursive ? await startFromCases(made.cases) : undefined;
    const requests = built((dice) => {
      const { id, type } = dice.pick(spec.credentials);
      const target = type.rules.length > 0 && dice.chance(0.3) ? dice.pick(type.rules) : undefined;
      let credential = start ? start(id, dice) : sample(type, dice, target);
      const changes = dice.pick([1, 1, 2, 4]);
      const plain = start ? 0 : dice.between(0, changes);
      for (let done = 0; done < changes; done++)
        credential = done < plain ? mutated(credential, type, dice) : provoke(credential, dice);
      const options = { now: dice.pick(CLOCKS), production: dice.chance(0.3), strict: dice.chance(0.2) };
      return writeJson({ action: "both", type: id, ...options, credential });
    });

    const codes = new Set<string>();
    let [compared, accepted] = [0, 0];
    for (let seed = 0; seed < count / BATCH; seed++) {
      const lines = fc.sample(requests, { seed, numRuns: BATCH });
      const answers = python([ANSWER, made.folder, made.module], { input: lines.join("\n") }).split("\n");
      for (const [index, line] of lines.entries()) {
        const { type, credential, production, strict, now: clock } = JSON.parse(line);
        const now = new Date(clock);
        const { validate, disclose, profiles } = definitions.find(({ id }) => id === type);
        const { valid, errors, warnings } = validate(credential, { now, production, strict });
        const views = profiles.map((profile) => disclose(credential, profile, { now }));
        // Python makes no view of anything but a dict.
        const expected = { valid, errors, warnings, ...(isObject(credential) && { views }) };
        const found = JSON.parse(answers[index]);
        if (!isDeepStrictEqual(found, expected)) expect(found, line).toEqual(expected);
        for (const { code } of errors) codes.add(code);
        compared++;
        accepted += Number(valid);
      }
    }
    expect(compared).toBe(count);
    expect(accepted).toBeGreaterThan(count / 100);
    expect([...codes]).toEqual(
      expect.arrayContaining(["required", "type", "enum", "format", "unique", "unknown-field"]),
    );
  });
});
