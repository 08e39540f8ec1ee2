import { isObject, valueAt } from "@beltic/core/runtime";
import type { CredentialDefinition } from "@beltic/verify";

/** One value inside a field. */
export interface Line {
  /** Its path within the field, or a fact's name. */
  readonly name: string;
  /** Absent when it is withheld. */
  readonly value?: string;
}

/** What a profile gets of one top-level field. */
export interface Row {
  readonly name: string;
  readonly state: "shown" | "reduced" | "withheld";
  readonly lines: readonly Line[];
}

/** Every column has a row for the same fields, in the same order. */
export interface Column {
  readonly profile: string;
  readonly summary: string;
  readonly rows: readonly Row[];
}

/** Compares each profile's real view with the credential that it came from. */
export function compareViews(definition: CredentialDefinition, credential: unknown, now?: Date): Column[] {
  const views = definition.profiles.map((profile) => ({
    profile,
    view: definition.disclose(credential, profile, { now }),
  }));
  // A fact can tell of a field that is absent.
  const fields = definition.fields.filter(
    ({ name, facts = [] }) =>
      valueAt(credential, name) != null ||
      facts.some((fact) => views.some(({ view }) => Object.hasOwn(view, fact))),
  );
  return views.map(({ profile, view }) => {
    const rows = fields.map(({ name, facts = [] }) => {
      const whole = listLeaves(valueAt(credential, name), "");
      const kept = listLeaves(valueAt(view, name), "");
      const told = facts.flatMap((fact) => listLeaves(valueAt(view, fact), fact));
      return buildRow(name, new Map(whole), new Map(kept), new Map(told));
    });
    const counts = (["shown", "reduced", "withheld"] as const).map(
      (state) => `${rows.filter((row) => row.state === state).length} ${state}`,
    );
    return { profile, summary: counts.join(", "), rows };
  });
}

/** Leaves out the fields that every profile sees whole. */
export function keepDifferences(columns: readonly Column[]): Column[] {
  const differs = (_: Row, index: number): boolean =>
    columns.some(({ rows }) => rows[index]?.state !== "shown");
  return columns.map((column) => ({ ...column, rows: column.rows.filter(differs) }));
}

type Leaves = ReadonlyMap<string, string>;

function buildRow(name: string, whole: Leaves, kept: Leaves, told: Leaves): Row {
  const seen = new Map([...kept, ...told]);
  if (seen.size === 0)
    return whole.size > 0
      ? { name, state: "withheld", lines: [] }
      : { name, state: "shown", lines: [{ name: "", value: "(absent)" }] };
  const isWhole = whole.size > 0 && [...whole].every(([path, value]) => kept.get(path) === value);
  const paths = new Set([...(kept.size > 0 ? whole.keys() : []), ...seen.keys()]);
  return {
    name,
    state: isWhole ? "shown" : "reduced",
    lines: Array.from(paths, (path) => ({ name: path, value: seen.get(path) })),
  };
}

function listLeaves(value: unknown, path: string): [path: string, text: string][] {
  if (value === undefined || value === null) return [];
  const isNested =
    isObject(value) || (Array.isArray(value) && value.some((item) => typeof item === "object"));
  if (!isNested) return [[path, Array.isArray(value) ? `[${value.join(", ")}]` : String(value)]];
  const parts = Object.entries(value);
  if (parts.length === 0) return [[path, "{}"]];
  return parts.flatMap(([key, part]) => listLeaves(part, path ? `${path}.${key}` : key));
}
