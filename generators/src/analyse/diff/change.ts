import type { Guidance, Type } from "../../plan/index.js";
import type { Focus } from "../solver/problem.js";

export type Bump = "major" | "minor" | "patch" | "none";

/** One difference between two specs. */
export interface Change {
  readonly bump: Exclude<Bump, "none">;
  /**
   * The credential's id, then the field: `developer-v1/registeredAddress.city`.
   * For a shared type's exports, `types/Address`.
   */
  readonly path: string;
  readonly message: string;
  /** A credential that was valid and no longer is. The validators of both have confirmed it. */
  readonly witness?: unknown;
  /** The clock by which to judge the witness, when the change does not show by the one given. */
  readonly now?: string;
  /** Set when the witness shows the change only with the option `production`. */
  readonly production?: true;
  /** Set when the search gave up. Such a change counts as major. */
  readonly undecided?: true;
}

/** A difference before the solver has said whether it rejects more. */
export interface Difference {
  /** The bump if it rejects nothing more. */
  readonly bump: Change["bump"];
  readonly place: string;
  readonly message: string;
  /** Between them, these describe every credential that the difference could newly reject. */
  readonly probes?: readonly Focus[];
  /** Whether it can reject only in production. */
  readonly production?: boolean;
  /** Set when it lies in a shared type, and so is the same difference wherever that type is used. */
  readonly origin?: { readonly type: Type; readonly probes: readonly Focus[] };
  /** Set when the shared type is used in more places than the probes cover. */
  readonly sampled?: boolean;
  /** Set on a stand-in for the differences of a type inside itself. Its probes only say where that is. */
  readonly repeats?: Pairing;
  /** Set when it counts only if one of these pairs of types turns out to differ. */
  readonly awaits?: readonly Pairing[];
}

/** Two shared types that are compared. They have no `differences` while that goes on. */
export interface Pairing {
  readonly origin: NonNullable<Difference["origin"]>;
  differences?: readonly Difference[];
}

/** Says whether a difference is known to be one, and is in more than wording. */
export function isMaterial({ bump, repeats, awaits }: Difference): boolean {
  return bump !== "patch" && !repeats && !awaits;
}

const RANKS: readonly Bump[] = ["none", "patch", "minor", "major"];

export function isAtLeast(bump: Bump, needed: Bump): boolean {
  return RANKS.indexOf(bump) >= RANKS.indexOf(needed);
}

export function largest(changes: readonly { readonly bump: Bump }[]): Bump {
  return changes.reduce<Bump>((all, { bump }) => (isAtLeast(all, bump) ? all : bump), "none");
}

/** Gives a difference for each of these keys whose value has changed. */
export function compareProperties<Thing>(
  before: Thing,
  after: Thing,
  keys: readonly (keyof Thing & string)[],
  bump: Change["bump"],
  place: string,
  of = "",
): Difference[] {
  const changed = keys.filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]));
  const isWord = (value: unknown): boolean => typeof value === "string" && /^[\w/+.-]{1,60}$/.test(value);
  return changed.map((key) => {
    const values = isWord(before[key]) && isWord(after[key]) ? ` from ${before[key]} to ${after[key]}` : "";
    return { bump, place, message: `The ${key}${of} changed${values}.` };
  });
}

/** Compares `deprecated`. As in semantic versioning, to deprecate is minor. */
export function compareDeprecation(
  before: Guidance,
  after: Guidance,
  place: string,
  subject: string,
): Difference[] {
  if (!before.deprecated === !after.deprecated)
    return before.deprecated === after.deprecated
      ? []
      : [{ bump: "patch", place, message: `${subject} is deprecated in other words.` }];
  const message = `${subject} is ${after.deprecated ? "now" : "no longer"} deprecated.`;
  return [{ bump: after.deprecated ? "minor" : "patch", place, message }];
}
