import {
  type ConcreteType,
  type Credential,
  concrete,
  describeCondition,
  findField,
  listChildren,
  listed,
  type Type,
} from "../../plan/index.js";
import { type Entry, type Parts, profileMap, type Reduction } from "../disclosure/entries.js";
import { nameAlternatives } from "./alternatives.js";
import { code, MARKDOWN } from "./markdown.js";

/** A field, and in Markdown what each profile sees of it. */
export interface DisclosureRow {
  /** Absent from the row for the keys that an open credential does not declare. */
  readonly name?: string;
  readonly cells: readonly string[];
}

/** Builds the disclosure map in words, with a cell per profile in the vocabulary's order. */
export function buildDisclosureRows(credential: Credential): DisclosureRow[] {
  const maps = credential.views.map((view) =>
    profileMap(credential, view, (condition) => describeCondition(condition, MARKDOWN)),
  );
  const rows = credential.type.fields.map(({ name, type }) => ({
    name,
    cells: maps.flatMap(({ fields }) => (fields[name] ? describe(fields[name], type) : [])),
  }));
  const others = maps.flatMap(({ otherKeys }) => otherKeys ?? []);
  return others.length > 0 ? [...rows, { cells: others }] : rows;
}

function describe(entry: Entry<string>, type: Type): string {
  return entry.disclosure === "reduced" ? describeReduction(entry, concrete(type)) : entry.disclosure;
}

function describeReduction(reduction: Reduction<string>, type: ConcreteType): string {
  const inner = listChildren(type);
  switch (reduction.how) {
    case "parts":
      return describeParts(reduction, type);
    case "items": {
      const each = `each entry: ${describe(reduction.items, inner[0] ?? type)}`;
      return reduction.onlyKeys ? `only the entries of shown fields; ${each}` : each;
    }
    case "alternatives": {
      const names = type.kind === "union" ? nameAlternatives(type) : [];
      const byOutcome = new Map<string, string[]>();
      for (const [index, entry] of reduction.alternatives.entries()) {
        const outcome = describe(entry, inner[index] ?? type);
        byOutcome.set(outcome, [...(byOutcome.get(outcome) ?? []), names[index] ?? ""]);
      }
      return [...byOutcome].map(([outcome, alike]) => `${listed(alike, "or")}: ${outcome}`).join("; ");
    }
    case "like":
      return `reduced like ${code(toFieldPath(reduction.like))}`;
    case "yearMonth":
      return "year and month";
    case "exists":
      return `${code(reduction.as)}: whether it is present`;
    case "atLeast":
      return `${code(reduction.as)}: whether it is at least ${MARKDOWN.value(reduction.bound)}`;
    case "olderThan":
      return `${code(reduction.as)}: whether it is at least ${code(reduction.age)} ago`;
    case "recency": {
      const windows = reduction.windows.map(({ name, within }) => `${code(name)} (within ${code(within)})`);
      return `${code(reduction.as)}: ${listed([...windows, code(reduction.otherwise)], "or")}`;
    }
    case "conditional":
      return `when ${reduction.when}, ${describe(reduction.ifSo, type)}; otherwise ${describe(reduction.otherwise, type)}`;
  }
}

function describeParts({ fields, otherKeys }: Parts<string>, type: ConcreteType): string {
  const findType = (name: string): Type => (type.kind === "object" && findField(type, name)?.type) || type;
  const entries = Object.entries(fields);
  const kept = entries
    .filter(([, entry]) => entry.disclosure !== "hidden")
    .map(([name, entry]) =>
      entry.disclosure === "shown" ? code(name) : `${code(name)} (${describe(entry, findType(name))})`,
    );
  const complete = kept.length === entries.length && otherKeys !== "hidden";
  if (otherKeys === "shown") kept.push("other keys");
  return kept.length === 0 ? "none of its parts" : `${complete ? "" : "only "}${listed(kept, "and")}`;
}

/** Gives the field names in a pointer to an entry of a disclosure map. */
function toFieldPath(pointer: string): string {
  return [...pointer.matchAll(/\/fields\/([^/]*)/g)]
    .map(([, name = ""]) => name.replaceAll("~1", "/").replaceAll("~0", "~"))
    .join(".");
}
