import type { Names } from "../model/names.js";
import type { Origin, Report } from "./report.js";
import type { Kind, Schema } from "./schema.js";

/** A part of the spec file, as plain data. */
export type Data = Record<string, unknown>;

/** A type on its way into the spec. */
export interface Draft {
  /** The language's word for it. */
  readonly type: string;
  /** Its keys that hold no other type. */
  readonly keys?: Data;
  /** Set on a shared type. */
  readonly shared?: { readonly name: string; readonly description: string | undefined };
  readonly values?: readonly string[];
  readonly fields?: Map<string, DraftField>;
  readonly open?: boolean | Draft;
  readonly rules?: readonly Data[];
  readonly items?: Draft;
  readonly nullItems?: boolean;
  readonly alternatives?: readonly { readonly draft: Draft; readonly sensitivity?: unknown }[];
}

export interface DraftField {
  readonly at: Origin;
  readonly draft: Draft;
  readonly required: boolean;
  readonly nullable: boolean;
  /** Its label, sensitivity and the like. */
  readonly keys: Data;
}

/** A schema as a type, and the rest of it, for which the object around it needs rules. */
export interface Converted {
  /** Absent when the schema accepts no value, or only `null`. */
  readonly draft: Draft | undefined;
  readonly nullable: boolean;
  readonly rest: readonly Schema[];
}

/** What the parts of one import share. */
export interface Conversion {
  readonly report: Report;
  readonly typeNames: Names;
  readonly ruleIds: Set<string>;
  readonly shared: Map<Schema, Converted>;
  /** Where each rule and field in the file's data came from. */
  readonly origins: WeakMap<object, Origin>;
}

export const ANY: Draft = { type: "any" };

export function listForms(draft: Draft): Draft[] {
  return draft.alternatives?.flatMap((alternative) => listForms(alternative.draft)) ?? [draft];
}

const KIND_OF: Readonly<Record<string, Kind>> = {
  integer: "number",
  number: "number",
  boolean: "boolean",
  list: "array",
  map: "object",
  object: "object",
};

/** Tells whether a type that is no union has values of a kind. */
export function hasKind({ type }: Draft, kind: Kind): boolean {
  return type === "any" || (KIND_OF[type] ?? "string") === kind;
}
