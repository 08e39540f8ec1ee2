import type { Condition, Rule, Type } from "../../plan/index.js";
import type { Outcome } from "./outcome.js";

/** One step from a value to a part of it. */
export type Step =
  | { readonly kind: "field"; readonly name: string }
  /** Some item of a list or a map. */
  | { readonly kind: "item" }
  | { readonly kind: "alternative"; readonly index: number };

/** What one part of the credential must be like. That part, and all on the way to it, are present. */
export interface Focus {
  readonly steps: readonly Step[];
  /** Its paths start at that part. */
  readonly goal?: Condition;
  /** A narrower type for the part, to ask for a length or a size. */
  readonly type?: Type;
  /** A last change to the part, for what no condition can ask. */
  readonly edit?: (value: unknown) => unknown;
}

/** A value to find. */
export interface Problem {
  readonly type: Type;
  readonly goals: readonly Condition[];
  /** A valid value to stay close to. */
  readonly hint?: unknown;
  readonly focus?: Focus;
}

/** What all parts of one search share. */
export interface Search {
  readonly now: number;
  /** Says whether a rule, on whichever type, must hold. */
  keeps(rule: Rule): boolean;
  /** Takes one step from the search's budget, and says whether there was one. */
  spend(): boolean;
  solve(problem: Problem): Outcome;
}

/** Gives the focus as the part at its first step sees it. */
export function narrowed(focus: Focus): Focus {
  return { ...focus, steps: focus.steps.slice(1) };
}
