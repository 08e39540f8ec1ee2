import fc from "fast-check";
import { expect, it } from "vitest";
import { built } from "../../../test/agreement/random.js";
import { compileStandard, imported } from "./importing.js";
import { randomObject, randomSchema } from "./random-schema.js";

const SEED = 20310304;
const RUNS = 200;

it("accepts all that a random schema does, and nothing more unless it lists a loss", async () => {
  const values = fc.sample(
    built((dice) => randomObject(dice, 2)),
    { seed: SEED, numRuns: 300 },
  );
  const tally = { exact: 0, loose: 0, accepted: 0 };
  for (const schema of fc.sample(built(randomSchema), { seed: SEED, numRuns: RUNS })) {
    const theirs = await compileStandard(schema);
    const result = await imported(schema).catch((error) => {
      if (!/describes no object/.test(error.message))
        throw new Error(JSON.stringify(schema), { cause: error });
    });
    const { ours = () => false, lost = [], yaml = "" } = result ?? {};
    const accepted = new Set(values.filter(theirs));
    const isWrong = (value) => (accepted.has(value) ? !ours(value) : lost.length === 0 && ours(value));
    expect(values.find(isWrong), `${JSON.stringify(schema)}\n${yaml}`).toBeUndefined();
    tally[lost.length === 0 ? "exact" : "loose"]++;
    tally.accepted += accepted.size;
  }
  expect(Math.min(tally.exact, tally.loose)).toBeGreaterThan(RUNS / 4);
  expect(tally.accepted).toBeGreaterThan(RUNS * 15);
}, 120_000);
