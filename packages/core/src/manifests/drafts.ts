import type { Input } from "../runtime/forms.js";
import { isObject, valueAt } from "../runtime/values.js";
import { isChoiceSet } from "./answers.js";

/** What has been entered for one input. */
export interface Draft {
  readonly id: string;
  /** What is typed or selected. */
  text: string;
  /** What is ticked, in a list of choices. */
  ticked: string[];
  /** Whether an object that is optional, or folded, is wanted. */
  included: boolean;
  /** Which of a union's parts is in use. */
  alternative: number;
  /** Its key, as an entry of a map. */
  key: string;
  /** Whether the focus has left it, after which a missing answer is pointed out. */
  visited: boolean;
  /** One for each question of an object, alternative of a union, item of a list, or entry of a map. */
  readonly parts: Draft[];
}

let drafts = 0;

/** Makes a draft that holds a value, or an empty one. */
export function createDraft(input: Input, value?: unknown): Draft {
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
      return withParts(draft, () =>
        input.questions.map((each) => createDraft(each.input, valueAt(value, each.name))),
      );
    case "list": {
      const items: unknown[] = Array.isArray(value) ? value : [];
      return isChoiceSet(input)
        ? { ...draft, ticked: items.map(String) }
        : { ...draft, parts: items.map((item) => createDraft(input.items, item)) };
    }
    case "map": {
      const entries = isObject(value) ? Object.entries(value) : [];
      return { ...draft, parts: entries.map(([key, item]) => ({ ...createDraft(input.items, item), key })) };
    }
    case "union": {
      const alternative = Math.max(
        0,
        input.alternatives.findIndex((each) => fits(each.input, value)),
      );
      return withParts({ ...draft, alternative }, () =>
        input.alternatives.map((each, index) =>
          createDraft(each.input, index === alternative ? value : undefined),
        ),
      );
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

/** Gives a draft parts that are made when they are first read. Shared types have too many paths to draft them all. */
function withParts(draft: Draft, createParts: () => Draft[]): Draft {
  let parts: Draft[] | undefined;
  return {
    ...draft,
    get parts() {
      parts ??= createParts();
      return parts;
    },
  };
}

/** @param tried The inputs that the value did not fit, which several alternatives may share. */
function fits(input: Input, value: unknown, tried = new Set<Input>()): boolean {
  if (tried.has(input)) return false;
  tried.add(input);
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
      return input.alternatives.some((each) => fits(each.input, value, tried));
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
