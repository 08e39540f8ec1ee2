import type { Input } from "@beltic/verify/forms";
import { isObject, memberOf } from "../json.js";

/** What has been entered for one input. It outlives a question's absence, so an answer comes back with it. */
export interface Draft {
  readonly id: string;
  /** What is typed or selected. */
  text: string;
  /** What is ticked, in a list of choices. */
  ticked: string[];
  /** Whether an optional object is wanted. */
  included: boolean;
  /** Which of a union's parts is in use. */
  alternative: number;
  /** Its key, as an entry of a map. */
  key: string;
  /** Whether the focus has left it, after which a missing answer is pointed out. */
  visited: boolean;
  /** One for each question of an object, alternative of a union, item of a list, or entry of a map. */
  parts: Draft[];
}

let drafts = 0;

/** A draft that holds a value, or an empty one. */
export function draftOf(input: Input, value?: unknown): Draft {
  const draft: Draft = {
    id: `answer-${++drafts}`,
    text: "",
    ticked: [],
    included: value != null,
    alternative: 0,
    key: "",
    visited: false,
    parts: [],
  };
  switch (input.kind) {
    case "object":
      return {
        ...draft,
        parts: input.questions.map((each) => draftOf(each.input, memberOf(value, each.name))),
      };
    case "list": {
      const items: unknown[] = Array.isArray(value) ? value : [];
      return isTicked(input)
        ? { ...draft, ticked: items.map(String) }
        : { ...draft, parts: items.map((item) => draftOf(input.items, item)) };
    }
    case "map": {
      const entries = isObject(value) ? Object.entries(value) : [];
      return { ...draft, parts: entries.map(([key, item]) => ({ ...draftOf(input.items, item), key })) };
    }
    case "union": {
      const alternative = Math.max(
        0,
        input.alternatives.findIndex((each) => fits(each.input, value)),
      );
      const parts = input.alternatives.map((each, index) =>
        draftOf(each.input, index === alternative ? value : undefined),
      );
      return { ...draft, alternative, parts };
    }
    case "any":
      return { ...draft, text: value == null ? "" : JSON.stringify(value) };
    case "text":
    case "number":
    case "boolean":
    case "choice":
      return { ...draft, text: String(value ?? "") };
  }
}

/** Whether an input is a set of choices, which is asked for with checkboxes. */
export function isTicked(input: Input): boolean {
  return input.kind === "list" && input.items.kind === "choice" && input.unique && !input.ordered;
}

function fits(input: Input, value: unknown): boolean {
  switch (input.kind) {
    case "object":
      return (
        isObject(value) && Object.keys(value).every((key) => input.questions.some(({ name }) => name === key))
      );
    case "map":
      return isObject(value);
    case "list":
      return Array.isArray(value);
    case "union":
      return input.alternatives.some((each) => fits(each.input, value));
    case "choice":
      return input.choices.some((choice) => choice.value === value);
    case "text":
      return typeof value === "string" && (input.format !== "date-time" || value.includes("T"));
    case "number":
    case "boolean":
      return typeof value === input.kind;
    case "any":
      return true;
  }
}
