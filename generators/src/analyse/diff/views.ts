import { quoted } from "../../load/diagnostics.js";
import { type Condition, negate } from "../../model/conditions.js";
import { type Member, type Outcome, type Projection, projectCredential } from "../../model/projection.js";
import type { Credential, Fact } from "../../model/spec.js";
import type { Vocabulary } from "../../model/terms.js";
import { concrete, formsOf, type Type } from "../../model/types.js";
import { CASE_CLOCK } from "../conformance.js";
import { fingerprint } from "../solver/literals.js";
import { solve } from "../solver/solve.js";
import type { Difference } from "./change.js";
import { closestTo } from "./unions.js";

/** A credential with the vocabulary of its spec. */
interface Versioned {
  readonly credential: Credential;
  readonly vocabulary: Vocabulary;
}

/** Seeing more of a field that was there before is major. Seeing less is minor. */
export function viewDifferences(before: Versioned, after: Versioned): Difference[] {
  const named = ({ vocabulary }: Versioned, name: string) =>
    vocabulary.profiles.find((profile) => profile.name === name);
  const added = after.vocabulary.profiles.filter(({ name }) => !named(before, name));
  return [
    ...added.map(
      ({ name }): Difference => ({
        bump: "minor",
        place: "",
        message: `The profile ${quoted(name)} is new.`,
      }),
    ),
    ...before.vocabulary.profiles.flatMap((profile): Difference[] => {
      const successor = named(after, profile.name);
      if (!successor)
        return [{ bump: "major", place: "", message: `The profile ${quoted(profile.name)} is gone.` }];
      const old = projectCredential(before.credential, profile, before.vocabulary);
      const current = projectCredential(after.credential, successor, after.vocabulary);
      const [more, less] = [gains(old, current, []), gains(current, old, [])];
      const says = (bump: "major" | "minor", found: readonly Gain[], what: string): Difference[] =>
        [...new Set(found.map(({ place }) => place))].map((place) => ({
          bump,
          place,
          message: `The profile ${quoted(profile.name)} sees ${what}.`,
        }));
      return [
        ...says(
          "major",
          more.filter(({ renamed }) => !renamed),
          "more of it",
        ),
        ...says(
          "major",
          more.filter(({ renamed }) => renamed),
          "the same fact about it in other words",
        ),
        ...says(
          "minor",
          less.filter(({ place }) => !more.some((gain) => gain.place === place)),
          "less of it",
        ),
      ];
    }),
  ];
}

interface Gain {
  readonly place: string;
  /** Set when only the name of a fact, or of its windows, is new. Readers of the view go by those. */
  readonly renamed?: true;
}

/** The places at which `after` shows something that `before` withheld. */
function gains(
  before: Projection | undefined,
  after: Projection | undefined,
  path: readonly string[],
): Gain[] {
  const here = [{ place: path.join(".") }];
  if (!after || before?.whole) return [];
  if (!before) return here;
  if (before.kind === "object" && after.kind === "object") {
    const old = new Map(before.members.map((member) => [member.field.name, member]));
    const members = after.members.flatMap((member) => {
      const earlier = old.get(member.field.name);
      return earlier ? memberGains(earlier, member, before.type, [...path, member.field.name]) : [];
    });
    const type = concrete(before.type);
    return after.others && !before.others && type.kind === "object" && type.open
      ? [...members, ...here]
      : members;
  }
  if ("items" in before && "items" in after) return gains(before.items, after.items, [...path, "*"]);
  if (before.kind === "union" || after.kind === "union") {
    // Alternatives can move, so they are paired by type and not by position.
    const forms = seenForms(after.type, after);
    return seenForms(before.type, before).flatMap(({ type, projection }) =>
      gains(projection, closestTo(type, forms)?.form.projection, path),
    );
  }
  return before.kind === after.kind ? [] : here;
}

/** Each form that a value can take, with what is seen of it. */
function seenForms(
  type: Type,
  projection: Projection | undefined,
): { type: Type; projection?: Projection }[] {
  const union = concrete(type);
  return union.kind === "union" && projection?.kind === "union"
    ? union.alternatives.flatMap((part, index) => seenForms(part.type, projection.alternatives[index]))
    : formsOf(type).map((form) => ({ type: form, projection }));
}

function memberGains(before: Member, after: Member, holder: Type, path: readonly string[]): Gain[] {
  const cases = ({ outcome, exception }: Member): [Condition[], Outcome][] =>
    exception
      ? [
          [[exception.when], exception.outcome],
          [[negate(exception.when)], outcome],
        ]
      : [[[], outcome]];
  return cases(before).flatMap(([oldCase, old]) =>
    cases(after).flatMap(([newCase, current]) => {
      const found = outcomeGains(old, current, path);
      const goals = [...oldCase, ...newCase];
      const canHappen = (): boolean =>
        solve({ type: holder, goals }, () => false, CASE_CLOCK.getTime()).kind !== "impossible";
      return found.length > 0 && (goals.length === 0 || canHappen()) ? found : [];
    }),
  );
}

function outcomeGains(before: Outcome, after: Outcome, path: readonly string[]): Gain[] {
  if (after.kind === "hidden") return [];
  if (before.kind === "value" && after.kind === "value")
    return gains(before.projection, after.projection, path);
  const place = path.join(".");
  if (before.kind === "hidden" || after.kind === "value") return [{ place }];
  if (before.kind === "fact" && meaningOf(before.fact) === meaningOf(after.fact))
    return namesIn(before.fact) === namesIn(after.fact) ? [] : [{ place, renamed: true }];
  const wasKnown = after.fact.kind === "exists" || (before.kind === "value" && before.projection.whole);
  return wasKnown ? [] : [{ place }];
}

function namesIn(fact: Fact): string {
  return JSON.stringify([fact, ...(fact.kind === "recency" ? fact.windows : [])].map(({ name }) => name));
}

function meaningOf(fact: Fact): string {
  if (fact.kind === "recency") return fact.windows.map(({ within }) => within.text).join();
  return fact.kind === "atLeast" ? fingerprint(fact.condition) : fact.kind;
}
