import { allOf, anyOf, type Condition, type Rule, type Subject, type Test } from "../model/conditions.js";
import { type Place, type Places, takesEntry } from "../model/places.js";
import type { AssuranceCheck, AssuranceLimit, AssuranceRecord, FieldAssurance } from "../model/terms.js";
import { concrete, type Field, findField, type ObjectType } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import { child, type Node, readEntries, readWord, readWords, text, type Word } from "./nodes.js";
import { rankTest } from "./operators.js";
import { isBroken, resolvePath } from "./paths.js";
import { refuseUnplaced } from "./places.js";
import { resolveRuleHeading } from "./rules.js";
import type { Scope } from "./scope.js";
import { listNames } from "./vocabulary.js";

/** Resolves a field's `assurance`. */
export function resolveFieldAssurance(
  node: Node | undefined,
  { reporter, vocabulary }: Scope,
): FieldAssurance | undefined {
  if (!node) return undefined;
  const levels = listNames(vocabulary.assuranceLevels);
  const parties = listNames(vocabulary.parties);
  if (node.kind !== "map") {
    const word = reporter.oneOf("an assurance level or a party", readWord(node), [...levels, ...parties]);
    return { selfAttested: "allowed", [parties.includes(word ?? "") ? "setBy" : "minimum"]: word };
  }
  return {
    minimum: reporter.oneOf("an assurance level", readWord(child(node, "minimum")), levels),
    selfAttested: text(node, "selfAttested") === "never" ? "never" : "allowed",
    setBy: reporter.oneOf("a party", readWord(child(node, "setBy")), parties),
    limitedBy: resolveLimit(child(node, "limitedBy"), levels, reporter),
  };
}

function resolveLimit(
  node: Node | undefined,
  known: readonly string[],
  reporter: Scope["reporter"],
): AssuranceLimit | undefined {
  const field = text(node, "field");
  const levels = readEntries(child(node, "levels")).flatMap(({ key, value }) => {
    const level = reporter.oneOf("an assurance level", readWord(value), known);
    return level === undefined ? [] : [[key.text, level]];
  });
  return field === undefined ? undefined : { field, levels: Object.fromEntries(levels) };
}

/** Checks that the `limitedBy` of a field names an enum or a boolean beside it, and gives each value a level. */
export function checkAssuranceLimit(field: Node, holder: ObjectType, scope: Scope): void {
  const { reporter } = scope;
  const node = child(child(field, "assurance"), "limitedBy");
  const [word, levels] = [readWord(child(node, "field")), child(node, "levels")];
  if (!word || !levels) return;
  const names = holder.fields.map(({ name }) => name);
  const source = reporter.oneOf("a field", word, names) && findField(holder, word.text);
  if (!source || isBroken(source.type)) return;
  const type = concrete(source.type);
  if (type.kind !== "enum" && type.kind !== "boolean") {
    reporter.error("type-mismatch", word.at, `${quoted(word.text)} must be an enum or a boolean.`);
    return;
  }
  const values = type.kind === "enum" ? type.values.map(({ value }) => value) : ["true", "false"];
  const given = readEntries(levels).map(({ key }) => reporter.oneOf(`a value of ${word.text}`, key, values));
  if (given.includes(undefined)) return;
  for (const value of values.filter((each) => !given.includes(each)))
    reporter.error(
      "missing-key",
      levels.at,
      `The value ${quoted(value)} of ${word.text} needs a level here.`,
    );
}

/** The places that a credential's `assurance` block names. */
interface Sources {
  readonly overall: readonly Subject[];
  readonly entries: Subject;
  /** Its path starts at an entry. */
  readonly level: Subject;
  readonly levels: readonly string[];
}

/** Resolves a credential's `assurance` block: where its levels are, and a rule for each check that it turns on. */
export function resolveAssurance(
  node: Node | undefined,
  type: ObjectType,
  places: Places<Field>,
  scope: Scope,
): { record?: AssuranceRecord; rules: Rule[] } {
  const sources = resolveSources(node, type, scope);
  if (!sources) return { rules: [] };
  const rules = (["belowMinimum", "selfAttested", "unknownField"] as const).flatMap((check): Rule[] => {
    const written = child(child(node, "checks"), check);
    const heading = written && resolveRuleHeading(written);
    if (heading)
      refuseUnplaced(places, (field) => asksFor(check, field, sources) && `the check ${check}`, scope);
    const demands = listDemands(check, places.placed.filter(takesEntry), sources);
    return heading && demands.length > 0
      ? [{ ...heading, demands: allOf(demands), assuranceCheck: check }]
      : [];
  });
  const { overall, entries, level } = sources;
  return {
    record: { overall: overall.map(({ path }) => path), entries: entries.path, level: level.path.join(".") },
    rules,
  };
}

