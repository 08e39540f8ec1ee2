import { kebabCase } from "../model/names.js";
import { buildFormula } from "./conditions.js";
import type { Conversion, Data, Draft } from "./draft.js";
import { type Formula, Inexpressible, listLeaves, not } from "./formula.js";
import { conditionData } from "./notation.js";
import { below, type Origin } from "./report.js";
import { isRule, isTrivial, type Schema } from "./schema.js";
import { take } from "./words.js";

export const NEVER_FAILS = "This can never fail, so it has no rule.";

/** Builds the rules that make an object pass a schema: one, or one each for `then` and `else`. */
export function rulesFor(schema: Schema, object: Draft, conversion: Conversion): Data[] {
  const { report, origins } = conversion;
  const slot = { path: [], forms: [object], mayMiss: false, mayBeNull: false };
  const formula = (part: Schema, guess = true): Formula =>
    buildFormula(part, slot, { report, guess, outer: [] });
  const { branch, at } = schema;

  const rule = (origin: Origin, premise: () => Formula, consequence: Schema): Data[] => {
    try {
      const [condition, outcome] = [premise(), formula(consequence)];
      const [when, demands] = outcome === false ? [true, not(condition)] : [condition, outcome];
      if (demands === false)
        return report.lose(origin, "No object can pass this, so it is not checked.") ?? [];
      if (when === false || demands === true) {
        if (!report.hasLossUnder(at)) report.note(origin, NEVER_FAILS);
        return [];
      }
      const data = {
        ...heading(schema, when, demands, conversion),
        when: when === true ? undefined : conditionData(when, false),
        // biome-ignore lint/suspicious/noThenProperty: the language names the key, and it holds no function.
        then: conditionData(demands, true),
      };
      origins.set(data, origin);
      return [data];
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      return report.lose(origin, `This is not checked: ${error.message}.`) ?? [];
    }
  };

  if (!branch) return rule(at, () => true, schema);
  const { when, so, otherwise } = branch;
  if (!so && !otherwise) report.note(below(at, "if"), NEVER_FAILS);
  const rest = { ...schema, branch: undefined };
  return [
    ...(so ? rule(so.at, () => formula(when, false), so) : []),
    ...(otherwise ? rule(otherwise.at, () => not(formula(when)), otherwise) : []),
    ...(isRule(schema) && !isTrivial(rest) ? rule(at, () => true, rest) : []),
  ];
}

function heading(schema: Schema, when: Formula, demands: Formula, { ruleIds }: Conversion): Data {
  const { facts = {} } = schema;
  const made = inventId(when, demands);
  const wanted = typeof facts.rule === "string" && /^\w[\w.-]*$/.test(facts.rule) ? facts.rule : made;
  let id = wanted;
  for (let count = 2; ruleIds.has(id); count++) id = `${wanted}-${count}`;
  ruleIds.add(id);

  const words = [take([schema], "title"), take([schema], "description")];
  // The description that Beltic writes for a rule only repeats its conditions.
  const description = isRule(schema) ? undefined : words.filter(Boolean).join(": ") || undefined;
  const severity = facts.severity === "warning" || facts.severity === "production" ? facts.severity : "error";
  return { id, ref: facts.ref, severity, description, message: facts.message };
}

/** Names a rule after the first field that it tests, or after the first three if any one of them will do. */
function inventId(when: Formula, demands: Formula): string {
  const listFields = (formula: Formula): string[] => [
    ...new Set(listLeaves(formula).map(({ path }) => kebabCase(path.join(" ")) || "value")),
  ];
  const isChoice = typeof demands === "object" && demands.kind === "any";
  const subject =
    listFields(demands)
      .slice(0, isChoice ? 3 : 1)
      .join("-or-") || "value";
  if (when !== true) return `${subject}-fits-${listFields(when)[0] ?? "value"}`;
  const isNeed =
    isChoice && listLeaves(demands).every(({ kind, negated }) => kind === "presence" && !negated);
  return `${subject}-is-${isNeed ? "required" : "valid"}`;
}
