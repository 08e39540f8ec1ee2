import { canonicalJson } from "@beltic/core/json";
import { type Field, findKeyFaults, findNearestField, isChoiceSet, readForm } from "@beltic/core/manifests";
import { isObject, type JsonObject, pointerStep, valueAt } from "@beltic/core/runtime";
import { InvalidCredentialError } from "@beltic/issuer";
import type { Input, ManifestResult } from "@beltic/verify/forms";
import type { Finding } from "@beltic/verify/validate";
import type { Problem } from "../../problem.js";
import { readText, type Visit } from "../page.js";
import { addRow, type Entries, enterValue, loadDraft, readEntries, removeRow } from "./entries.js";

/** A generated form, as one request leaves it. */
export interface Sheet {
  readonly entries: Entries;
  readonly root: Field;
  /** What the answers add up to. */
  readonly value: JsonObject;
  /** The id of the draft that the focus should move to. */
  readonly focus: string | undefined;
  /** Whether it has been submitted, after which missing answers are pointed out too. */
  readonly isTried: boolean;
  /** Whether it also asks the questions that earlier answers make irrelevant. */
  readonly asksAll: boolean;
}

/** A finding, with the field that it is shown at. */
export interface Remark {
  readonly field: Field;
  readonly severity: "error" | "warning";
  readonly message: string;
}

/**
 * Reads a form from a request, and adds or removes the row that a button asked for.
 *
 * @param start The value that the form opens with.
 * @param edit Changes the entries before they are read.
 */
export function readSheet(
  { posted, now }: Visit,
  input: Input,
  start: JsonObject,
  edit?: (entries: Entries) => void,
): Sheet {
  const asksAll = Boolean(posted?.has("all"));
  const read = (entries: Entries): Field =>
    readForm(
      { label: "", required: true, input, draft: loadDraft(input, entries), pointer: "" },
      now,
      asksAll,
    );
  const entries = posted ? readEntries(posted) : enterValue(input, start);
  const [added, removed] = [readText(posted, "add"), readText(posted, "remove")];
  const focus = (added && addRow(entries, added)) || (removed && removeRow(entries, removed)) || undefined;
  edit?.(entries);
  const root = read(entries);
  const value = restoreUntouched(root, read(enterValue(input, start)), start);
  const isTried = Boolean(posted?.has("tried") || posted?.has("submit"));
  return { entries, root, value: isObject(value) ? value : {}, focus, isTried, asksAll };
}

/** Gives each answer that was left as it opened its exact value, which a form cannot always write: an empty list, say. */
function restoreUntouched(field: Field, opened: Field | undefined, start: unknown): unknown {
  const { input, value, children, pointer } = field;
  if (!opened || start === undefined) return value;
  // Boxes are ticked in the order of the choices, whatever order the value had.
  const spell = ({ value, draft }: Field): string =>
    canonicalJson(isChoiceSet(input) ? draft.ticked.toSorted() : (value ?? null));
  if (input.kind !== "object" || !isObject(value)) return spell(field) === spell(opened) ? start : value;
  const restored = input.questions.flatMap(({ name }) => {
    const isIt = (child: Field): boolean => child.pointer === pointer + pointerStep(name);
    const child = children.find(isIt);
    const part = child && restoreUntouched(child, opened.children.find(isIt), valueAt(start, name));
    return part === undefined ? [] : [[name, part]];
  });
  return { ...value, ...Object.fromEntries(restored) };
}

/** Refuses a sheet whose value would lose an entry of a map. */
export function demandDistinctKeys({ root }: Sheet): void {
  const faults = findKeyFaults(root).map(({ finding }) => finding);
  if (faults.length > 0) throw new InvalidCredentialError(faults);
}

/** Places findings at their fields: those of a refusal if there is one, and else those about what has been answered. */
export function placeFindings(
  { root, isTried }: Sheet,
  { errors, warnings }: Pick<ManifestResult, "errors" | "warnings">,
  problem: Problem | undefined,
): Remark[] {
  const place = (findings: readonly Finding[], severity: Remark["severity"]): Remark[] =>
    findings.map(({ path, message }) => {
      const field = findNearestField(root, path);
      return { field, severity, message: relabel(message, field) };
    });
  const refused = problem?.extras.findings;
  if (refused) return place(refused, problem.code === "warnings-not-accepted" ? "warning" : "error");
  const keyFaults = findKeyFaults(root).map(({ finding }) => finding);
  return [...place([...keyFaults, ...errors], "error"), ...place(warnings, "warning")].filter(
    ({ field }) => isTried || field.draft.text !== "",
  );
}

/** Puts a field's label in the place of its path, such as `tools[0].name`, at the start of a message. */
function relabel(message: string, { pointer, label }: Field): string {
  return message.replace(/^[^\s:]+/, (path) =>
    `/${path.replaceAll("]", "").replaceAll(/[.[]/g, "/")}` === pointer ? label : path,
  );
}
