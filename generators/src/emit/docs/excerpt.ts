import { isObject } from "@beltic/core/runtime";
import { allOf, type FieldPath, holds, listSubjects, type PlacedRule, readPath } from "../../plan/index.js";

const MOST_CHARACTERS = 160;

/** Gives the values at a path, in which `*` stands for each item of a list or map. */
function valuesAt(holder: unknown, path: FieldPath): unknown[] {
  const items = (value: unknown): unknown[] =>
    Array.isArray(value) || isObject(value) ? Object.values(value) : [];
  return path.reduce<unknown[]>(
    (values, key) => values.flatMap((value) => (key === "*" ? items(value) : [readPath(value, [key])])),
    [holder],
  );
}

/** Gives each field that a rule reads, by its dotted path, in the object that best shows the rule at work. */
export function fieldsRead({ rule, at }: PlacedRule, credential: unknown, now: Date): Map<string, unknown> {
  const when = rule.when ?? allOf([]);
  const subjects = listSubjects(allOf([when, rule.demands]));
  const applying = valuesAt(credential, at).filter((object) => holds(when, object, now.getTime()));
  const object =
    applying.find((each) => !holds(rule.demands, each, now.getTime())) ??
    applying.find((each) => subjects.every(({ path }) => readPath(each, path) !== undefined)) ??
    applying[0];
  return new Map(subjects.map(({ path }) => [[...at, ...path].join("."), readPath(object, path)]));
}

/** Writes a value as JSON on one line, cut when it is long. */
export function brief(value: unknown): string {
  const json = [...JSON.stringify(value, null, 1).replace(/\n */g, " ")];
  if (json.length <= MOST_CHARACTERS) return json.join("");
  const size =
    typeof value === "string"
      ? ` (${[...value].length} characters)`
      : Array.isArray(value)
        ? ` (${value.length} items)`
        : "";
  return `${json.slice(0, typeof value === "string" ? 40 : MOST_CHARACTERS).join("")}…${size}`;
}
