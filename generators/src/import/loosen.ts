// A schema that has lost a check accepts more. Under `not`, `if`, `oneOf` and `maxContains` that would make the
// whole accept less, so those keywords give way.
import { valueAt } from "@beltic/core/runtime";
import { isDisjoint } from "./disjoint.js";
import type { Conversion } from "./draft.js";
import { below, type Origin, type Report } from "./report.js";
import { accepts, listInner, reachable, type Schema } from "./schema.js";

const MAY_OVERLAP = "An alternative has lost a check, so a value may fit more than one.";
const UNCOUNTED = "The schema for the items has lost a check, so maxContains is not checked.";

function hasLoss(schemas: readonly Schema[], report: Report): boolean {
  return report.hasLoss && [...reachable(schemas, listInner)].some(({ at }) => report.hasLossUnder(at));
}

/** Rewrites the keywords that rest on a schema which could not be read in full. */
export function loosenSchemas(root: Schema, report: Report): void {
  const schemas = [...reachable([root], listInner)];
  // All are judged before any changes, as a rewritten schema may no longer lead to its loss.
  const loose = new Set(
    schemas
      .flatMap(({ not, branch, oneOf = [], contains }) => [not, branch?.when, ...oneOf, contains])
      .filter((part) => part && hasLoss([part], report)),
  );
  const choices: { at: Origin; options: readonly Schema[] }[] = [];
  for (const schema of schemas) {
    const { at, not, branch, oneOf, contains, maxContains } = schema;
    const all = [...(schema.all ?? [])];
    if (loose.has(not))
      schema.not = report.lose(
        below(at, "not"),
        "The schema under this has lost a check, so nothing is ruled out.",
      );
    if (loose.has(contains) && maxContains !== undefined)
      schema.maxContains = report.lose(below(at, "maxContains"), UNCOUNTED);
    // The premise of a dependency stands at the place of its consequence, and cannot lose anything.
    if (branch && branch.when.at !== at && loose.has(branch.when)) {
      const { when, so = { at }, otherwise } = branch;
      schema.branch = report.lose(
        below(at, "if"),
        'This has lost a check, so a value may take "else" in place of "then".',
      );
      if (otherwise) all.push({ at, anyOf: [{ at, all: [when, so] }, otherwise] });
    }
    if (oneOf?.some((option) => loose.has(option))) {
      const exact = oneOf.filter((option) => !loose.has(option));
      schema.oneOf = undefined;
      all.push({ at, anyOf: oneOf });
      if (mayShareValue(exact, report))
        all.push({
          at,
          anyOf: [
            { at, oneOf: exact },
            { at, not: { at, anyOf: exact } },
          ],
        });
      choices.push({ at: below(at, "oneOf"), options: oneOf });
    }
    if (all.length > 0) schema.all = all;
  }
  // What a schema accepts is remembered, so a loose one is asked only when it is final.
  for (const { at, options } of choices) if (mayShareValue(options, report)) report.lose(at, MAY_OVERLAP);
}

function mayShareValue(options: readonly Schema[], report: Report): boolean {
  return options.filter((option) => accepts(option, null)).length > 1 || mayOverlap(options, report);
}

/** Tells whether a value other than `null` might pass two of the schemas. */
export function mayOverlap(options: readonly Schema[], report: Report): boolean {
  return options.some((one, index) =>
    options.slice(0, index).some((other) => !isDisjoint(one, other, report)),
  );
}

/** Rewrites the types in the file's data that count matches of a type which has lost a check on its way there. */
export function loosenTypes({ counting, report }: Conversion): void {
  for (const [data, { at, schemas, isDisjoint }] of counting) {
    if (!hasLoss(schemas, report)) continue;
    counting.delete(data);
    const alternatives = valueAt(data, "oneOf");
    Object.assign(data, { anyOf: alternatives, oneOf: undefined, maxContains: undefined });
    if (!isDisjoint) report.lose(at, alternatives ? MAY_OVERLAP : UNCOUNTED);
  }
}
