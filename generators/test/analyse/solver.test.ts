import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, it } from "vitest";
import { findCases } from "../../src/analyse/conformance.js";
import { Finder } from "../../src/analyse/finder.js";
import { searchText } from "../../src/analyse/solver/text-search.js";
import { loadSpec } from "../../src/index.js";
import { compileDefinitions, negate, planSpec } from "../../src/plan/index.js";
import { NOW, planTrimmed, randomSpec } from "./random-spec.js";

it("never calls impossible what some credential does, and seldom gives up", () => {
  const counts = { found: 0, impossible: 0, undecided: 0 };
  fc.assert(
    fc.property(randomSpec, (written) => {
      const { plans, listCredentials } = planTrimmed(written);
      const finder = new Finder(plans[0].credentials[0], NOW);
      const impossible = new Set();
      for (const rule of [undefined, ...finder.rules.keys()]) {
        const conditions = rule ? [rule.when ?? [], negate(rule.demands)].flat() : [];
        const { kind } = finder.find(
          { steps: [], goal: { kind: "all", conditions } },
          (each) => each !== rule,
        );
        counts[kind]++;
        if (kind === "impossible") impossible.add(rule?.id ?? "");
      }
      if (impossible.size === 0) return;
      const [{ validate }] = compileDefinitions(plans[0]);
      const listBroken = (each) => [...new Set(validate(each, { now: NOW }).errors.map(({ code }) => code))];
      expect(listCredentials().find((each) => impossible.has(listBroken(each).join()))).toBeUndefined();
    }),
    { seed: 5, numRuns: 180 },
  );
  expect(counts.impossible).toBeGreaterThan(30);
  expect(counts.undecided).toBeLessThan(counts.found / 50);
});

it.each([
  ["^[a-c]{3}-\\d+$", "^a", 6, "baa-11"],
  ["^(cat|dog)s?$", "^(cat|dog)$", 0, "cats"],
  ["^\\d{2}$", "^\\d+$", 0, undefined],
  ["^(ab)+$", "c", 3, "abab"],
])("finds text that matches %s and not %s", (wanted, unwanted, minLength, value) => {
  const patterns = [
    { pattern: wanted, wanted: true },
    { pattern: unwanted, wanted: false },
  ];
  expect(searchText({ patterns, minLength, maxLength: Infinity })).toEqual(
    value ? { kind: "found", value } : { kind: "impossible" },
  );
});

it("gives up, and does not claim a proof, where a pattern is beyond its machines", () => {
  const patterns = [
    { pattern: "^a$", wanted: true },
    { pattern: "^(?!a)", wanted: false },
  ];
  expect(searchText({ patterns, minLength: 0, maxLength: 9 }).kind).toBe("undecided");
});

it.each(["../../../spec", "../fixtures/harbour"])(
  "gives every rule of %s a case that passes and one that fails",
  async (folder) => {
    const { spec } = await loadSpec(fileURLToPath(new URL(folder, import.meta.url)));
    const summaries = planSpec(spec)
      .credentials.flatMap(findCases)
      .map(({ rule, passing, failing }) => {
        const codes = (example) =>
          example && [
            ...new Set([...example.result.errors, ...example.result.warnings].map(({ code }) => code)),
          ];
        return { id: rule.id, passing: codes(passing), failing: codes(failing) };
      });
    // A self-attested tier is below its minimum too, so that one rule cannot fail alone.
    const along = { "verified-tier-is-not-self-attested": ["assurance-meets-minimum"] };
    expect(summaries).toEqual(
      summaries.map(({ id }) => ({ id, passing: [], failing: [id, ...(along[id] ?? [])] })),
    );
  },
);
