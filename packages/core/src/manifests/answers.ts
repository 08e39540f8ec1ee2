import type { Input, Need, Question } from "../runtime/forms.js";
import type { JsonObject } from "../runtime/values.js";

const DECIMAL = /^-?(\d+\.?\d*|\.\d+)$/;

/**
 * Turns the text that was entered for an input into its value, or `undefined` if it is blank. Text that does not suit
 * the input stays text, so that the validator says what is wrong with it.
 */
export function parseAnswer({ kind }: Input, entered: string): unknown {
  // A choice is picked and not typed, so any space in it belongs to the value.
  const text = kind === "choice" ? entered : entered.trim();
  if (text === "") return undefined;
  if (kind === "number") return DECIMAL.test(text) ? Number(text) : text;
  if (kind !== "boolean" && kind !== "any") return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Says whether an input is a set of choices, which a form asks for with checkboxes. */
export function isChoiceSet(input: Input): boolean {
  return input.kind === "list" && input.items.kind === "choice" && input.unique && !input.ordered;
}

/** Says whether the answers before a question make it required, merely allowed, or irrelevant. */
export function decideNeed(question: Question, answers: JsonObject, now: Date): Need {
  return question.required ? "required" : (question.need?.(answers, now.getTime()) ?? "allowed");
}
