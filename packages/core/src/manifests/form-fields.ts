import type { Input, Question } from "../runtime/forms.js";
import type { Finding } from "../runtime/results.js";
import { pointerStep } from "../runtime/run.js";
import { decideNeed, isChoiceSet, parseAnswer } from "./answers.js";
import type { Draft } from "./drafts.js";

/** A place in the form, before its answer is read. */
export interface Slot
  extends Pick<Question, "label" | "description" | "category" | "assessed" | "required" | "input"> {
  readonly draft: Draft;
  /** Where the answer goes in the manifest. */
  readonly pointer: string;
}

/** A question that is asked, given the answers before it. */
export interface Field extends Slot {
  /** `undefined` when it is unanswered. */
  readonly value: unknown;
  readonly children: readonly Field[];
  /** Whether it is an object whose questions are asked only once its draft is included. */
  readonly foldable?: boolean;
}

/** One pass over a form's drafts. */
interface Reading {
  readonly now: Date;
  readonly asksAll: boolean;
  /** How many fields have been read so far. */
  count: number;
}

/** After this many fields, even a required object stays folded until it is asked for. */
const MAX_UNFOLDED_FIELDS = 1000;

/**
 * Reads a form's draft: the answer that it holds, and the fields inside it that are asked.
 *
 * @param asksAll Also asks the questions that earlier answers make irrelevant, since the rules allow some of those.
 */
export function readForm(slot: Slot, now: Date, asksAll = false): Field {
  return readField(slot, { now, asksAll, count: 0 });
}

function readField(slot: Slot, reading: Reading): Field {
  reading.count++;
  const { input, draft, required, label, pointer } = slot;
  const field = (value: unknown, children: Field[] = []): Field => ({ ...slot, value, children });
  const readRow = (items: Input, part: Draft, key: string | number, name: string): Field =>
    readField(
      { label: name, required: true, input: items, draft: part, pointer: pointer + pointerStep(key) },
      reading,
    );

  switch (input.kind) {
    case "object": {
      const foldable = !required || reading.count > MAX_UNFOLDED_FIELDS;
      const isOpen = !foldable || draft.included;
      return { ...(isOpen ? readObject(slot, input.questions, reading) : field(undefined)), foldable };
    }
    case "list": {
      const rows = draft.parts.map((part, index) =>
        readRow(input.items, part, index, `${label} ${index + 1}`),
      );
      // An empty row keeps its position, so that a finding's path leads to the right one.
      const items = isChoiceSet(input) ? [...draft.ticked] : rows.map(({ value }) => value ?? null);
      return field(required || items.length > 0 ? items : undefined, rows);
    }
    case "map": {
      const rows = draft.parts.map((part, index) =>
        readRow(input.items, part, part.key.trim(), `${label} ${index + 1}`),
      );
      const entries = rows.map((row) => [row.draft.key.trim(), row.value ?? null]);
      return field(required || rows.length > 0 ? Object.fromEntries(entries) : undefined, rows);
    }
    case "union": {
      const [chosen, part] = [input.alternatives[draft.alternative], draft.parts[draft.alternative]];
      if (!chosen || !part) return field(undefined);
      const child = readField({ label, required, pointer, input: chosen.input, draft: part }, reading);
      return field(child.value, [child]);
    }
    case "choice":
    case "text":
    case "boolean":
    case "number":
    case "any":
      return field(parseAnswer(input, draft.text));
  }
}

function readObject(slot: Slot, questions: readonly Question[], reading: Reading): Field {
  const answers = new Map<string, unknown>();
  const children: Field[] = [];
  for (const [index, question] of questions.entries()) {
    const need = decideNeed(question, Object.fromEntries(answers), reading.now);
    const draft = slot.draft.parts[index];
    const pointer = slot.pointer + pointerStep(question.name);
    const child = draft && readField({ ...question, required: need === "required", draft, pointer }, reading);
    // An answer is never dropped unseen: its question stays until it is emptied.
    if (child && (need !== "irrelevant" || reading.asksAll || child.value !== undefined))
      children.push(child);
    if (child?.value !== undefined || question.skipAsNull) answers.set(question.name, child?.value ?? null);
  }
  return { ...slot, value: Object.fromEntries(answers), children };
}

/** Finds the innermost field that holds the place at a JSON Pointer, which is where a finding about it is shown. */
export function findNearestField(field: Field, pointer: string): Field {
  const child = field.children.findLast((each) => `${pointer}/`.startsWith(`${each.pointer}/`));
  return child ? findNearestField(child, pointer) : field;
}

/** Reports a map's blank and repeated keys. The validator cannot see them: by then, a repeated key has replaced the first. */
export function findKeyFaults({ input, children }: Field): { row: Field; finding: Finding }[] {
  const own = (input.kind === "map" ? children : []).flatMap((row) => {
    const isBlank = row.draft.key.trim() === "";
    if (!isBlank && children.find(({ pointer }) => pointer === row.pointer) === row) return [];
    const message = isBlank ? `${row.label} needs a key.` : `${row.label} repeats an earlier key.`;
    return { row, finding: { code: "map-key", path: row.pointer, message } };
  });
  return [...own, ...children.flatMap(findKeyFaults)];
}
