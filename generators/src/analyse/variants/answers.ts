import { type Finding, type Check as RunCheck, validate } from "@beltic/core/runtime";
import { type Check, type Credential, compileCheck, compileView, listSubjects } from "../../plan/index.js";
import { CASE_CLOCK } from "../conformance.js";
import { applyChange, applyPatch, type Group, type Variant } from "./variant.js";

export type Place = Pick<Finding, "code" | "path">;

/** A variant with the right answer: its view if it names a profile, or else its findings, if it has any. */
export interface AnsweredVariant extends Variant {
  readonly errors?: readonly Place[];
  readonly warnings?: readonly Place[];
  readonly view?: unknown;
}

/**
 * Gives each variant its answer, by running the plan.
 *
 * @param sound A credential with no findings. A change to one of its fields needs only the checks that read that
 * field, which takes a fraction of the time.
 */
export function addAnswers(
  groups: readonly Group[],
  credential: Credential,
  sound: unknown,
): Group<AnsweredVariant>[] {
  const { type } = credential;
  const views = new Map(credential.views.map((view) => [view.profile, compileView(view, credential)]));
  const readers = type.checks.map((check) => ({ check, keys: listKeysRead(check) }));
  const narrowed = new Map<unknown, RunCheck>();
  const chooseCheck = ({ from, now, path: [key] = [] }: Group): RunCheck => {
    if (from !== sound || now || key === undefined) return compileCheck(credential);
    const select = (): Check[] =>
      readers.flatMap(({ check, keys }) => (keys?.has(key) === false ? [] : check));
    const check = narrowed.get(key) ?? compileCheck({ type: { ...type, checks: select() } });
    narrowed.set(key, check);
    return check;
  };

  return groups.map((group) => {
    const [start, check] = [applyPatch(group), chooseCheck(group)];
    const now = group.now ? new Date(group.now) : CASE_CLOCK;
    const variants = group.variants.map((variant): AnsweredVariant => {
      const { about, value, repeat, json, profile, production, strict } = variant;
      const input = applyChange(start, group.path, variant);
      if (profile !== undefined)
        return { ...variant, view: views.get(profile)?.(input, now.getTime()) ?? {} };
      const result = validate(check, input, { now, production, strict });
      const [errors, warnings] = [listPlaces(result.errors), listPlaces(result.warnings)];
      return { about, value, repeat, json, production, strict, errors, warnings };
    });
    return { ...group, variants };
  });
}

/** Lists the keys of an object that a field's check or a rule reads. Any other check may read them all. */
function listKeysRead(check: Check): ReadonlySet<unknown> | undefined {
  if (check.check === "field") return new Set([check.name]);
  if (check.check !== "rule") return undefined;
  const conditions = [...(check.when ? [check.when] : []), ...check.clauses.map(({ brokenIf }) => brokenIf)];
  const keys = new Set(conditions.flatMap(listSubjects).map(({ path }) => path[0]));
  return keys.has(undefined) ? undefined : keys;
}

function listPlaces(findings: readonly Finding[]): Place[] | undefined {
  return findings.length > 0 ? findings.map(({ code, path }) => ({ code, path })) : undefined;
}
