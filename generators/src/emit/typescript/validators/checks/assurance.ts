import { type AssuranceCheck, type AssuranceChecks, toPointer } from "../../../../plan/index.js";
import { literal } from "../../../syntax.js";
import type { RuntimeName } from "../code/runtime.js";
import { around, call, GAP, list, record, type Statement, statement } from "../code/statements.js";
import type { Reader } from "../conditions.js";
import { spellSet } from "./gates.js";
import { declareRule, spellHeading } from "./rules.js";

const CHECKS: Record<AssuranceCheck, RuntimeName> = {
  belowMinimum: "checkMinimums",
  selfAttested: "checkSelfAttested",
  unknownField: "checkEntryNames",
};

/** Spells a credential's assurance checks, and declares the table that they walk its entries against. */
export function spellAssurance(checks: AssuranceChecks, { module, locals }: Reader): Statement[] {
  const { levels, overall, entries, minimums, nested } = checks;
  const table = module.constant(
    "ASSURANCE",
    module.runtimeType("assurance", "Assurance"),
    record([
      around("levels: ", list(levels.map(literal))),
      around("overallAt: ", list(overall.map((path) => literal(toPointer(path))))),
      `entriesAt: ${literal(toPointer(entries))}`,
      `level: ${literal(checks.level)}`,
      around(
        "minimums: ",
        list(minimums.map(({ level, fields }) => list([literal(level), list(fields.map(literal))]))),
      ),
      around("neverSelfAttested: ", spellSet(checks.neverSelfAttested)),
      around("fields: ", spellSet(checks.fields)),
      ...(nested ? [around("nested: ", list(nested.map((path) => list(path.map(literal)))))] : []),
    ]),
  ).name;
  const stated = list(overall.map((path) => locals.read(path)));
  const assured = call(module.runtime("readAssurance"), "value", stated, locals.read(entries), table);
  return [
    GAP,
    statement(around("const assured = ", assured)),
    ...checks.rules.flatMap((rule) => {
      const message = rule.message === undefined ? [] : [literal(rule.message)];
      const check = module.runtime(
        nested && rule.test === "belowMinimum" ? "checkNestedMinimums" : CHECKS[rule.test],
      );
      return [
        ...spellHeading(rule),
        statement(call(check, "run", declareRule(rule, module), "assured", table, ...message)),
      ];
    }),
  ];
}
