import type { AssuranceChecks, RuleCheck, RuleHeading } from "../../plan/index.js";
import type { Conditions } from "./conditions.js";
import type { Module } from "./module.js";
import { block, call, comment, literal, literals, sentence, tuple } from "./syntax.js";

const ASSURANCE_TESTS = {
  belowMinimum: "check_minimums",
  selfAttested: "check_self_attested",
  unknownField: "check_entry_names",
} as const;

/** Spells a rule on the object `data`. */
export function spellRule(rule: RuleCheck, conditions: Conditions, module: Module): string[] {
  const heading = declareRule(rule, module);
  const isSingle = rule.clauses.length === 1;
  const when = rule.when && !isSingle ? conditions.spell(rule.when) : undefined;
  const clauses = rule.clauses.flatMap(({ brokenIf, at, reads, message }) => {
    const isBroken = conditions.spellAll(rule.when && isSingle ? [rule.when, brokenIf] : [brokenIf]);
    const others = reads.length === 1 && reads[0] === at ? undefined : literals(reads);
    return block(`if ${isBroken}`, [
      call("run.report", [heading, literal(at), sentence(message)], { reads: others }),
    ]);
  });
  if (clauses.length === 0) return [];
  const explanation = rule.description ? comment(rule.description) : [];
  return ["", ...explanation, ...conditions.takeLocals(), ...(when ? block(`if ${when}`, clauses) : clauses)];
}

/** Spells a credential's assurance rules. */
export function spellAssurance(checks: AssuranceChecks, module: Module): string[] {
  if (checks.rules.length === 0) return [];
  const minimums = checks.minimums.map(({ level, fields }) => `${literal(level)}: ${literals(fields)}`);
  const table = call("rt.Assurance", [], {
    levels: literals(checks.levels),
    overall: tuple(checks.overall.map(literals)),
    entries: literals(checks.entries),
    level: literal(checks.level),
    minimums: `{${minimums.join(", ")}}`,
    never_self_attested: literals(checks.neverSelfAttested),
    fields: literals(checks.fields),
    nested: checks.nested && tuple(checks.nested.map(literals)),
  });
  const tests = checks.rules.map((rule) =>
    call(`assured.${ASSURANCE_TESTS[rule.test]}`, ["run", declareRule(rule, module)], {
      message: rule.message && sentence(rule.message),
    }),
  );
  const assurance = module.declareConstant("assurance", table);
  return [
    "",
    ...block(`if not ${assurance}.is_ample(data)`, [`assured = rt.Assured(data, ${assurance})`, ...tests]),
  ];
}

function declareRule({ id, severity, ref }: RuleHeading, module: Module): string {
  const rule = call("rt.Rule", [literal(id), literal(severity)], {
    ref: ref === undefined ? ref : literal(ref),
  });
  return module.declareConstant(id, rule);
}