function asksFor(check: AssuranceCheck, { assurance }: Field, { levels: [lowest] }: Sources): boolean {
  return check === "belowMinimum"
    ? (assurance?.minimum ?? lowest) !== lowest
    : check === "selfAttested" && assurance?.selfAttested === "never";
}

function resolveSources(node: Node | undefined, type: ObjectType, scope: Scope): Sources | undefined {
  const levels = listNames(scope.vocabulary.assuranceLevels);
  const resolveLevel = (word: Word, holder: ObjectType): Subject | undefined => {
    const subject = resolvePath(word, holder, scope);
    const found = subject && concrete(subject.type);
    if (!found || (found.kind === "enum" && found.values.every(({ value }) => levels.includes(value))))
      return subject;
    return scope.reporter.error(
      "type-mismatch",
      word.at,
      `${quoted(word.text)} must be of type AssuranceLevel.`,
    );
  };
  const overall = readWords(child(node, "overall")).flatMap((word) => resolveLevel(word, type) ?? []);
  const [entriesWord, levelWord] = [readWord(child(node, "entries")), readWord(child(node, "level"))];
  const entries = entriesWord && resolvePath(entriesWord, type, scope);
  if (!entriesWord || !levelWord || !entries) return undefined;
  const map = concrete(entries.type);
  const entry = map.kind === "map" ? concrete(map.items) : map;
  if (isBroken(entry)) return undefined;
  if (map.kind !== "map" || entry.kind !== "object") {
    return scope.reporter.error(
      "type-mismatch",
      entriesWord.at,
      `${quoted(entriesWord.text)} must be a map of objects.`,
    );
  }
  const level = resolveLevel(levelWord, entry);
  if (level && level.path.length > 1) {
    return scope.reporter.error(
      "invalid-value",
      levelWord.at,
      "The level must be a field of the entry itself.",
    );
  }
  return level && { overall, entries, level, levels };
}

function listDemands(
  check: AssuranceCheck,
  fields: readonly Place<Field>[],
  { overall, entries, level, levels }: Sources,
): Condition[] {
  const entryLevel = ({ name }: Place<Field>): Subject => ({
    path: [...entries.path, name, ...level.path],
    type: level.type,
  });
  switch (check) {
    case "unknownField":
      return [passes(entries, { operator: "keys", keys: fields.map(({ name }) => name) }, true)];
    case "selfAttested":
      return fields
        .filter(({ field }) => field.assurance?.selfAttested === "never")
        .map((field) =>
          passes(entryLevel(field), { operator: "in", values: levels.slice(0, 1) }, true, true),
        );
    case "belowMinimum":
      return fields.flatMap((place) => {
        const { path, field } = place;
        const minimum = field.assurance?.minimum;
        if (minimum === undefined || minimum === levels[0]) return [];
        const enough = rankTest(levels, "atLeast", minimum);
        const oneIsEnough = anyOf(overall.map((source) => passes(source, enough, false)));
        const noneIsLower = overall.length > 1 ? overall.map((source) => passes(source, enough, true)) : [];
        // The nearest entry on the way out decides, and the overall level when there is none.
        const listWays = (at: Place<Field> | undefined, unstated: readonly Condition[]): Condition[] => {
          if (!at) return [allOf([...unstated, oneIsEnough, ...noneIsLower])];
          if (!takesEntry(at)) return listWays(at.holder, unstated);
          const entry = entryLevel(at);
          return [
            allOf([...unstated, passes(entry, enough, false)]),
            ...listWays(at.holder, [...unstated, absent(entry)]),
          ];
        };
        return anyOf([absent({ path, type: field.type }), ...listWays(place, [])]);
      });
  }
}

function absent(subject: Subject): Condition {
  return { kind: "presence", ...subject, present: false };
}

function passes(subject: Subject, test: Test, ifAbsent: boolean, negated = false): Condition {
  return { kind: "value", ...subject, test, negated, ifAbsent };
}
