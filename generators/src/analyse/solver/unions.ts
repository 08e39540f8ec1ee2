import { negate, type Type, type UnionType } from "../../plan/index.js";
import { isAccepted, sketchType } from "./matching.js";
import { firstFound, type Outcome, UNDECIDED } from "./outcome.js";
import { narrowed, type Problem, type Search } from "./problem.js";

/** Finds a value of one of a union's alternatives, and of no second one if the union is exclusive. */
export function solveUnion(type: UnionType, { goals, focus }: Problem, search: Search): Outcome {
  const [step] = focus?.steps ?? [];
  const types = type.alternatives.map((alternative) => alternative.type);
  const chosen = types.filter((_, index) => step?.kind !== "alternative" || step.index === index);
  const listAccepting = (value: unknown): Type[] =>
    type.exclusive && type.tag === undefined
      ? types.filter((each) => isAccepted(value, each, search.now))
      : [];

  return firstFound(chosen, (alternative) => {
    const avoided = new Set<Type>();
    for (;;) {
      // The hint may be of another alternative, so it is left behind.
      const outcome = search.solve({
        type: alternative,
        goals: [...goals, ...[...avoided].map((other) => negate(sketchType(other)))],
        focus: focus && narrowed(focus),
      });
      // A value can differ from another alternative in ways that its sketch leaves out.
      if (outcome.kind !== "found") return avoided.size > 0 ? UNDECIDED : outcome;
      const accepting = listAccepting(outcome.value);
      if (accepting.length < 2) return outcome;
      const rival = accepting.find((other) => other !== alternative && !avoided.has(other));
      if (!rival) return UNDECIDED;
      avoided.add(rival);
    }
  });
}
