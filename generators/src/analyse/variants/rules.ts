import { isObject, validate } from "@beltic/core/runtime";
import {
  allOf,
  type Condition,
  type Credential,
  compileCheck,
  holds,
  listRules,
  listSubjects,
  negate,
  type Rule,
} from "../../plan/index.js";
import { CASE_CLOCK, findCases } from "../conformance.js";
import { listEdges } from "./edges.js";
import { NOW } from "./samples.js";
import { type Group, type IsNew, type Path, put, readAt, type Variant } from "./variant.js";

/** A credential that breaks a rule, and the way to the object in it that does. */
interface Breach {
  readonly rule: Rule;
  readonly brokenIf: Condition;
  readonly from: unknown;
  readonly at: Path;
}

/** Varies the failing case of each rule: by the options, at the edges of its tests, and with a malformed value. */
export function varyRules(credential: Credential, isNew: IsNew): Group[] {
  const places = new Map(listRules(credential.type).map(({ rule, at }) => [rule, at]));
  return findCases(credential).flatMap(({ rule, failing }) => {
    if (!failing) return [];
    const from = failing.credential;
    const brokenIf = allOf([...(rule.when ? [rule.when] : []), negate(rule.demands)]);
    const at = expandPath(from, places.get(rule) ?? []).find((path) =>
      holds(brokenIf, readAt(from, path), NOW),
    );
    const breach = at && { rule, brokenIf, from, at };
    const groups = [
      { from, variants: rule.severity === "error" ? [] : OPTIONS },
      ...(breach ? [...varyEdges(breach, isNew), ...varySilence(breach, credential)] : []),
    ];
    return groups.map((group) => ({
      ...group,
      variants: group.variants.map((variant) => ({ ...variant, about: `${rule.id}: ${variant.about}` })),
    }));
  });
}

const OPTIONS: readonly Variant[] = [
  { about: "in production", production: true },
  { about: "when strict", strict: true },
];

/** Lists the paths in a value that a path with `*` for any item stands for. */
function expandPath(value: unknown, [step, ...rest]: readonly string[]): Path[] {
  if (step === undefined) return isObject(value) ? [[]] : [];
  const keys = step !== "*" ? [step] : Array.isArray(value) ? [...value.keys()] : Object.keys(value ?? {});
  return keys.flatMap((key) => expandPath(readAt(value, [key]), rest).map((path) => [key, ...path]));
}

function varyEdges({ rule, brokenIf, from, at }: Breach, isNew: IsNew): Group[] {
  // An assurance rule has a test for each field, all of them alike.
  if (rule.assuranceCheck) return [];
  return listEdges(brokenIf, readAt(from, at), at, isNew).map((edge) => ({ from, ...edge }));
}

/** Between them, these are malformed for nearly every type, and pass or fail most tests. */
const MALFORMED = ["?", 0.5, 1e9 + 0.5, -1e9 - 0.5, [0.5], []];

/** Finds a malformed value with which the rule would still be broken, did it not stay silent. */
function varySilence({ rule, brokenIf, from, at }: Breach, credential: Credential): Group[] {
  const check = compileCheck(
    at.length > 0 || rule.assuranceCheck ? credential : narrowTo(rule.id, brokenIf, credential),
  );
  const paths = rule.assuranceCheck
    ? (credential.assurance?.overall ?? [])
    : listSubjects(brokenIf).map(({ path }) => path);
  for (const path of paths.map((each) => [...at, ...each])) {
    const value = MALFORMED.find((each) => {
      const changed = put(from, path, each);
      if (!holds(brokenIf, readAt(changed, at), NOW)) return false;
      const { errors, warnings } = validate(check, changed, { now: CASE_CLOCK });
      return ![...errors, ...warnings].some(({ code }) => code === rule.id);
    });
    if (value !== undefined)
      return [{ from, path, variants: [{ about: "silent on a malformed value", value }] }];
  }
  return [];
}

/** Keeps the checks that decide whether a top-level rule is reported: its own, and those of the fields that it reads. */
function narrowTo(id: string, brokenIf: Condition, { type }: Credential): Pick<Credential, "type"> {
  const read = new Set(listSubjects(brokenIf).map(({ path }) => path[0]));
  const checks = type.checks.filter((each) => {
    if (each.check === "field") return read.has(each.name);
    return each.check === "rule" ? each.id === id : each.check !== "assurance";
  });
  return { type: { ...type, checks } };
}
