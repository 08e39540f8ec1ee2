import { type Input, needOf, type Question } from "@beltic/verify/forms";
import { jsonIn, pointerTo } from "../json.js";
import { type Draft, isTicked } from "./draft.js";

/** A place in the form, before its answer is read. */
export interface Slot extends Pick<Question, "label" | "description" | "category" | "required" | "input"> {
  readonly draft: Draft;
  /** Where the answer goes in the manifest. */
  readonly pointer: string;
}

/** A question that is asked, given the answers before it. */
export interface Field extends Slot {
  /** `undefined` when it is unanswered. */
  readonly value: unknown;
  readonly children: readonly Field[];
}

const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;

/** Reads a draft: the answer that it holds, and the fields inside it that are asked. */
export function fieldOf(slot: Slot, now: Date): Field {
  const { input, draft, required, label, pointer } = slot;
  const field = (value: unknown, children: Field[] = []): Field => ({ ...slot, value, children });
  const rowOf = (items: Input, part: Draft, key: string | number, name: string): Field =>
    fieldOf(
      { label: name, required: true, input: items, draft: part, pointer: pointerTo(pointer, key) },
      now,
    );
  const text = draft.text.trim();

  switch (input.kind) {
    case "object":
      return required || draft.included ? objectOf(slot, input.questions, now) : field(undefined);
    case "list": {
      const rows = draft.parts.map((part, index) => rowOf(input.items, part, index, `${label} ${index + 1}`));
      // An empty row keeps its position, so that a finding's path leads to the right one.
      const items = isTicked(input) ? [...draft.ticked] : rows.map(({ value }) => value ?? null);
      return field(required || items.length > 0 ? items : undefined, rows);
    }
    case "map": {
      const rows = draft.parts.map((part, index) =>
        rowOf(input.items, part, part.key.trim(), `${label} ${index + 1}`),
      );
      const entries = rows.map((row) => [row.draft.key.trim(), row.value ?? null]);
      return field(required || rows.length > 0 ? Object.fromEntries(entries) : undefined, rows);
    }
    case "union": {
      const [chosen, part] = [input.alternatives[draft.alternative], draft.parts[draft.alternative]];
      if (!chosen || !part) return field(undefined);
      const child = fieldOf({ label, required, pointer, input: chosen.input, draft: part }, now);
      return field(child.value, [child]);
    }
    case "choice":
      return field(draft.text || undefined);
    case "text":
      return field(text || undefined);
    case "boolean":
      return field(jsonIn(text));
    case "number":
      // Other text goes to the validator as it is, which says what is wrong with it.
      return field(NUMBER.test(text) ? Number(text) : text || undefined);
    case "any":
      return field(jsonIn(text) ?? (text || undefined));
  }
}

function objectOf(slot: Slot, questions: readonly Question[], now: Date): Field {
  const answers = new Map<string, unknown>();
  const children: Field[] = [];
  for (const [index, question] of questions.entries()) {
    const need = needOf(question, Object.fromEntries(answers), now);
    const draft = slot.draft.parts[index];
    const pointer = pointerTo(slot.pointer, question.name);
    const child =
      draft && need !== "irrelevant"
        ? fieldOf({ ...question, required: need === "required", draft, pointer }, now)
        : undefined;
    if (child) children.push(child);
    if (child?.value !== undefined || question.skipAsNull) answers.set(question.name, child?.value ?? null);
  }
  return { ...slot, value: Object.fromEntries(answers), children };
}
