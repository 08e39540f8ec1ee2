import { quoted } from "../../load/diagnostics.js";
import { allOf, concrete, type Location, listed, listSubjects, negate, type Rule } from "../../plan/index.js";
import { type Finder, isError } from "../finder.js";
import { describeSteps, listPlaces } from "../places.js";
import { equalTo } from "../solver/literals.js";
import type { Focus } from "../solver/problem.js";
import type { Remark } from "./remark.js";

/** Reports rules that do nothing, and rules that between them rule out a field, a value or every credential. */
export function lintRules(finder: Finder): Remark[] {
  const { name, location } = finder.credential;
  const errors = [...finder.rules.keys()].filter(isError);
  const any = finder.find(undefined, isError);
  if (any.kind === "undecided") return [undecided(`any ${name} can be valid`, location)];
  if (any.kind === "found")
    return [
      ...[...finder.rules.keys()].flatMap((rule) => lintRule(rule, errors, finder)),
      ...lintFields(errors, finder),
      ...lintValues(errors, finder),
    ];

  const culprits = finder.culprits(undefined, errors);
  const cause = culprits.length > 0 ? because(culprits) : "because no value fits one of its required fields";
  const message = `No ${name} can be valid, ${cause}.`;
  return [
    { code: "impossible-credential", severity: "error", message, at: culprits.at(-1)?.location ?? location },
  ];
}

function because(rules: readonly Rule[]): string {
  return `because of the ${rules.length === 1 ? "rule" : "rules"} ${listed(
    rules.map(({ id }) => quoted(id)),
    "and",
  )}`;
}

function undecided(question: string, at: Location): Remark {
  return {
    code: "undecided",
    severity: "warning",
    message: `It is undecided whether ${question}: the search gave up.`,
    at,
  };
}

function lintRule(rule: Rule, errors: readonly Rule[], finder: Finder): Remark[] {
  const { id, when, demands, location: at } = rule;
  const steps = finder.rules.get(rule) ?? [];
  const others = errors.filter((each) => each !== rule);
  if (
    finder.find({ steps, goal: demands }, () => false).kind === "impossible" &&
    finder.find({ steps }, () => false).kind === "found"
  ) {
    const message = `The rule ${quoted(id)} fails whenever it applies: no credential can meet its "then".`;
    return [{ code: "rule-never-holds", severity: "warning", message, at }];
  }
  const attempt = (focus: Focus) => finder.find(focus, (each) => each !== rule && isError(each));
  const failing: Focus = { steps, goal: allOf([...(when ? [when] : []), negate(demands)]) };
  const failure = attempt(failing);
  if (failure.kind === "found" && finder.brokenBy(failure.value).includes(rule)) return [];
  if (failure.kind !== "impossible") return [undecided(`the rule ${quoted(id)} can ever fail`, at)];

  const firing: Focus = { steps, goal: when };
  if (attempt(firing).kind === "impossible") {
    const culprits = finder.culprits(firing, others);
    const cause =
      culprits.length > 0
        ? `no valid credential meets its "when", ${because(culprits)}`
        : 'no credential can meet its "when"';
    return [
      {
        code: "rule-never-fires",
        severity: "error",
        message: `The rule ${quoted(id)} can never fire: ${cause}.`,
        at,
      },
    ];
  }
  const culprits = finder.culprits(failing, others);
  if (culprits.length > 0) {
    const message = `The rule ${quoted(id)} can never fail on its own, ${because(culprits)}. It adds nothing.`;
    return [{ code: "redundant-rule", severity: "warning", message, at }];
  }
  const message = `The rule ${quoted(id)} can never fail: its "then" holds whenever it applies. A test passes on an absent field; "present: true" demands one.`;
  return [{ code: "rule-never-fails", severity: "error", message, at }];
}

/** Reports optional fields that nothing can fill. For an enum, each of its values is reported instead. */
function lintFields(errors: readonly Rule[], finder: Finder): Remark[] {
  const empty: string[] = [];
  return listPlaces(finder.credential.type).flatMap(({ steps, type, field }): Remark[] => {
    if (!field || field.required || steps.at(-1)?.kind !== "field" || concrete(type).kind === "enum")
      return [];
    const name = describeSteps(steps);
    if (empty.some((outer) => name.startsWith(`${outer}.`))) return [];
    if (finder.find({ steps }, isError).kind !== "impossible") return [];
    empty.push(name);
    const culprits = finder.culprits({ steps }, errors);
    const cause = culprits.length > 0 ? because(culprits) : "because no value fits its type";
    return [
      {
        code: "impossible-value",
        // One rule is the way to forbid a field that a group or a shared type brings.
        severity: culprits.length === 1 ? "warning" : "error",
        message: `${name} can never be present in a valid credential, ${cause}.`,
        at: culprits.at(-1)?.location ?? field.location,
      },
    ];
  });
}

function lintValues(errors: readonly Rule[], finder: Finder): Remark[] {
  // A value can only be ruled out by a rule that reads its field, or a field that holds it.
  const read = new Set(
    errors.flatMap(({ when, demands }) =>
      listSubjects(allOf([...(when ? [when] : []), demands])).flatMap(({ path }) => path),
    ),
  );
  return listPlaces(finder.credential.type).flatMap(({ steps, type, field }) => {
    const enumeration = concrete(type);
    if (
      enumeration.kind !== "enum" ||
      !field ||
      !steps.some((step) => step.kind === "field" && read.has(step.name))
    )
      return [];
    return enumeration.values.flatMap(({ value }): Remark[] => {
      const focus: Focus = { steps, goal: equalTo({ path: [], type }, [value]) };
      const { kind } = finder.find(focus, isError);
      if (kind === "found") return [];
      if (kind === "undecided")
        return [undecided(`${describeSteps(steps)} can be ${quoted(value)}`, field.location)];
      const culprits = finder.culprits(focus, errors);
      // One rule is the way to allow only some values of an enum that other fields share.
      const severity = type.kind === "named" && culprits.length === 1 ? "warning" : "error";
      const message = `${describeSteps(steps)} can never be ${quoted(value)} in a valid credential${culprits.length > 0 ? `, ${because(culprits)}` : ""}.`;
      return [
        { code: "impossible-value", severity, message, at: culprits.at(-1)?.location ?? field.location },
      ];
    });
  });
}
