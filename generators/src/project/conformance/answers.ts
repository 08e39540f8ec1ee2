import { isObject, valueAt } from "@beltic/core/runtime";
import type { Place } from "../../analyse/variants/answers.js";
import { type Path, readAt, writePointer } from "../../analyse/variants/variant.js";
import type { Findings } from "./file.js";
import type { Answer } from "./trials.js";

/** Whether a value has the shape of an answer of the same kind as the expected one. */
export function isAnswer(value: unknown, expected: Answer): value is Answer {
  if ("view" in expected) return valueAt(value, "view") !== undefined;
  const isPlace = (item: unknown): boolean =>
    ["code", "path"].every((key) => typeof valueAt(item, key) === "string");
  const lists = [valueAt(value, "errors"), valueAt(value, "warnings")];
  return (
    typeof valueAt(value, "valid") === "boolean" &&
    lists.every((list) => Array.isArray(list) && list.every(isPlace))
  );
}

/** Says in what an answer differs from the expected one. The order of findings and of keys does not count. */
export function listDifferences(answer: Answer, expected: Answer): string[] {
  if ("view" in expected) return compareValues(valueAt(answer, "view"), expected.view, []);
  const { valid, errors, warnings } = answer as Findings;
  const differences = [
    ...comparePlaces("error", errors, expected.errors),
    ...comparePlaces("warning", warnings, expected.warnings),
  ];
  return differences.length > 0 || valid === expected.valid
    ? differences
    : [`valid should be ${expected.valid}`];
}

function comparePlaces(kind: string, given: readonly Place[], expected: readonly Place[]): string[] {
  const describe = ({ code, path }: Place): string => `${kind} ${code} at ${JSON.stringify(path)}`;
  const extra = given.map(describe);
  const missing = expected.map(describe).filter((finding) => {
    const index = extra.indexOf(finding);
    if (index >= 0) extra.splice(index, 1);
    return index < 0;
  });
  return [...missing.map((each) => `missing ${each}`), ...extra.map((each) => `unexpected ${each}`)];
}

function compareValues(given: unknown, expected: unknown, path: Path): string[] {
  const areAlike =
    (isObject(given) && isObject(expected)) || (Array.isArray(given) && Array.isArray(expected));
  if (areAlike) {
    const keys = new Set([...Object.keys(expected), ...Object.keys(given)]);
    return [...keys].flatMap((key) =>
      compareValues(readAt(given, [key]), readAt(expected, [key]), [...path, key]),
    );
  }
  if (given === expected) return [];
  const [has, wanted] = [given, expected].map((value) => shorten(JSON.stringify(value) ?? "nothing"));
  return [`the view has ${has} at ${JSON.stringify(writePointer(path))}, and should have ${wanted}`];
}

/** Cuts text that is too long to quote. */
export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
