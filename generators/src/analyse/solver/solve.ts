import {
  ANY,
  type Condition,
  concrete,
  holds,
  listClauses,
  type ObjectType,
  type Rule,
  type Type,
} from "../../plan/index.js";
import { type Demands, searchChoices } from "./choices.js";
import { hasKeyCount } from "./keys.js";
import { solveList } from "./lists.js";
import { kept, listKeysRead } from "./literals.js";
import { findStartingValue, solveObject } from "./objects.js";
import { firstFound, found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import type { Focus, Problem, Search } from "./problem.js";
import { solveScalar } from "./scalars.js";
import { solveUnion } from "./unions.js";

/** How many candidate values one search may build. The Beltic credentials need a few hundred at most. */
const BUDGET = 5000;
/** How many parts may be open at once. A rule can call for a value that never ends. */
const DEEPEST = 150;

/** Finds a value of a type that meets the goals and keeps the chosen rules, or proves that there is none. */
export function solve(problem: Problem, keeps: (rule: Rule) => boolean, now: number): Outcome {
  let left = BUDGET + (problem.type.kind === "object" ? problem.type.fields.length * 20 : 0);
  const open: Problem[] = [];
  const search: Search = {
    now,
    keeps,
    spend: () => left-- > 0,
    solve: (part) => {
      const outer = part.type.kind === "named" ? open.filter(({ type }) => type === part.type) : [];
      if (open.length >= DEEPEST || (outer.length > 0 && !search.spend())) return UNDECIDED;
      // The smallest value of a type never holds another of that type.
      if (isBare(part) && outer.some(isBare)) return UNDECIDED;
      open.push(part);
      const outcome = solvePart(part, search);
      open.pop();
      return outcome;
    },
  };
  return search.solve(problem);
}

function isBare({ goals, hint, focus }: Problem): boolean {
  return goals.length === 0 && hint === undefined && focus === undefined;
}

const NO_DEMANDS: Demands = { doubtful: [], about: () => [] };

/** What a value of type `any` is tried as. The solver reads no checks. */
const ANYTHING: readonly Type[] = [
  { kind: "string", checks: [] },
  { kind: "number", integer: false, checks: [] },
  { kind: "boolean", checks: [] },
  { kind: "list", items: ANY, unique: false, checks: [] },
  { kind: "map", items: ANY, checks: [] },
];

function solvePart(problem: Problem, search: Search): Outcome {
  const { goals, hint, focus } = problem;
  if (focus?.steps.length === 0) {
    const { type = problem.type, goal, edit } = focus;
    const outcome = search.solve({ type, goals: goal ? [...goals, goal] : goals, hint });
    return outcome.kind === "found" && edit ? found(edit(outcome.value)) : outcome;
  }
  const type = concrete(problem.type);
  switch (type.kind) {
    case "any":
      return search.spend() ? firstFound(ANYTHING, (each) => search.solve({ type: each, goals })) : UNDECIDED;
    case "union":
      return solveUnion(type, problem, search);
    case "object":
    case "map": {
      if (!hasKeyCount(type)) return IMPOSSIBLE;
      const start = findStartingValue(type, problem, search);
      if (start.kind !== "found") return start;
      const demands = type.kind === "object" ? gatherDemands(type, start.value, focus, search) : NO_DEMANDS;
      return searchChoices(
        goals,
        demands,
        (facts) => solveObject(type, facts, start.value, focus, search),
        search,
      );
    }
    case "list":
      return searchChoices(goals, NO_DEMANDS, (facts) => solveList(type, facts, problem, search), search);
    default:
      return searchChoices(goals, NO_DEMANDS, (facts) => solveScalar(type, facts, hint, search.now), search);
  }
}

interface Clause {
  readonly rule: Rule;
  readonly condition: Condition;
}

const indexes = new WeakMap<ObjectType, { all: Clause[]; byKey: Map<string, Clause[]> }>();

function gatherDemands(
  type: ObjectType,
  start: unknown,
  focus: Focus | undefined,
  { keeps, now }: Search,
): Demands {
  const index = indexes.get(type) ?? indexRules(type.rules);
  indexes.set(type, index);
  const conditions = (clauses: readonly Clause[] = []): Condition[] =>
    clauses.filter(({ rule }) => keeps(rule)).map(({ condition }) => condition);
  const known = new Map<string, Condition[]>();
  const about = (key: string): Condition[] => {
    const relevant = known.get(key) ?? conditions(index.byKey.get(key));
    known.set(key, relevant);
    return relevant;
  };
  const [step] = focus?.steps ?? [];
  const failed = conditions(index.all).filter((condition) => !holds(condition, start, now));
  return { doubtful: [...failed, ...(step?.kind === "field" ? about(step.name) : [])], about };
}

function indexRules(rules: readonly Rule[]): { all: Clause[]; byKey: Map<string, Clause[]> } {
  const all = rules.flatMap((rule) => listClauses(kept(rule)).map((condition) => ({ rule, condition })));
  const byKey = new Map<string, Clause[]>();
  for (const clause of all) {
    for (const key of listKeysRead(clause.condition)) byKey.set(key, [...(byKey.get(key) ?? []), clause]);
  }
  return { all, byKey };
}
