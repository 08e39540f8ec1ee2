import type { Input, Question } from "@beltic/verify/forms";

const widened = new WeakMap<Input, Input>();

/**
 * Makes an input ask also for the optional fields that the rules want only in other cases. A field that they forbid
 * stays out. Parts are widened as they are read, since a type may contain itself.
 */
export function offerUnasked(input: Input): Input {
  const known = widened.get(input) ?? widen(input);
  widened.set(input, known);
  return known;
}

function widen(input: Input): Input {
  switch (input.kind) {
    case "object":
      return {
        ...input,
        get questions() {
          return input.questions.map(widenQuestion);
        },
      };
    case "list":
    case "map":
      return {
        ...input,
        get items() {
          return offerUnasked(input.items);
        },
      };
    case "union":
      return {
        ...input,
        get alternatives() {
          return input.alternatives.map((each) => ({ ...each, input: offerUnasked(each.input) }));
        },
      };
    default:
      return input;
  }
}

function widenQuestion(question: Question): Question {
  // Where a rule can forbid a field, its question is left out only while that rule applies.
  const canBeForbidden = question.conditions?.some((sentence) => sentence.startsWith("Not allowed"));
  return {
    ...question,
    input: offerUnasked(question.input),
    need(answers, now) {
      const need = question.need?.(answers, now) ?? "allowed";
      return need === "irrelevant" && !canBeForbidden ? "allowed" : need;
    },
  };
}
