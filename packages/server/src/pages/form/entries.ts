import { createDraft, type Draft, isChoiceSet } from "@beltic/core/manifests";
import type { Input } from "@beltic/verify/forms";
import { Problem } from "../../problem.js";

/**
 * All that has been entered in a form, by the names of its controls. The server keeps none of it: each answer carries
 * the entries of the request, even those that are out of sight, as in an alternative that is not chosen.
 */
export type Entries = Map<string, readonly string[]>;

type Aspect = "text" | "ticked" | "included" | "alternative" | "key" | "rows";

/** The id of the whole form's draft. Each part adds a step to its holder's. */
export const ROOT = "answer";

const MAX_ROWS = 1000;

export function nameEntry(id: string, aspect: Aspect): string {
  return `${id}:${aspect}`;
}

export function findOwner(entryName: string): string {
  return entryName.slice(0, entryName.lastIndexOf(":"));
}

export function identifyPart(id: string, step: string | number): string {
  return `${id}/${encodeURIComponent(step)}`;
}

export function isWithin(id: string, holder: string): boolean {
  return `${id}/`.startsWith(`${holder}/`);
}

export function readEntries(posted: FormData): Entries {
  const entries = new Map<string, string[]>();
  for (const [name, value] of posted) {
    if (!name.startsWith(`${ROOT}/`) || typeof value !== "string") continue;
    if (!entries.has(name)) entries.set(name, []);
    entries.get(name)?.push(value.replaceAll("\r\n", "\n"));
  }
  return entries;
}

/** Gives the entries that someone would make to enter a value. */
export function enterValue(input: Input, value: unknown): Entries {
  const entries: Entries = new Map();
  const enter = (input: Input, draft: Draft, id: string): void => {
    const set = (aspect: Aspect, ...values: string[]): void =>
      void entries.set(nameEntry(id, aspect), values);
    if (draft.key !== "") set("key", draft.key);
    if (!draft.included) return;
    if (draft.text !== "") set("text", draft.text);
    if (isChoiceSet(input)) set("ticked", ...draft.ticked);
    else if (input.kind === "list" || input.kind === "map")
      set("rows", ...draft.parts.map((_, row) => String(row)));
    if (input.kind === "object" && id !== ROOT) set("included", "on");
    if (input.kind === "union") set("alternative", String(draft.alternative));
    for (const [index, [step, inner]] of listParts(input, id, entries).entries()) {
      const part = draft.parts[index];
      if (part) enter(inner, part, identifyPart(id, step));
    }
  };
  enter(input, createDraft(input, value), ROOT);
  return entries;
}

/** Gives the draft that entries describe. Its parts are made when they are read, since a type may contain itself. */
export function loadDraft(input: Input, entries: Entries, id: string = ROOT): Draft {
  const get = (aspect: Aspect): readonly string[] => entries.get(nameEntry(id, aspect)) ?? [];
  let parts: Draft[] | undefined;
  return {
    id,
    text: get("text")[0] ?? "",
    ticked: [...get("ticked")],
    included: get("included").length > 0,
    alternative: Number(get("alternative")[0] ?? 0),
    key: get("key")[0] ?? "",
    visited: false,
    get parts() {
      parts ??= listParts(input, id, entries).map(([step, inner]) =>
        loadDraft(inner, entries, identifyPart(id, step)),
      );
      return parts;
    },
  };
}

function listParts(input: Input, id: string, entries: Entries): [step: string | number, input: Input][] {
  if (input.kind === "object") return input.questions.map((question) => [question.name, question.input]);
  if (input.kind === "union") return input.alternatives.map((each, index) => [index, each.input]);
  if (input.kind !== "list" && input.kind !== "map") return [];
  return listRows(entries, id).map((row) => [row, input.items]);
}

/** Lists the numbers of a list's rows. A row keeps its number when those before it are removed. */
function listRows(entries: Entries, id: string): string[] {
  const rows = [...new Set(entries.get(nameEntry(id, "rows")))];
  if (rows.length <= MAX_ROWS) return rows;
  throw new Problem(
    "too-large",
    `A list in a form may have ${MAX_ROWS} items. Upload the manifest as a file.`,
  );
}

/** Adds an empty row to a list or a map, and gives its id. */
export function addRow(entries: Entries, id: string): string {
  const rows = listRows(entries, id);
  const row = Math.max(-1, ...rows.map(Number)) + 1;
  entries.set(nameEntry(id, "rows"), [...rows, String(row)]);
  return identifyPart(id, row);
}

/** Removes a row with all that is in it, and gives the id of its list. */
export function removeRow(entries: Entries, id: string): string {
  const list = id.slice(0, id.lastIndexOf("/"));
  entries.set(
    nameEntry(list, "rows"),
    listRows(entries, list).filter((row) => identifyPart(list, row) !== id),
  );
  clearEntries(entries, id);
  return list;
}

/** Replaces what is entered at a place with what other entries have there, and includes the objects on the way. */
export function copyEntries(entries: Entries, from: Entries, id: string): void {
  clearEntries(entries, id);
  for (const [name, values] of from)
    if (isWithin(findOwner(name), id) || isWithin(id, findOwner(name))) entries.set(name, values);
}

function clearEntries(entries: Entries, id: string): void {
  for (const name of entries.keys()) if (isWithin(findOwner(name), id)) entries.delete(name);
}
