import type { Names } from "../model/names.js";
import type { Scalar } from "../model/terms.js";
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
  readonly shared?: { readonly name: string; readonly words: Data };
  /** Set on a shared type that contains itself. Inside itself it is an empty shell until its conversion ends. */
  readonly isRecursive?: true;
  /** Set on a union of exactly one, and on a list with `maxContains`. */
  readonly counts?: Counted | undefined;
  readonly values?: readonly Scalar[];
  readonly fields?: Map<string, DraftField>;
  readonly open?: boolean | Draft;
  readonly keyType?: Draft | undefined;
  readonly patternKeys?: ReadonlyMap<string, Draft>;
  readonly rules?: readonly Data[];
  readonly items?: Draft;
  readonly contains?: Draft | undefined;
  readonly nullItems?: boolean;
  readonly alternatives?: readonly { readonly draft: Draft; readonly sensitivity?: unknown }[];
}

/** The schemas whose matches a type counts. It may do so only while they have lost no check. */
export interface Counted {
  readonly at: Origin;
  readonly schemas: readonly Schema[];
  /** Set when no value can match two, so that the count adds nothing. */
  readonly isDisjoint?: boolean;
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
  /** Whether Beltic wrote the schema. */
  readonly isGenerated: boolean;
  readonly typeNames: Names;
  readonly ruleIds: Set<string>;
  readonly shared: Map<Schema, Converted>;
  /** The types that are being converted, from the outermost in. */
  readonly unfinished: { readonly schemas: readonly Schema[]; readonly isShared: boolean; shell?: Draft }[];
  /** Each writes an object's rules. They run when all types are whole, as a rule may look into a recursive one. */
  readonly ruleWriters: (() => void)[];
  /** The types in the file's data that count matches. */
  readonly counting: Map<Data, Counted>;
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
export function hasKind({ type, values }: Draft, kind: Kind): boolean {
  if (values) return typeof values[0] === kind;
  return type === "any" || (KIND_OF[type] ?? "string") === kind;
}
