// Says `unevaluatedProperties` in the other keywords.
import type { Report } from "./report.js";
import { isTrivial, listInPlace, reachable, type Schema } from "./schema.js";

/** The keys that a schema's own keywords evaluate. A `const` evaluates none, though it is read as `properties`. */
export interface Evaluation {
  readonly names: readonly string[];
  readonly patterns: readonly string[];
  /** `additionalProperties` evaluates all other keys. A keyword that is lost may do so too. */
  readonly rest: "all" | "unknown" | "none";
  readonly unevaluated: Schema | undefined;
}

/** When a key counts as evaluated: always, never, or if the object passes a schema. */
type Premise = boolean | Schema;

/** Adds to each schema what its `unevaluatedProperties` asks. */
export function applyUnevaluated(evaluations: ReadonlyMap<Schema, Evaluation>, report: Report): void {
  const additions = [...evaluations].flatMap(([schema, { unevaluated }]) =>
    unevaluated && !isTrivial(unevaluated)
      ? { schema, all: translate(schema, unevaluated, evaluations, report) }
      : [],
  );
  for (const { schema, all } of additions) schema.all = [...(schema.all ?? []), ...all];
}

function translate(
  holder: Schema,
  unevaluated: Schema,
  evaluations: ReadonlyMap<Schema, Evaluation>,
  report: Report,
): Schema[] {
  const { at } = unevaluated;
  const join = (key: "all" | "anyOf", premises: readonly Premise[]): Premise => {
    const decisive = key === "anyOf";
    const parts = premises.filter((premise) => typeof premise !== "boolean");
    return premises.includes(decisive)
      ? decisive
      : parts.length > 1
        ? { at, [key]: parts }
        : (parts[0] ?? !decisive);
  };

  function findPremise(schema: Schema | undefined, covers: (own: Evaluation) => boolean): Premise {
    if (!schema) return false;
    report.spend();
    const own = evaluations.get(schema);
    if (own && (covers(own) || own.rest !== "none" || (own.unevaluated && schema !== holder))) return true;
    const inner = (part: Schema | undefined): Premise => findPremise(part, covers);
    const { all = [], anyOf = [], oneOf = [], branch } = schema;
    const byChoice = (options: readonly Schema[]): Premise => {
      const premises = options.map((option) => ({ option, premise: inner(option) }));
      if (options.length > 0 && premises.every(({ premise }) => premise === true)) return true;
      return join(
        "anyOf",
        premises.map(({ option, premise }) => join("all", [option, premise])),
      );
    };
    return join("anyOf", [
      ...all.map(inner),
      byChoice(anyOf),
      byChoice(oneOf),
      branch ? join("all", [branch.when, join("anyOf", [inner(branch.when), inner(branch.so)])]) : false,
      branch ? join("all", [{ at, not: branch.when }, inner(branch.otherwise)]) : false,
    ]);
  }

  const known = [...reachable([holder], listInPlace)].flatMap((part) => evaluations.get(part) ?? []);
  if (known.some(({ rest }) => rest === "unknown"))
    report.lose(at, "Which keys this covers depends on a keyword that is lost, so it lets more keys pass.");
  const forRest = findPremise(holder, () => false);
  if (forRest === true) return [];
  const unless = (premise: Premise, demand: Schema): Schema[] =>
    premise === true ? [] : premise === false ? [demand] : [{ at, anyOf: [demand, premise] }];

  const names = [...new Set(known.flatMap((own) => own.names))];
  const patterns = [...new Set(known.flatMap((own) => own.patterns))];
  if (patterns.some((pattern) => findPremise(holder, (own) => own.patterns.includes(pattern)) !== true))
    report.lose(at, "Which patterns of keys this covers depends on the value, so it covers none of them.");
  const free = (keys: readonly string[]): Map<string, Schema> | undefined =>
    keys.length > 0 ? new Map(keys.map((key) => [key, { at }])) : undefined;
  return [
    ...unless(forRest, { at, properties: free(names), patterns: free(patterns), others: unevaluated }),
    ...names.flatMap((name) => {
      const covers = (own: Evaluation): boolean =>
        own.names.includes(name) || own.patterns.some((pattern) => new RegExp(pattern, "u").test(name));
      return unless(findPremise(holder, covers), { at, properties: new Map([[name, unevaluated]]) });
    }),
  ];
}
