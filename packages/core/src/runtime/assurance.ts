import * as messages from "./messages.js";
import { broken, type Rule } from "./rules.js";
import { pointerStep, type Run } from "./run.js";
import { advise, nearest } from "./spelling.js";
import { fill } from "./templates.js";
import { asObject, type JsonObject, valueAt } from "./values.js";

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
  const ranks = Object.values(asObject(entries)).map((entry) => {
    const written = asObject(entry)[level];
    return written == null ? undefined : levels.indexOf(written);
  });
  return {
    credential,
    overall: levels.findIndex((each) => stated.includes(each)),
    fields: Object.keys(asObject(entries)),
    ranks,
  };
}

export function checkMinimums(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
  locate: Locate = (field) => [
    [field],
    assured.credential[field],
    assured.ranks[assured.fields.indexOf(field)],
  ],
): void {
  const { levels, minimums, overallAt, entriesAt } = assurance;
  const { overall, ranks } = assured;
  const { showing } = run;
  let shortfalls = "";
  for (const [minimum, fields] of minimums) {
    const needed = levels.indexOf(minimum);
    let below = "";
    // When the overall level is enough, only a field with an entry can fall short.
    if (!showing && overall >= needed && ranks.every((rank = overall) => rank >= needed)) break;
    for (const field of fields) {
      const [path, value, rank = overall] = locate(field);
      // An inherited `constructor` or its like is a function, which no JSON value is.
      const isThere = value != null && typeof value !== "function";
      if (!isThere && !showing) continue;
      if (showing ? showing.isBelow(rule, path, isThere, rank, needed) : rank < needed)
        below += below ? messages.betweenItems + field : field;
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

/** Gives a field's path, its value, and the rank in its entry. */
type Locate = (field: string) => readonly [path: readonly string[], value: unknown, rank: number | undefined];

/** Checks the minimums where some fields are nested. It stands apart so that other validators' bundles lack it. */
export function checkNestedMinimums(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
): void {
  checkMinimums(run, rule, assured, assurance, message, (field) => {
    const path = assurance.nested?.find((keys) => keys.join(".") === field) ?? [field];
    return [path, path.reduce<unknown>(valueAt, assured.credential), findRank(path, assured, assurance)];
  });
}

/** Finds the rank in a field's entry, or else in that of the nearest field that holds it. */
function findRank(path: readonly string[], assured: Assured, assurance: Assurance): number | undefined {
  const name = path.join(".");
  const index = assurance.fields.has(name) ? assured.fields.indexOf(name) : -1;
  const rank = index < 0 ? undefined : assured.ranks[index];
  return rank ?? (path.length > 1 ? findRank(path.slice(0, -1), assured, assurance) : undefined);
}

export function checkSelfAttested(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
): void {
  if (!assured.ranks.includes(0)) return;
  for (const [index, field] of assured.fields.entries()) {
    if (assured.ranks[index] === 0 && assurance.neverSelfAttested.has(field)) {
      const at = assurance.entriesAt + pointerStep(field) + pointerStep(assurance.level);
      broken(run, rule, at, message ?? fill(messages.selfAttested, { field, level: assurance.levels[0] }));
    }
  }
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
