import { broken, type Rule } from "./rules.js";
import { pointerStep, type Run } from "./run.js";
import { nearest } from "./spelling.js";
import { isObject, type JsonObject, valueAt } from "./values.js";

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
}

/** A credential, with its overall levels and its entries looked up. */
export interface Assured {
  readonly credential: JsonObject;
  readonly overall: readonly unknown[];
  readonly entries: unknown;
}

function entryLevel({ entries }: Assured, field: string, { level }: Assurance): unknown {
  return valueAt(valueAt(entries, field), level);
}

function entryNames({ entries }: Assured): string[] {
  return isObject(entries) ? Object.keys(entries) : [];
}

export function checkMinimums(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
): void {
  const { levels, minimums, overallAt, entriesAt } = assurance;
  const overallRank = levels.findIndex((level) => assured.overall.includes(level));
  const rankOf = (field: string): number => {
    const level = entryLevel(assured, field, assurance);
    return level == null ? overallRank : levels.indexOf(level);
  };
  const shortfalls: string[] = [];
  for (const [minimum, fields] of minimums) {
    const needed = levels.indexOf(minimum);
    // When the overall level is enough, only a field with an entry can fall short.
    if (overallRank >= needed && entryNames(assured).every((field) => rankOf(field) >= needed)) break;
    const below = fields.filter(
      (field) => valueAt(assured.credential, field) != null && rankOf(field) < needed,
    );
    if (below.length > 0) shortfalls.push(`${minimum} or higher for ${below.join(", ")}`);
  }
  if (shortfalls.length === 0) return;
  const reads = [...overallAt, `${entriesAt}/*${pointerStep(assurance.level)}`];
  const at = `/${entriesAt.split("/")[1]}`;
  broken(
    run,
    rule,
    at,
    `${message ? `${message} ` : ""}Production needs assurance of ${shortfalls.join("; and of ")}.`,
    reads,
  );
}

export function checkSelfAttested(
  run: Run,
  rule: Rule,
  assured: Assured,
  assurance: Assurance,
  message?: string,
): void {
  for (const field of entryNames(assured)) {
    if (
      assurance.neverSelfAttested.has(field) &&
      entryLevel(assured, field, assurance) === assurance.levels[0]
    ) {
      const at = assurance.entriesAt + pointerStep(field) + pointerStep(assurance.level);
      broken(
        run,
        rule,
        at,
        message ??
          `${field} can never be ${assurance.levels[0]}. Have it verified, and give its entry that level.`,
      );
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
  for (const field of entryNames(assured)) {
    if (fields.has(field)) continue;
    const meant = nearest(field, fields);
    const advice = meant ? `Did you mean ${JSON.stringify(meant)}?` : "Remove it.";
    broken(
      run,
      rule,
      entriesAt + pointerStep(field),
      message ?? `This assurance entry is for no field of the credential. ${advice}`,
      [],
    );
  }
}
