import * as messages from "./messages.js";
import { broken, type Rule } from "./rules.js";
import { pointerStep, type Run } from "./run.js";
import { advise, nearest } from "./spelling.js";
import { fill } from "./templates.js";
import { asObject, findIndex, isAmong, type JsonObject, valueAt } from "./values.js";

/** What a credential's spec says about assurance. */
export interface Assurance {
  /** From self-attested up. */
  readonly levels: readonly unknown[];
  /** JSON Pointers to the fields that can hold the overall level. */
  readonly overallAt: readonly string[];
  /** A JSON Pointer to the map of entries. */
  readonly entriesAt: string;
  /** The property of an entry that holds its level. */
  readonly level: string;
  /** The fields that need more than the lowest level, by that minimum, highest first. */
  readonly minimums: readonly (readonly [level: string, fields: readonly string[]])[];
  readonly neverSelfAttested: ReadonlySet<string>;
  readonly fields: ReadonlySet<string>;
  /** The paths of those fields that are nested. */
  readonly nested?: readonly (readonly string[])[];
}

/** The levels that a credential states, each as its place among the vocabulary's. One that is none of them is -1. */
export interface Assured {
  readonly credential: JsonObject;
  readonly overall: number;
  /** The fields that have an entry, and the rank in each entry that gives a level. */
  readonly fields: readonly string[];
  readonly ranks: readonly (number | undefined)[];
}

/** Reads the entries once, for all of the checks. */
export function readAssurance(
  credential: JsonObject,
  stated: readonly unknown[],
  entries: unknown,
  { levels, level }: Assurance,
): Assured {
  const map = asObject(entries);
  const fields = Object.keys(map);
  const ranks = fields.map((field) => {
    const written = asObject(map[field])[level];
    return written == null ? undefined : findIndex(levels, written);
  });
  return { credential, overall: levels.findIndex((each) => isAmong(each, stated)), fields, ranks };
}

export function checkMinimums(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
  isBelow: Judge = isTopFieldBelow,
): void {
  const { levels, minimums, overallAt, entriesAt, nested } = assurance;
  let shortfalls = "";
  for (const [minimum, fields] of minimums) {
    const needed = findIndex(levels, minimum);
    // When the overall level is enough, only a field with an entry can fall short.
    if (!run.showing && !nested && assured.overall >= needed && !hasLowEntry(assured, fields, needed))
      continue;
    let below = "";
    for (const field of fields) {
      if (isBelow(run, rule, assured, field, needed)) below += below ? messages.betweenItems + field : field;
    }
    if (!below) continue;
    if (shortfalls) shortfalls += messages.betweenShortfalls;
    shortfalls += fill(messages.shortfall, { level: minimum, fields: below });
  }
  if (!shortfalls) return;
  const reads = [...overallAt, `${entriesAt}/*${pointerStep(assurance.level)}`];
  const at = entriesAt.slice(0, `${entriesAt}/`.indexOf("/", 1));
  const advice = fill(messages.belowMinimum, { levels: shortfalls });
  broken(run, rule, at, message ? fill(messages.explainedShortfall, { message, advice }) : advice, reads);
}

function hasLowEntry(assured: Assured, fields: readonly string[], needed: number): boolean {
  return assured.fields.some(
    (field, index) => (assured.ranks[index] ?? needed) < needed && isAmong(field, fields),
  );
}

/** Says whether a field has a value, and less than the rank that it needs. */
type Judge = (run: Run, rule: Rule, assured: Assured, field: string, needed: number) => boolean;

function isTopFieldBelow(run: Run, rule: Rule, assured: Assured, field: string, needed: number): boolean {
  const rank = findOwnRank(assured, field) ?? assured.overall;
  return isValueBelow(run, rule, [field], assured.credential[field], rank, needed);
}

function isValueBelow(
  { showing }: Run,
  rule: Rule,
  path: readonly string[],
  value: unknown,
  rank: number,
  needed: number,
): boolean {
  // An inherited `constructor` or its like is a function, which no JSON value is.
  const isThere = value != null && typeof value !== "function";
  return showing ? showing.isBelow(rule, path, isThere, rank, needed) : isThere && rank < needed;
}

function findOwnRank({ fields, ranks }: Assured, field: string): number | undefined {
  // Reading a list at -1 would give the same, but engines take a slow path for it.
  const index = findIndex(fields, field);
  return index < 0 ? undefined : ranks[index];
}

/** Checks the minimums where some fields are nested. It stands apart so that other validators' bundles lack it. */
export function checkNestedMinimums(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
): void {
  checkMinimums(run, rule, assured, assurance, message, (_run, _rule, _assured, field, needed) => {
    const path = assurance.nested?.find((keys) => keys.join(".") === field) ?? [field];
    const rank = findRank(path, assured, assurance) ?? assured.overall;
    return isValueBelow(run, rule, path, path.reduce<unknown>(valueAt, assured.credential), rank, needed);
  });
}

/** Finds the rank in a field's entry, or else in that of the nearest field that holds it. */
function findRank(path: readonly string[], assured: Assured, assurance: Assurance): number | undefined {
  const name = path.join(".");
  const rank = assurance.fields.has(name) ? findOwnRank(assured, name) : undefined;
  return rank ?? (path.length > 1 ? findRank(path.slice(0, -1), assured, assurance) : undefined);
}

export function checkSelfAttested(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
): void {
  assured.fields.forEach((field, index) => {
    if (assured.ranks[index] === 0 && assurance.neverSelfAttested.has(field)) {
      const at = assurance.entriesAt + pointerStep(field) + pointerStep(assurance.level);
      broken(run, rule, at, message ?? fill(messages.selfAttested, { field, level: assurance.levels[0] }));
    }
  });
}

export function checkEntryNames(
  run: Run,
  rule: Rule,
  assured: Assured,
  { entriesAt, fields }: Assurance,
  message?: string,
): void {
  for (const field of assured.fields) {
    if (fields.has(field)) continue;
    const advice = advise(nearest(field, fields));
    broken(run, rule, entriesAt + pointerStep(field), message ?? fill(messages.unknownEntry, { advice }), []);
  }
}
