import { fileURLToPath } from "node:url";
import { pointerStep } from "@beltic/core/runtime";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import fc from "fast-check";
import { expect, it } from "vitest";
import { listRules } from "../../generators/src/model/types.js";
import { built } from "../agreement/random.js";
import { sample } from "../agreement/values.js";

const options = { now: new Date("2031-03-04T10:00:00Z"), strict: true };

async function loadSubjects(folder: string) {
  const { spec } = await loadSpec(fileURLToPath(new URL(folder, import.meta.url)));
  return buildDefinitions(spec).map((definition, index) => ({
    definition,
    credential: spec.credentials[index],
  }));
}

/** A copy without some keys and items. `gaps` gains the place of each list and object that lost one. */
function withhold(value, isWithheld: () => boolean, gaps: string[], pointer = "") {
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(() => !isWithheld());
  if (kept.length < Object.keys(value).length) gaps.push(pointer);
  const inner = (part, key) => withhold(part, isWithheld, gaps, pointer + pointerStep(key));
  return Array.isArray(value)
    ? kept.map(([, item], index) => inner(item, index))
    : Object.fromEntries(kept.map(([key, part]) => [key, inner(part, key)]));
}

it.each([
  ...(await loadSubjects("../../spec")),
  ...(await loadSubjects("../../generators/test/fixtures/harbour")),
])(
  "withholding from $definition.id breaks no rule, and hides none without naming it",
  ({ definition, credential }) => {
    const rules = listRules(credential.type);
    // The levels that a withheld entry may have are for the verifier to say.
    const ids = rules.flatMap(({ id, assuranceCheck }) => (assuranceCheck === "belowMinimum" ? [] : id));
    const cases = built((dice) => {
      const whole = sample(credential.type, dice, rules.length > 0 ? dice.pick(rules) : undefined);
      const gaps: string[] = [];
      return { whole, gaps, part: withhold(whole, () => dice.chance(0.2), gaps) };
    });
    let judged = 0;
    for (const { whole, part, gaps } of fc.sample(cases, { seed: 9901, numRuns: 100 })) {
      const broken = definition.validate(whole, options).errors.map(({ code }) => code);
      if (broken.some((code) => !rules.some(({ id }) => id === code))) continue;
      const { errors, undecided } = definition.validateShown(part, options, { gaps });
      const found = errors.map(({ code }) => code);
      expect(found.filter((code) => ids.includes(code) && !broken.includes(code))).toEqual([]);
      expect(broken.filter((code) => ![...found, ...undecided].includes(code))).toEqual([]);
      judged++;
    }
    expect(judged).toBeGreaterThan(20);
  },
);
