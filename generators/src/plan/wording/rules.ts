import { describeDuration, listed } from "../../model/phrases.js";
import type { FieldPath, Scalar, TimeRelation } from "../../model/terms.js";
import { listClauses } from "../conditions.js";
import type {
  AllOf,
  AnyOf,
  Condition,
  Presence,
  Rule,
  Test,
  TimeTest,
  ValueTest,
} from "../format/conditions.js";

/** How names and values are set in a sentence: plainly in a message, as code in Markdown. */
export interface Typesetting {
  name(text: string): string;
  value(value: Scalar): string;
}

const PLAIN: Typesetting = { name: (text) => text, value: (value) => JSON.stringify(value) };

/** "is" states a condition; the other two demand it. */
type Mood = "is" | "must" | "should";

interface Phrase {
  /** The verb's plain and third-person forms. */
  readonly verb: readonly [string, string];
  readonly rest: string;
}

const BE = ["be", "is"] as const;
const HAVE = ["have", "has"] as const;

/**
 * Words a whole rule as one sentence, whatever its `message` says.
 *
 * @example
 * ```ts
 * const lines = credential.type.rules.map((rule) => `${rule.id}: ${describeRule(rule)}`);
 * ```
 */
export function describeRule(rule: Rule, style: Typesetting = PLAIN): string {
  switch (rule.assuranceCheck) {
    case "belowMinimum":
      return "Each field that is present must have at least its minimum assurance level.";
    case "selfAttested":
      return "No assurance entry may call a field self-attested that can never be.";
    case "unknownField":
      return "Each assurance entry should name a field of the credential.";
    case undefined:
      return describeClause(rule, rule.demands, style);
  }
}

/** Words one part of a rule's demands, with the rule's condition. */
export function describeClause(rule: Rule, clause: Condition, style: Typesetting = PLAIN): string {
  const demand = describe(clause, chooseMood(rule), style);
  const scope = rule.severity === "production" ? " in production" : "";
  return rule.when ? `When ${describe(rule.when, "is", style)}, ${demand}${scope}.` : `${demand}${scope}.`;
}

/** Words one part of a rule's demands on its own. A single field is left unnamed: `must be "gold"`. */
export function describeDemand(rule: Rule, clause: Condition, style: Typesetting): string {
  return "conditions" in clause
    ? describe(clause, chooseMood(rule), style)
    : predicate(clause, chooseMood(rule), style);
}

function chooseMood({ severity }: Rule): Mood {
  return severity === "warning" ? "should" : "must";
}

/** Words a condition as a statement, such as `level is at least "silver"`. */
export function describeCondition(condition: Condition, style: Typesetting = PLAIN): string {
  return describe(condition, "is", style);
}

function describe(condition: Condition, mood: Mood, style: Typesetting): string {
  if (condition.kind === "presence" || condition.kind === "value") {
    return `${describePath(condition.path, style)} ${predicate(condition, mood, style)}`;
  }
  const parts = condition.conditions;
  const conjunction = condition.kind === "all" ? "and" : "or";
  const first = parts[0];
  if (
    first?.kind === "presence" &&
    parts.every(
      (part) => part.kind === "presence" && part.present === first.present && part.orNull === first.orNull,
    )
  ) {
    const names = parts.map((part) => describePath((part as Presence).path, style));
    const shared = predicate(first, mood, style);
    return `${listed(names, conjunction)} ${conjunction === "and" ? shared.replace(/^is/, "are") : shared}`;
  }
  const statements = listStatements(condition, mood, style);
  // A comma sets the statements apart from the lists inside them.
  const plain = mood === "is" && statements.length < 3 && !statements.some((each) => / (and|or) /.test(each));
  const lead = conjunction === "or" && !plain && statements.length > 1 ? "either " : "";
  return lead + statements.join(`${plain ? "" : ","} ${conjunction} `);
}

interface Statement {
  /** Empty for a part in brackets, which names its own subjects. */
  readonly names: string[];
  said: string;
}

/**
 * Words the parts of a condition, with nothing said twice by neighbours: "a must be present and must be 1", and
 * "a and b must not be in the future".
 */
function listStatements({ kind, conditions }: AllOf | AnyOf, mood: Mood, style: Typesetting): string[] {
  const bySubject: Statement[] = [];
  for (const part of conditions) {
    // What follows "an entry where" would seem to be about the entry too.
    if ("conditions" in part || (mood === "is" && predicate(part, mood, PLAIN).includes(" where "))) {
      bySubject.push({ names: [], said: `(${describe(part, mood, style)})` });
      continue;
    }
    const [name, said, last] = [
      describePath(part.path, style),
      predicate(part, mood, style),
      bySubject.at(-1),
    ];
    if (kind === "all" && last?.names[0] === name) last.said += ` and ${said}`;
    else bySubject.push({ names: [name], said });
  }
  const statements: Statement[] = [];
  for (const statement of bySubject) {
    const last = statements.at(-1);
    if (kind === "all" && mood !== "is" && last?.said === statement.said) last.names.push(...statement.names);
    else statements.push(statement);
  }
  return statements.map(({ names, said }) => `${listed(names, "and")} ${said}`.trimStart());
}

