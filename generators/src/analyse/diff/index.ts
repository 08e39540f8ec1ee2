import { type Credential, concrete, type LinkedPlan } from "../../plan/index.js";
import { Finder } from "../finder.js";
import { listPlaces } from "../places.js";
import type { Outcome } from "../solver/outcome.js";
import type { Focus } from "../solver/problem.js";
import { type Bump, type Change, compareProperties, type Difference, isAtLeast, largest } from "./change.js";
import { unfoldRepeats } from "./shared.js";
import { compareTypes } from "./types.js";
import { compareViews } from "./views.js";
import { findWitness, type Witness } from "./witness.js";

export interface DiffOptions {
  /** The clock by which witnesses are judged. Defaults to the system clock. */
  readonly now?: Date | undefined;
  /** The ids of credentials that are removed on purpose. That is still major, but is not `uncovered`. */
  readonly allowRemoval?: readonly string[] | undefined;
}

export interface SpecDiff {
  /** The largest bump among the changes. */
  readonly bump: Bump;
  readonly changes: readonly Change[];
  /** The credentials whose `version` has not risen as far as their changes need. */
  readonly uncovered: readonly {
    readonly id: string;
    readonly from: string;
    readonly to: string;
    readonly needs: Bump;
  }[];
}

/** Finds what changed in the meaning of a spec, and how much. A change that rejects more comes with a witness. */
export function diffPlans(
  before: LinkedPlan,
  after: LinkedPlan,
  { now = new Date(), allowRemoval = [] }: DiffOptions = {},
): SpecDiff {
  const changes: Change[] = [];
  const uncovered: SpecDiff["uncovered"][number][] = [];
  for (const old of before.credentials) {
    const { id } = old;
    const current = after.credentials.find((credential) => credential.id === id);
    if (!current) {
      changes.push({ bump: "major", path: id, message: "The credential is gone." });
      if (!allowRemoval.includes(id)) uncovered.push({ id, from: old.version, to: "none", needs: "major" });
      continue;
    }
    const differences = [
      ...unfoldRepeats(compareTypes(old.type, current.type, [])),
      ...compareDepth(old, current),
      ...compareViews(old, current),
      ...compareHeadings(old, current),
    ];
    const finder = new Finder(old, now);
    const own = differences.map((difference) =>
      judge(difference, id, findWitness(difference, finder, current)),
    );
    changes.push(...own);
    const needs = largest(own);
    if (!isAtLeast(bumpBetween(old.version, current.version), needs))
      uncovered.push({ id, from: old.version, to: current.version, needs });
  }
  for (const { id } of after.credentials) {
    if (!before.credentials.some((old) => old.id === id))
      changes.push({ bump: "minor", path: id, message: "The credential is new." });
  }
  return { bump: largest(changes), changes, uncovered };
}

/** Compares the limit on depth. A credential's first recursive type brings one, which also binds the values that could be anything. */
function compareDepth(before: Credential, after: Credential): Difference[] {
  const [old, current] = [before, after].map(({ type }) =>
    type.checks.find((each) => each.check === "depth"),
  );
  if (old || !current) return [];
  const deep = Array.from({ length: current.limit }).reduce<unknown>((inner) => [inner], true);
  const probes = listPlaces(before.type).flatMap(({ steps, type: written }): Focus[] => {
    const type = concrete(written);
    if (type.kind === "any") return [{ steps, edit: () => deep }];
    const isFree = type.kind === "object" && type.open && !type.others;
    return isFree ? [{ steps, edit: (object) => ({ ...Object(object), unknownField: deep }) }] : [];
  });
  return [
    {
      bump: "minor",
      place: "",
      message: `Values may now nest at most ${current.limit} levels deep.`,
      probes,
    },
  ];
}

function compareHeadings(before: Credential, after: Credential): Difference[] {
  // Adding one of these takes nothing away; changing one strands tokens and code.
  const identifying = (["name", "mediaType", "claims", "envelope"] as const).flatMap((key) =>
    compareProperties(before, after, [key], before[key] === undefined ? "minor" : "major", ""),
  );
  return [
    ...identifying,
    // Without one, verifiers refuse the tokens that were signed with it.
    ...compareProperties(
      before,
      after,
      ["defaultSubject"],
      after.defaultSubject === undefined ? "major" : "minor",
      "",
    ),
    ...compareProperties(before, after, ["assurance"], "minor", ""),
    ...compareProperties(before, after, ["description"], "patch", ""),
    ...compareVersions(before.version, after.version),
  ];
}

/** A version that goes down is a change, which that version does not cover. */
function compareVersions(from: string, to: string): Difference[] {
  if (bumpBetween(to, from) === "none") return [];
  return [{ bump: "patch", place: "", message: `The version went down from ${from} to ${to}.` }];
}

function judge({ bump, place, message }: Difference, id: string, outcome: Outcome<Witness>): Change {
  const change = { bump, path: place ? `${id}/${place}` : id, message };
  if (outcome.kind === "found") return { ...change, bump: "major", ...outcome.value };
  if (outcome.kind === "impossible") return change;
  return {
    ...change,
    bump: "major",
    message: `${message} It is undecided whether that rejects more.`,
    undecided: true,
  };
}

/** Gives the bump that two versions declare. Below 1.0.0, semantic versioning lets a minor release break. */
export function bumpBetween(from: string, to: string): Bump {
  const [old = [], current = []] = [from, to].map((version) => version.split(/[.+-]/, 3).map(Number));
  const place = [0, 1, 2].find((index) => (current[index] ?? 0) !== (old[index] ?? 0));
  if (place === undefined || (current[place] ?? 0) < (old[place] ?? 0)) return "none";
  return (["major", old[0] === 0 ? "major" : "minor", "patch"] as const)[place] ?? "none";
}
