import { quoted } from "../../load/diagnostics.js";
import {
  type Condition,
  type Credential,
  concrete,
  type Fact,
  listForms,
  listOutcomes,
  type Member,
  nameOutcome,
  negate,
  type Outcome,
  type Projection,
  type Type,
  type View,
} from "../../plan/index.js";
import { CASE_CLOCK } from "../conformance.js";
import { solve } from "../solver/solve.js";
import type { Difference } from "./change.js";
import { fingerprintFact, namesIn, writeFact } from "./facts.js";
import { pairForms } from "./unions.js";

/** Compares what each profile sees. Seeing more of a value that a credential could hold before is major. Seeing less is minor. */
export function compareViews(before: Credential, after: Credential): Difference[] {
  const findView = ({ views }: Credential, name: string): View | undefined =>
    views.find(({ profile }) => profile === name);
  const added = after.views.filter(({ profile }) => !findView(before, profile));
  return [
    ...added.map(
      ({ profile }): Difference => ({
        bump: "minor",
        place: "",
        message: `The profile ${quoted(profile)} is new.`,
      }),
    ),
    ...before.views.flatMap((old): Difference[] => {
      const { profile } = old;
      const current = findView(after, profile);
      if (!current) return [{ bump: "major", place: "", message: `The profile ${quoted(profile)} is gone.` }];
      const more = [
        ...findGains(old.projection, current.projection, [], new Map()),
        ...findEntryGains(before, old, after, current),
      ];
      const less = findGains(current.projection, old.projection, [], new Map());
      const says = (bump: "major" | "minor", place: string, what: string): Difference => ({
        bump,
        place,
        message: `The profile ${quoted(profile)} sees ${what}`,
      });
      const all = [
        ...more.map((gain) => says("major", gain.place, describeGain(gain))),
        ...less
          .filter(({ place }) => !more.some((gain) => gain.place === place))
          .map((loss) => says("minor", loss.place, describeLoss(loss))),
      ];
      return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
    }),
  ];
}

interface Gain {
  readonly place: string;
  /** Set when the view had no such key before. */
  readonly key?: string;
  /** Set when one fact takes the place of another. */
  readonly facts?: { readonly from: Fact; readonly to: Fact };
}

function describeGain({ facts }: Gain): string {
  if (!facts) return "more of it.";
  const { from, to } = facts;
  const isSame = fingerprintFact(from) === fingerprintFact(to);
  const what = isSame ? "the same fact about it in other words" : "a fact whose meaning changed";
  return `${what}: ${writeFact(from)} is now ${writeFact(to)}.`;
}

/** Words a loss, which is a gain on the way from the new view back to the old one. */
function describeLoss({ key, facts }: Gain): string {
  const what = facts ? `less of it: ${writeFact(facts.to)} is now ${writeFact(facts.from)}.` : "less of it.";
  if (key === undefined) return what;
  return `${what} Its view loses the key ${quoted(key)}, so a program that reads that key must change.`;
}

const HIDDEN: Outcome = { kind: "hidden" };

/** Finds assurance entries that a view no longer drops, because the spec has stopped saying where they are. */
function findEntryGains(before: Credential, old: View, after: Credential, current: View): Gain[] {
  const entries = before.assurance?.entries;
  if (!entries || !old.assuredFields || JSON.stringify(entries) === JSON.stringify(after.assurance?.entries))
    return [];
  const holder = current.projection.members.find(({ name }) => name === entries[0]);
  return holder && listOutcomes(holder).some(({ kind }) => kind === "value")
    ? [{ place: entries.join(".") }]
    : [];
}

/** The pairs of projections that one walk has met. */
type Met = Map<Projection, Set<Projection>>;

/** Finds the places at which `after` shows something that `before` withheld. One inside a shared type is listed once. */
function findGains(
  before: Projection | undefined,
  after: Projection | undefined,
  path: readonly string[],
  met: Met,
): Gain[] {
  if (!after || before?.whole) return [];
  if (!before) return [{ place: path.join(".") }];
  const known = met.get(before) ?? new Set<Projection>();
  if (known.has(after)) return [];
  met.set(before, known.add(after));
  return findInnerGains(before, after, met).map((gain) => ({
    ...gain,
    place: [...path, gain.place].filter(Boolean).join("."),
  }));
}

function findInnerGains(before: Projection, after: Projection, met: Met): Gain[] {
  const here = [{ place: "" }];
  if (before.kind === "object" && after.kind === "object") {
    const type = concrete(before.type);
    const hidOthers = type.kind === "object" && type.open && !before.otherKeys;
    const old = new Map(before.members.map((member) => [member.name, member]));
    const members = after.members.flatMap((member) => {
      // An open object may have held the key before it was declared.
      const earlier =
        old.get(member.name) ?? (hidOthers && { ...member, outcome: HIDDEN, exception: undefined });
      return earlier ? findMemberGains(earlier, member, before.type, [member.name], met) : [];
    });
    return hidOthers && after.otherKeys ? [...members, ...here] : members;
  }
  if ("each" in before && "each" in after) return findGains(before.each, after.each, ["*"], met);
  if (before.kind === "union" || after.kind === "union") {
    // Alternatives can move, so they are paired by type and not by position.
    return pairForms(listSeenForms(before.type, before), listSeenForms(after.type, after)).flatMap(
      ({ old, current }) => findGains(old.projection, current?.projection, [], met),
    );
  }
  return before.kind === after.kind ? [] : here;
}

/** Lists each form that a value can take, with what is seen of it. */
function listSeenForms(
  type: Type,
  projection: Projection | undefined,
): { type: Type; projection?: Projection }[] {
  return projection?.kind === "union"
    ? projection.alternatives.flatMap((branch) => listSeenForms(branch.type, branch.projection))
    : listForms(type).map((form) => ({ type: form, projection }));
}

function findMemberGains(
  before: Member,
  after: Member,
  holder: Type,
  path: readonly string[],
  met: Met,
): Gain[] {
  const cases = ({ outcome, exception }: Member): [Condition[], Outcome][] =>
    exception
      ? [
          [[exception.when], exception.outcome],
          [[negate(exception.when)], outcome],
        ]
      : [[[], outcome]];
  const keys = listOutcomes(before).map((outcome) => nameOutcome(outcome, before));
  return cases(before).flatMap(([oldCase, old]) =>
    cases(after).flatMap(([newCase, current]) => {
      const goals = [...oldCase, ...newCase];
      const canHappen = (): boolean =>
        solve({ type: holder, goals }, () => false, CASE_CLOCK.getTime()).kind !== "impossible";
      const gains = goals.length === 0 || canHappen() ? findOutcomeGains(old, current, path, met) : [];
      const key = nameOutcome(current, after);
      return keys.includes(key) ? gains : gains.map((gain) => ({ ...gain, key }));
    }),
  );
}

function findOutcomeGains(before: Outcome, after: Outcome, path: readonly string[], met: Met): Gain[] {
  if (after.kind === "hidden") return [];
  if (before.kind === "value" && after.kind === "value")
    return findGains(before.projection, after.projection, path, met);
  const place = path.join(".");
  if (before.kind === "hidden" || after.kind === "value") return [{ place }];
  if (before.kind === "value")
    return after.fact.kind === "exists" || before.projection.whole ? [] : [{ place }];
  const [from, to] = [before.fact, after.fact];
  // Readers of the view go by the name of a fact, and by those of its windows.
  const isKnown =
    fingerprintFact(from) === fingerprintFact(to) ? namesIn(from) === namesIn(to) : to.kind === "exists";
  return isKnown ? [] : [{ place, facts: { from, to } }];
}
