import {
  type Condition,
  describeCondition,
  describeDemand,
  type FieldPath,
  findOperand,
  holds,
  listClauses,
  listForms,
  listLeaves,
  type Rule,
  type Scalar,
  type Subject,
  settle,
  type Type,
} from "../../plan/index.js";
import { ruleAnchor } from "./anchors.js";
import { lines, MARKDOWN } from "./markdown.js";
import { fieldLink, type Outline, type Section, sectionAt } from "./outline.js";

/** A wider matrix goes on in another table. */
const MOST_COLUMNS = 6;

/** A field whose value decides which rules apply. */
interface Decider {
  readonly subject: Subject;
  readonly rules: Set<Rule>;
  isTested: boolean;
}

/** What one value asks, in Markdown, by the name of the row. */
type Demands = Map<string, string[]>;

/** Builds what `matrices.hbs` reads: for each enum or boolean in the `when` of a rule, what each of its values demands. */
export function buildMatrices({ owners }: Outline): object[] {
  return [...owners].flatMap(([object, owner]) =>
    findDeciders(object.rules).flatMap((decider) => {
      const tables = buildTables(decider, owner);
      const { path } = decider.subject;
      return tables.length > 0 ? { name: joinPath(owner, path), link: linkTo(owner, path), tables } : [];
    }),
  );
}

/** Finds the fields whose values decide which rules apply. Those that decide the most come first. */
function findDeciders(rules: readonly Rule[]): Decider[] {
  const deciders = new Map<string, Decider>();
  for (const rule of rules) {
    for (const leaf of rule.when ? listLeaves(rule.when) : []) {
      const decider = deciders.get(toKey(leaf)) ?? { subject: leaf, rules: new Set(), isTested: false };
      deciders.set(toKey(leaf), decider);
      decider.rules.add(rule);
      decider.isTested ||= leaf.kind === "value" && !findOperand(leaf.test);
    }
  }
  return [...deciders.values()]
    .filter(({ subject, isTested }) => isTested && listValues(subject.type).length > 0)
    .sort((a, b) => b.rules.size - a.rules.size);
}

function listValues(type: Type): Scalar[] {
  return listForms(type).flatMap((form): Scalar[] =>
    form.kind === "enum"
      ? form.values.map(({ value }) => value)
      : form.kind === "boolean"
        ? [true, false]
        : [],
  );
}

function buildTables(decider: Decider, owner: Section): object[] {
  const columns = new Map<string, { values: string[]; demands: Demands }>();
  for (const [value, rules] of rulesByValue(decider)) {
    const demands = gatherDemands(rules, decider.subject, value, owner);
    if (value === undefined && (demands.size === 0 || isAlwaysThere(decider.subject, owner))) continue;
    const key = JSON.stringify([...demands]);
    const column = columns.get(key) ?? { values: [], demands };
    columns.set(key, column);
    column.values.push(value === undefined ? "absent" : MARKDOWN.value(value));
  }
  const clauses = [...decider.rules].flatMap(({ demands }) => listClauses(demands));
  const rowNames = new Set(clauses.map((clause) => rowName(clause, owner)));
  const ranks = new Map([...rowNames].map((name, rank) => [name, rank]));
  const all = [...columns.values()];
  return Array.from({ length: Math.ceil(all.length / MOST_COLUMNS) }, (_, index) => {
    const shown = all.slice(index * MOST_COLUMNS, (index + 1) * MOST_COLUMNS);
    const names = [...new Set(shown.flatMap(({ demands }) => [...demands.keys()]))].sort(
      (a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0),
    );
    return {
      headings: shown.map(({ values }) => lines(...values)),
      rows: names.map((name) => ({
        name,
        cells: shown.map(({ demands }) => lines(...(demands.get(name) ?? []))),
      })),
    };
  }).filter(({ rows }) => rows.length > 0);
}

/** Gives the rules that may apply to each value, and to none. Trying every rule on every value would be quadratic. */
function rulesByValue({ subject, rules }: Decider): Map<Scalar | undefined, Rule[]> {
  const byValue = new Map([...listValues(subject.type), undefined].map((value) => [value, [] as Rule[]]));
  for (const rule of rules) {
    const [named] = (rule.when ? listClauses(rule.when) : []).flatMap((clause) =>
      clause.kind === "value" &&
      clause.test.operator === "in" &&
      !clause.negated &&
      toKey(clause) === toKey(subject)
        ? [new Set([...clause.test.values, undefined])]
        : [],
    );
    for (const value of named ?? byValue.keys()) byValue.get(value)?.push(rule);
  }
  return byValue;
}

function isAlwaysThere({ path }: Subject, owner: Section): boolean {
  return path.length === 1 && sectionAt(owner, path).variants.every(({ field }) => field.required);
}

function gatherDemands(
  rules: readonly Rule[],
  subject: Subject,
  value: Scalar | undefined,
  owner: Section,
): Demands {
  const demands: Demands = new Map();
  const key = toKey(subject);
  for (const rule of rules) {
    const rest = !rule.when || assuming(rule.when, key, value);
    if (rest === false) continue;
    const scope = rule.severity === "production" ? " in production" : "";
    const proviso = rest === true ? "" : ` if ${describeCondition(rest, MARKDOWN)}`;
    for (const clause of listClauses(rule.demands)) {
      const name = rowName(clause, owner);
      const cell = `[${describeVerdict(rule, clause)}](#${ruleAnchor(rule)})${scope}${proviso}`;
      demands.set(name, [...(demands.get(name) ?? []), cell]);
    }
  }
  return demands;
}

function rowName(clause: Condition, owner: Section): string {
  return [...new Set(listLeaves(clause).map(({ path }) => linkTo(owner, path)))].join(", ");
}

function describeVerdict(rule: Rule, clause: Condition): string {
  if (clause.kind !== "presence" || clause.orNull) return describeDemand(rule, clause, MARKDOWN);
  if (rule.severity === "warning") return clause.present ? "recommended" : "discouraged";
  return clause.present ? "**required**" : "**forbidden**";
}

/** Gives what is left of a condition once one field's value is known. */
function assuming(condition: Condition, key: string, value: Scalar | undefined): Condition | boolean {
  return settle(condition, (leaf) => {
    const isSettled = toKey(leaf) === key && !(leaf.kind === "value" && findOperand(leaf.test));
    return isSettled ? holds({ ...leaf, path: [] }, value, 0) : leaf;
  });
}

function toKey({ path }: Subject): string {
  return JSON.stringify(path);
}

function joinPath(owner: Section, path: FieldPath): string {
  return [...owner.path, ...path].join(".");
}

function linkTo(owner: Section, path: FieldPath): string {
  return fieldLink(sectionAt(owner, path), joinPath(owner, path));
}
