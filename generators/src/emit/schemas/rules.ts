import {
  type Condition,
  type Credential,
  describeClause,
  describeRule,
  listClauses,
  listReachable,
  listRules,
  type ObjectType,
  type Rule,
  type Severity,
  type Type,
} from "../../plan/index.js";
import { regroupMinimums } from "./assurance.js";
import { conditionSchema } from "./conditions.js";
import { isExpressible, strengthen, weaken } from "./expressible.js";
import { ANNOTATION, type Keywords } from "./keywords.js";

/** A normal schema holds the error rules; a strict one holds all. */
export type Strictness = "normal" | "strict";

/** A part of a rule that only the validator checks in full. */
interface Omission {
  readonly rule: string;
  readonly ref?: string;
  readonly severity: Severity;
  /** The object that the rule tests, unless it is the credential. */
  readonly at?: string;
  readonly clause: string;
}

/** Writes one schema for each rule of an object. Where it cannot say all of a rule, it asks for less, never more. */
export function ruleSchemas(owner: ObjectType, strictness: Strictness): Keywords[] {
  return owner.rules.flatMap((rule) => {
    if (!applies(rule, strictness)) return [];
    const when = rule.when ? conditionSchema(strengthen(rule.when), owner) : true;
    const written =
      rule.assuranceCheck === "belowMinimum" ? regroupMinimums(rule.demands, owner) : rule.demands;
    const demands = conditionSchema(weaken(written), owner);
    if (when === false || demands === true) return [];
    const { id, ref, severity, message, assuranceCheck } = rule;
    const partial = listOmittedClauses(rule).length > 0 || undefined;
    const heading = {
      description: describeRule(rule),
      [ANNOTATION]: { rule: id, ref, severity, message, assuranceCheck, partial },
    };
    if (when === true) return { ...heading, ...(demands || { not: true }) };
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema names the keyword, and it holds no function.
    return { ...heading, if: when, then: demands };
  });
}

/** Lists what a schema of this strictness would check if JSON Schema could say it. */
export function listOmissions(credential: Credential, strictness: Strictness): Omission[] {
  return listRules(credential.type)
    .filter(({ rule }) => applies(rule, strictness))
    .flatMap(({ rule, at }) =>
      listOmittedClauses(rule).map((clause) => ({
        rule: rule.id,
        ref: rule.ref,
        severity: rule.severity,
        at: at.join(".") || undefined,
        clause: describeClause(rule, clause),
      })),
    );
}

/** Says whether a type's schema accepts exactly what its validator does. Only then can matches be counted. */
export function isExact(type: Type, strictness: Strictness): boolean {
  return listReachable(type).every((part) => {
    if (part.kind === "list") return part.uniqueBy === undefined;
    const rules = part.kind === "object" ? part.rules : [];
    return rules.every((rule) => !applies(rule, strictness) || listOmittedClauses(rule).length === 0);
  });
}

function applies({ severity }: Rule, strictness: Strictness): boolean {
  return strictness === "strict" || severity === "error";
}

function listOmittedClauses({ when, demands }: Rule): readonly Condition[] {
  const clauses = listClauses(demands);
  return when && !isExpressible(when) ? clauses : clauses.filter((clause) => !isExpressible(clause));
}