function describePath(path: FieldPath, style: Typesetting): string {
  return path.length === 0 ? "it" : style.name(path.join("."));
}

function predicate(leaf: Presence | ValueTest, mood: Mood, style: Typesetting): string {
  if (leaf.kind === "presence") {
    const [there, gone] = leaf.orNull ? ["given, if only as null", "left out"] : ["present", "absent"];
    return `${mood === "is" ? "is" : `${mood} be`} ${leaf.present ? there : gone}`;
  }
  const { test } = leaf;
  // "must not be after" reads better than "must be not after".
  const reversed =
    test.operator === "time" && test.relation.startsWith("not") && !isRecency(test) && !isAge(test);
  // And "must be more than" reads better than "must not be at most".
  const isStrict = test.operator === "bound" && leaf.negated;
  const negated = leaf.negated !== reversed && !isStrict;
  const { verb, rest } = phrase(test, style, isStrict);
  if (mood !== "is") return `${mood}${negated ? " not" : ""} ${verb[0]} ${rest}`;
  if (!negated) return `${verb[1]} ${rest}`;
  return verb === BE ? `is not ${rest}` : `does not ${verb[0]} ${rest}`;
}

function phrase(test: Test, style: Typesetting, isStrict: boolean): Phrase {
  const be = (rest: string): Phrase => ({ verb: BE, rest });
  switch (test.operator) {
    case "in":
      return test.rank
        ? be(`${style.value(test.rank.level)} or ${test.rank.bound === "atLeast" ? "higher" : "lower"}`)
        : be(listed(test.values.map(style.value), "or"));
    case "bound": {
      const limit =
        typeof test.limit === "number" ? style.value(test.limit) : describePath(test.limit.path, style);
      if (isStrict) return be(`${test.bound === "atLeast" ? "less" : "more"} than ${limit}`);
      return be(`${test.bound === "atLeast" ? "at least" : "at most"} ${limit}`);
    }
    case "multipleOf":
      return be(`a multiple of ${style.value(test.divisor)}`);
    case "format":
      return be(test.format.form);
    case "matches":
      return { verb: ["match", "matches"], rest: style.name(test.pattern) };
    case "empty":
      return be("empty");
    case "contains":
    case "every":
      return itemPhrase(test.operator, test.condition, style);
    case "keys":
      return { verb: HAVE, rest: `no key but ${listed(test.keys.map(style.name), "and")}` };
    case "sameAs":
      return be(`the same as ${describePath(test.other.path, style)}`);
    case "prefixedBy":
      return { verb: ["start", "starts"], rest: `with the value of ${describePath(test.other.path, style)}` };
    case "time":
      return be(timePhrase(test, style));
  }
}

function itemPhrase(operator: "contains" | "every", condition: Condition, style: Typesetting): Phrase {
  const [only, ...others] = listClauses(condition);
  if (only?.kind === "value" && others.length === 0 && only.path.length === 0 && !only.negated) {
    if (only.test.operator === "in" && !only.test.rank) {
      const values = listed(only.test.values.map(style.value), "or");
      return { verb: ["contain", "contains"], rest: operator === "every" ? `only ${values}` : values };
    }
  }
  const entries = operator === "every" ? "only entries" : "an entry";
  return { verb: HAVE, rest: `${entries} where ${describe(condition, "is", style)}` };
}

const DIRECTIONS: Record<TimeRelation, "before" | "after"> = {
  before: "before",
  notBefore: "before",
  after: "after",
  notAfter: "after",
};

/** Whether a test says that its value is no older than a duration, which the language writes as `within`. */
export function isRecency(test: TimeTest): test is TimeTest & Required<Pick<TimeTest, "shift">> {
  return test.anchor === "now" && test.relation === "notBefore" && test.shift?.direction === "earlier";
}

/** Whether a test says that its value is at least a duration old. */
function isAge({ anchor, relation, shift }: TimeTest): boolean {
  return anchor === "now" && relation === "notAfter" && shift?.direction === "earlier";
}

function timePhrase(test: TimeTest, style: Typesetting): string {
  const { relation, anchor, shift } = test;
  if (isRecency(test)) return `within the last ${describeDuration(test.shift).replace(/^1 (\w+)$/, "$1")}`;
  if (shift && isAge(test)) return `at least ${describeDuration(shift)} ago`;
  const direction = DIRECTIONS[relation];
  const point = anchor === "now" ? "now" : describePath(anchor.path, style);
  if (shift?.direction === "earlier")
    return `${direction === "before" ? "more" : "less"} than ${describeDuration(shift)} ${anchor === "now" ? "ago" : `before ${point}`}`;
  if (shift)
    return `${direction === "after" ? "more" : "less"} than ${describeDuration(shift)} after ${point}`;
  if (anchor === "now") return direction === "after" ? "in the future" : "in the past";
  return `${direction} ${point}`;
}
