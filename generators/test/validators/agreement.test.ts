import { fileURLToPath } from "node:url";
import { pointerStep } from "@beltic/core/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mutated } from "../../../test/agreement/mutations.js";
import { built } from "../../../test/agreement/random.js";
import { sample } from "../../../test/agreement/values.js";
import { buildDefinitions } from "../../src/emit/typescript/in-memory.js";
import { buildForms, planSpec } from "../../src/plan/index.js";
import { loadSpec } from "../../src/project/folder.js";
import { loadGenerated } from "./generated.js";
import { NOW as now } from "./sample.js";

async function loadSubjects(folder: string) {
  const { spec } = await loadSpec(fileURLToPath(new URL(folder, import.meta.url)));
  const [generated, definitions, forms] = [
    await loadGenerated(planSpec(spec)),
    buildDefinitions(spec),
    buildForms(spec),
  ];
  return spec.credentials.map(({ id, type }, index) => ({
    id,
    type,
    printed: { definition: generated.credentials[index], form: generated.forms[index] },
    inMemory: { definition: definitions[index], form: forms[index] },
  }));
}

/** A copy without some keys and items. `gaps` gains the place of each list and object that lost one. */
function withhold(value, dice, gaps: string[], pointer = "") {
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(() => dice.chance(0.85));
  if (kept.length < Object.keys(value).length) gaps.push(pointer);
  const keys = kept.map(([key], index) => (Array.isArray(value) ? index : key));
  const parts = kept.map(([, part], index) => withhold(part, dice, gaps, pointer + pointerStep(keys[index])));
  return Array.isArray(value) ? parts : Object.fromEntries(keys.map((key, index) => [key, parts[index]]));
}

describe.each([...(await loadSubjects("../../../spec")), ...(await loadSubjects("../fixtures/harbour"))])(
  "the generated code for $id and its plan in memory",
  ({ type, printed, inMemory }) => {
    test("hold the same data", () => {
      const write = (side) =>
        JSON.stringify(side, (_, value) => (typeof value === "function" ? "function" : value), 1);
      expect(write(printed)).toBe(write(inMemory));
    });

    test("give the same findings, undecided rules, views and needs", () => {
      const cases = built((dice) => {
        const whole = sample(type, dice, dice.chance(0.5) ? dice.pick(type.rules) : undefined);
        const input = dice.chance(0.6) ? mutated(whole, type, dice) : whole;
        const gaps: string[] = [];
        return { input, shown: withhold(input, dice, gaps), gaps, production: dice.chance(0.5) };
      });
      const codes = new Set();
      const agree = fc.property(cases, ({ input, shown, gaps, production }) => {
        const observe = ({ definition, form }) => ({
          whole: { ...definition.validate(input, { now, production }), value: undefined },
          shown: { ...definition.validateShown(shown, { now, production }, { gaps }), value: undefined },
          views: definition.profiles.map((profile) =>
            JSON.stringify(definition.disclose(input, profile, { now })),
          ),
          needs: form.questions.map(({ need }) => need?.(Object(input), now.getTime())),
        });
        const expected = observe(inMemory);
        expect(observe(printed)).toEqual(expected);
        for (const { code } of expected.whole.errors) codes.add(code);
      });
      fc.assert(agree, { seed: 20310304, numRuns: 80, endOnFailure: true });
      expect(codes.size).toBeGreaterThan(4);
    });
  },
);
