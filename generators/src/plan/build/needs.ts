import { anyOf, fingerprint, listClauses, listLeaves, listSubjects, negate, settle } from "../conditions.js";
import type { Condition, Leaf, Rule } from "../format/conditions.js";
import type { Field, Need, ObjectType } from "../format/types.js";
import { describeCondition } from "../wording/rules.js";

const LEADS = { error: "May be needed", production: "Needed in production", warning: "Recommended" };

/** Decides from an object's rules when a form must ask for one of its fields, and when it need not ask at all. */
export function planNeed(field: Field, { fields, rules }: ObjectType): Need | undefined {
  if (field.required) return undefined;
  const isOwn = (part: Condition): part is Leaf => "path" in part && part.path[0] === field.name;
  const demands = (part: Condition): boolean => isOwn(part) && part.kind === "presence" && part.present;
  const forbids = (part: Condition): boolean =>
    isOwn(part) && part.kind === "presence" && !part.present && part.path.length === 1;
  /** Whether a test leaves one value to give, so that a question would offer no choice. */
  const pins = (part: Condition): boolean =>
    isOwn(part) &&
    part.kind === "value" &&
    part.path.length === 1 &&
    part.ifAbsent &&
    !part.negated &&
    part.test.operator === "in" &&
    part.test.values.length === 1;

  const stated = rules.filter(({ assuranceCheck }) => !assuranceCheck);
  const wanting = stated.filter((rule) => listLeaves(rule.demands).some(demands));
  const insisting = (test: (part: Condition) => boolean): Rule[] =>
    stated.filter((rule) => rule.severity === "error" && listClauses(rule.demands).some(test));
  const [requiring, forbidding] = [insisting(demands), insisting(forbids)];
  const pinning = stated.filter(({ when, demands }) => when && listClauses(demands).some(pins));
  if (wanting.length + forbidding.length + pinning.length === 0) return undefined;

  const earlier = new Set(fields.slice(0, fields.indexOf(field)).map(({ name }) => name));
  const isKnown = (leaf: Leaf): boolean => listSubjects(leaf).every(({ path }) => earlier.has(path[0] ?? ""));
  /** Whether any of these rules fires, with a stand-in for each test that cannot be made yet. */
  const fires = (some: readonly Rule[], assume: (leaf: Leaf) => boolean): Condition | boolean => {
    const premises = some.flatMap(({ when }) => when ?? []);
    return (
      premises.length < some.length ||
      settle(anyOf(premises), (leaf) => (isKnown(leaf) ? leaf : assume(leaf)))
    );
  };
  // The question is whether the field may be left out, so a test of the field itself finds it absent.
  const ifSkipped = (later: boolean) => (leaf: Leaf) =>
    !isOwn(leaf) ? later : leaf.kind === "presence" ? !leaf.present : leaf.ifAbsent;
  const wanted = wanting.length === 0 || fires(wanting, ifSkipped(true));
  const required = fires(requiring, ifSkipped(false));
  const unwanted = typeof wanted === "boolean" ? !wanted : isSameVerdict(wanted, required) || negate(wanted);
  // A spec that says when a field is forbidden means it to be allowed in the cases between.
  const ruledOut = forbidding.length > 0 ? fires(forbidding, () => false) : unwanted;
  const pinned = fires(pinning, () => false);
  const say = (lead: string, { when }: Rule): string =>
    when ? `${lead} when ${describeCondition(when)}.` : `${lead}.`;

  return {
    required,
    irrelevant: either(ruledOut, pinned),
    sentences: [
      ...new Set([
        ...wanting.map((rule) => say(requiring.includes(rule) ? "Required" : LEADS[rule.severity], rule)),
        ...forbidding.map((rule) => say("Not allowed", rule)),
      ]),
    ],
  };
}

function either(one: Condition | boolean, other: Condition | boolean): Condition | boolean {
  if (typeof one === "boolean") return one || other;
  return typeof other === "boolean" ? other || one : anyOf([one, other]);
}

function isSameVerdict(one: Condition, other: Condition | boolean): boolean {
  return typeof other !== "boolean" && fingerprint(one) === fingerprint(other);
}
