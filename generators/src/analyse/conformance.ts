import { allOf, type Condition, type Credential, listClauses, negate, type Rule } from "../plan/index.js";
import { type Example, Finder, isError } from "./finder.js";
import { allPresent } from "./solver/literals.js";
import { firstFound, type Outcome } from "./solver/outcome.js";
import type { Focus } from "./solver/problem.js";

/** The clock of every conformance case. It is fixed, so that the output never changes by itself. */
export const CASE_CLOCK = new Date("2030-06-15T12:00:00Z");

/** Two complete credentials for a rule. One is missing when there is none, or the solver gave up. */
export interface RuleCases {
  readonly rule: Rule;
  /** The rule applies to it, and holds. */
  readonly passing?: Example;
  /** It breaks the rule, and as few others as the solver could manage. */
  readonly failing?: Example;
}

const known = new WeakMap<Credential, readonly RuleCases[]>();

/** Finds the cases of each rule of a credential. The test files and the reference share one search. */
export function findCases(credential: Credential): readonly RuleCases[] {
  const cases = known.get(credential) ?? conformanceCases(new Finder(credential, CASE_CLOCK));
  known.set(credential, cases);
  return cases;
}

function conformanceCases(finder: Finder): RuleCases[] {
  return [...finder.rules].map(([rule, steps]) => {
    const focusOn = (...goals: Condition[]): Focus => ({
      steps,
      goal: allOf([...(rule.when ? [rule.when] : []), ...goals]),
    });
    return { rule, passing: passingCase(rule, focusOn, finder), failing: failingCase(rule, focusOn, finder) };
  });
}

type FocusOn = (...goals: Condition[]) => Focus;

function passingCase(rule: Rule, focusOn: FocusOn, finder: Finder): Example | undefined {
  // A test passes on an absent field, which would show nothing. So the tested fields are there if they can be.
  const tests = listClauses(rule.demands)
    .filter(({ kind }) => kind === "value")
    .slice(0, rule.assuranceCheck ? 1 : undefined);
  const focuses = [tests, tests.slice(0, 1), []].map((shown) =>
    focusOn(rule.demands, ...shown.map(allPresent)),
  );
  const attempts = [() => true, (each: Rule) => isError(each) || each === rule].flatMap((keeps) =>
    focuses.map((focus) => ({ focus, keeps })),
  );
  return takeExample(firstFound(attempts, ({ focus, keeps }) => finder.find(focus, keeps)));
}

function failingCase(rule: Rule, focusOn: FocusOn, finder: Finder): Example | undefined {
  const clauses = listClauses(rule.demands);
  const breaking = (clause: Condition, others: boolean): Focus =>
    focusOn(negate(clause), ...clauses.filter((each) => others && each !== clause));
  let best: Example | undefined;
  for (const others of [true, false]) {
    for (const clause of clauses) {
      const focus = breaking(clause, others);
      const example =
        takeExample(finder.find(focus, (each) => each !== rule)) ?? leastBroken(rule, focus, finder);
      if (!example || !finder.brokenBy(example).includes(rule)) continue;
      if (finder.brokenBy(example).length === 1) return example;
      if (!best || finder.brokenBy(example).length < finder.brokenBy(best).length) best = example;
    }
    if (best) break;
  }
  return best;
}

/** Starts with no other rule, and takes back each one that is broken needlessly, errors first. */
function leastBroken(rule: Rule, focus: Focus, finder: Finder): Example | undefined {
  const kept = new Set<Rule>();
  const tried = new Set([rule]);
  let example = takeExample(finder.find(focus, () => false));
  while (example) {
    const untried = finder.brokenBy(example).filter((each) => !tried.has(each));
    const next = untried.find(isError) ?? untried[0];
    if (!next) break;
    tried.add(next);
    const better = takeExample(finder.find(focus, (each) => each === next || kept.has(each)));
    if (better) kept.add(next);
    example = better ?? example;
  }
  return example;
}

function takeExample(outcome: Outcome<Example>): Example | undefined {
  return outcome.kind === "found" ? outcome.value : undefined;
}
