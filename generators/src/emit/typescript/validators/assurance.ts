import type { Rule } from "../../../model/conditions.js";
import type { Credential } from "../../../model/spec.js";
import type { AssuranceCheck, Vocabulary } from "../../../model/terms.js";
import { literal } from "../../syntax.js";
import { type Reader, valueCode } from "./conditions.js";
import { pointerOf, ruleConstant, ruleHeading } from "./rules.js";
import type { RuntimeName } from "./runtime.js";
import { around, call, GAP, list, record, type Statement, statement } from "./statements.js";

const CHECKS: Record<AssuranceCheck, RuntimeName> = {
  belowMinimum: "checkMinimums",
  selfAttested: "checkSelfAttested",
  unknownField: "checkEntryNames",
};

/**
 * The code of a credential's assurance checks. Spelt out as conditions they would look up an entry for every
 * field, so they walk the few entries that there are against a table.
 */
export function assuranceStatements(
  { type, assurance }: Credential,
  vocabulary: Vocabulary,
  reader: Reader,
): Statement[] {
  const checks = type.rules.flatMap((rule): [Rule, AssuranceCheck][] =>
    rule.assuranceCheck ? [[rule, rule.assuranceCheck]] : [],
  );
  if (!assurance || checks.length === 0) return [];
  const { module } = reader;
  const levels = vocabulary.assuranceLevels.map(({ name }) => name);
  const namesWhere = (test: (field: (typeof type.fields)[number]) => boolean) =>
    list(type.fields.filter(test).map(({ name }) => literal(name)));
  const minimums = levels
    .slice(1)
    .reverse()
    .map((level) => ({ level, names: namesWhere((field) => field.assurance?.minimum === level) }))
    .filter(({ names }) => names.parts.length > 0);

  const table = module.constant(
    "ASSURANCE",
    module.runtimeType("assurance", "Assurance"),
    record([
      around("levels: ", list(levels.map(literal))),
      around("overallAt: ", list(assurance.overall.map((path) => literal(pointerOf(path))))),
      `entriesAt: ${literal(pointerOf(assurance.entries))}`,
      `level: ${literal(assurance.level)}`,
      around("minimums: ", list(minimums.map(({ level, names }) => list([literal(level), names])))),
      around(
        "neverSelfAttested: ",
        call(
          "new Set",
          namesWhere((field) => field.assurance?.selfAttested === "never"),
        ),
      ),
      around(
        "fields: ",
        call(
          "new Set",
          namesWhere(() => true),
        ),
      ),
    ]),
  );
  const overall = list(assurance.overall.map((path) => valueCode(path, reader)));
  const assured = call(
    module.runtime("readAssurance"),
    "value",
    overall,
    valueCode(assurance.entries, reader),
    table.name,
  );
  return [
    GAP,
    statement(around("const assured = ", assured)),
    ...checks.flatMap(([rule, check]) => {
      const message = rule.message === undefined ? [] : [literal(rule.message)];
      const code = call(
        module.runtime(CHECKS[check]),
        "run",
        ruleConstant(rule, module),
        "assured",
        table.name,
        ...message,
      );
      return [...ruleHeading(rule), statement(code)];
    }),
  ];
}
