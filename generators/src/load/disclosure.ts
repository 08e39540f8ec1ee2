import { type DisclosureAction, type Fact, type Override, PAST_EVERY_WINDOW } from "../model/spec.js";
import { concrete, type Field, findField, type ObjectType, type Type } from "../model/types.js";
import { leaf, resolveCondition } from "./conditions.js";
import { quoted } from "./diagnostics.js";
import { child, type Entry, type Node, readEntries, readNumber, readWord, readWords } from "./nodes.js";
import { demandKind, resolveBound, resolveDuration, type Site } from "./operators.js";
import { isBroken } from "./paths.js";
import type { Scope } from "./scope.js";
import { listNames } from "./vocabulary.js";

/** The field that an override is on. */
interface Owner {
  readonly field: Field;
  readonly holder: ObjectType;
  /** The facts of the holder's fields so far, and whose they are. */
  readonly factNames: Map<string, Field>;
}

const DAYS_PER_MONTH = 365.25 / 12;
const FACTS = ["exists", "recency", "atLeast", "olderThan"];
const ACTIONS = ["show", "hide", "keep", "precision", ...FACTS];

/** Resolves a field's `disclose`, by profile. */
export function resolveOverrides(node: Node | undefined, owner: Owner, scope: Scope): [string, Override][] {
  return readEntries(node).flatMap(({ key, value }): [string, Override][] => {
    const profile = scope.reporter.oneOf("a profile", key, listNames(scope.vocabulary.profiles));
    const when = resolveCondition(child(value, "when"), owner.holder, false, scope);
    const action = isBroken(owner.field.type) ? undefined : resolveAction(value, owner, scope);
    if (action && action.kind !== "hide" && owner.field.sensitivity === "internal") {
      scope.reporter.error(
        "invalid-value",
        key.at,
        `${quoted(owner.field.name)} is internal, so no profile may see any of it.`,
      );
    }
    return profile !== undefined && action ? [[profile, { action, when, location: key.at }]] : [];
  });
}

function resolveAction(node: Node, owner: Owner, scope: Scope): DisclosureAction | undefined {
  const word = readWord(node)?.text;
  if (node.kind !== "map") return word === "show" || word === "hide" ? { kind: word } : undefined;

  const [entry, second] = readEntries(node).filter(({ key }) => ACTIONS.includes(key.text));
  if (!entry || second) {
    return scope.reporter.error(
      "invalid-value",
      second?.key.at ?? node.at,
      `An override takes exactly one of ${ACTIONS.join(", ")}.`,
    );
  }
  const { field, holder } = owner;
  const site = { subject: { path: [field.name], type: field.type }, holder, scope };
  const name = child(node, "as");
  if ([...FACTS, "precision"].includes(entry.key.text) && mayBeInternal(field.type)) {
    const message = `${quoted(field.name)} has an internal alternative, which ${quoted(entry.key.text)} would tell of.`;
    return scope.reporter.error("invalid-value", entry.key.at, message);
  }
  if (FACTS.includes(entry.key.text)) {
    const fact = resolveFact(entry, resolveFactName(name, entry, owner, scope), site);
    return fact && { kind: "fact", fact };
  }
  if (name)
    scope.reporter.error("invalid-value", name.at, `"as" names a fact, so it goes with ${FACTS.join(", ")}.`);
  if (entry.key.text === "keep") return resolveKeep(entry, field, scope);
  if (entry.key.text === "precision")
    return demandKind("date", entry.key, site) ? { kind: "yearMonth" } : undefined;
  return { kind: entry.key.text === "show" ? "show" : "hide" };
}

function mayBeInternal(type: Type): boolean {
  const resolved = concrete(type);
  return (
    resolved.kind === "union" &&
    resolved.alternatives.some((each) => each.sensitivity === "internal" || mayBeInternal(each.type))
  );
}

function resolveKeep({ key, value }: Entry, field: Field, { reporter }: Scope): DisclosureAction | undefined {
  const passed = new Set<Type>();
  const innermost = (type: Type): Type => {
    const resolved = concrete(type);
    if (passed.has(resolved)) return resolved;
    passed.add(resolved);
    return resolved.kind === "list" || resolved.kind === "map" ? innermost(resolved.items) : resolved;
  };
  const object = innermost(field.type);
  if (isBroken(object)) return undefined;
  if (object.kind !== "object") {
    return reporter.error(
      "type-mismatch",
      key.at,
      `"keep" works on objects, which ${quoted(field.name)} does not hold.`,
    );
  }
  const names = object.fields.map(({ name }) => name);
  const kept = readWords(value).map((word) =>
    reporter.oneOf(`a field of ${quoted(field.name)}`, word, names),
  );
  return { kind: "keep", parts: object.fields.filter(({ name }) => kept.includes(name)) };
}

function resolveFactName(
  node: Node | undefined,
  { key }: Entry,
  { field, holder, factNames }: Owner,
  { reporter }: Scope,
): string {
  const word = readWord(node);
  if (!node)
    reporter.error("missing-key", key.at, 'A fact needs "as": the name under which the view shows it.');
  if (!word) return "";
  if (
    word.text === "__proto__" ||
    findField(holder, word.text) ||
    (factNames.get(word.text) ?? field) !== field
  ) {
    reporter.error(
      "duplicate",
      word.at,
      `The name ${quoted(word.text)} is taken. Give the fact a name of its own.`,
    );
  }
  factNames.set(word.text, field);
  return word.text;
}

function resolveFact({ key, value }: Entry, name: string, site: Site): Fact | undefined {
  const { reporter } = site.scope;
  if (key.text === "exists") return { kind: "exists", name };
  if (key.text === "olderThan") {
    const age = resolveDuration(readWord(value), reporter);
    return demandKind("date", key, site) && age ? { kind: "olderThan", name, age } : undefined;
  }
  if (key.text === "atLeast") {
    const test = resolveBound("atLeast", value, key, site);
    const condition = leaf(site.subject, test, false);
    const bound = test?.operator === "in" ? test.rank?.level : (readNumber(value) ?? readWord(value)?.text);
    return condition && bound !== undefined ? { kind: "atLeast", name, bound, condition } : undefined;
  }
  let longest = -1;
  const windows = readEntries(value).flatMap((window) => {
    if (window.key.text === PAST_EVERY_WINDOW) {
      reporter.error(
        "duplicate",
        window.key.at,
        `${quoted(PAST_EVERY_WINDOW)} is what a date outside every window gets.`,
      );
    }
    const within = resolveDuration(readWord(window.value), reporter);
    if (!within) return [];
    const days = within.months * DAYS_PER_MONTH + within.days + within.seconds / 86_400;
    if (days <= longest) {
      const message = `No date gets ${quoted(window.key.text)}, since an earlier window holds it. Put the shortest window first.`;
      reporter.error("invalid-value", window.key.at, message);
    }
    longest = Math.max(longest, days);
    return { name: window.key.text, within };
  });
  return demandKind("date", key, site) ? { kind: "recency", name, windows } : undefined;
}
