import { allOf, anyOf, type Condition, holds } from "../../plan/index.js";
import { type Literal, listKeysRead, split } from "./literals.js";
import type { Realisation } from "./objects.js";
import { type Failure, found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import type { Search } from "./problem.js";

// The search builds a value from the facts so far, and looks for a condition that the value fails. It then
// tries each way to meet that condition as a further fact. Conditions that never fail cost no branching.

/** Conditions that a value may have to meet, with an index by the keys that they read. */
export interface Demands {
  /** Those that the starting value may fail. */
  readonly doubtful: readonly Condition[];
  /** Those that read a key, and so may fail once a fact is about it. */
  about(key: string): readonly Condition[];
}

/** A fact or a condition, and the depth of the choice that brought it in. */
type Chosen<Thing> = ReadonlyMap<Thing, number>;

interface Branch {
  readonly facts: Chosen<Literal>;
  readonly pending: Chosen<Condition>;
  /** The conditions for which a way has been chosen. That way's facts and choices now stand for them. */
  readonly decided: readonly Condition[];
  readonly result: Realisation;
  readonly failing: readonly Condition[];
}

/** A failure, and the depths of the choices that led to it. Choices between those need no second try. */
type DeadEnd = Failure & { readonly depths: ReadonlySet<number> };

export function searchChoices(
  goals: readonly Condition[],
  demands: Demands,
  realise: (facts: Literal[]) => Realisation,
  search: Search,
): Outcome {
  function extend(
    parent: Pick<Branch, "facts" | "pending" | "decided">,
    condition: Condition,
    depth: number,
  ): Branch {
    const { literals, choices } = split(condition);
    const [facts, pending] = [new Map<Literal, number>(), new Map(parent.pending)];
    for (const literal of literals) facts.set(literal, depth);
    for (const [fact, chosenAt] of parent.facts) facts.set(fact, chosenAt);
    for (const options of choices) pending.set(anyOf(options), depth);
    const result = search.spend() ? realise([...facts.keys()]) : UNDECIDED;
    const { decided } = parent;
    if (result.kind !== "found") return { facts, pending, decided, result, failing: [] };
    const touched = new Set<string>();
    for (const fact of facts.keys()) for (const key of listKeysRead(fact)) touched.add(key);
    const suspects = new Set(pending.keys());
    for (const each of demands.doubtful) suspects.add(each);
    for (const key of touched) for (const each of demands.about(key)) suspects.add(each);
    for (const each of decided) suspects.delete(each);
    return {
      facts,
      pending,
      decided,
      result,
      failing: [...suspects].filter((each) => !holds(each, result.value, search.now)),
    };
  }

  function explore(branch: Branch, depth: number): Outcome | DeadEnd {
    const { facts, pending, result, failing } = branch;
    if (result.kind !== "found") {
      const blamed = "blame" in result && result.blame ? result.blame : [...facts.keys()];
      return { kind: result.kind, depths: new Set(blamed.map((fact) => facts.get(fact) ?? 0)) };
    }
    const [condition] = failing;
    if (!condition) return found(result.value);

    const options = condition.kind === "any" ? condition.conditions : [condition];
    const cost = ({ result: { kind }, failing: left }: Branch): number =>
      kind === "found" ? left.length : -1;
    const branches = options
      .map((option) => extend({ facts, pending, decided: [...branch.decided, condition] }, option, depth))
      .sort((a, b) => cost(a) - cost(b));
    const depths = new Set([pending.get(condition) ?? 0]);
    let failure = IMPOSSIBLE;
    for (const next of branches) {
      const outcome = explore(next, depth + 1);
      if (!("depths" in outcome) || !outcome.depths.has(depth)) return outcome;
      for (const earlier of outcome.depths) if (earlier !== depth) depths.add(earlier);
      if (outcome.kind === "undecided") failure = UNDECIDED;
    }
    return { ...failure, depths };
  }

  const outcome = explore(extend({ facts: new Map(), pending: new Map(), decided: [] }, allOf(goals), 0), 1);
  return outcome.kind === "found" ? outcome : { kind: outcome.kind };
}
