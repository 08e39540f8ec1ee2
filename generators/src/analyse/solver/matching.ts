import { validate } from "@beltic/core/runtime";
import {
  allOf,
  anyOf,
  type Condition,
  compileCheck,
  concrete,
  type FieldPath,
  type Test,
  type Type,
} from "../../plan/index.js";
import { equalTo, passing, present } from "./literals.js";

/** A sketch stops this many steps into a value, so that types which contain themselves have one. */
const DEEPEST = 3;

/** Says whether a type's validator finds no error in a value. */
export function isAccepted(value: unknown, type: Type, now: number): boolean {
  return validate(compileCheck({ type }), value, { now: new Date(now) }).valid;
}

/**
 * Gives a condition that every value of a type meets. Other values may meet it too, so failing it proves that a
 * value is not of the type, and meeting it proves nothing.
 */
export function sketchType(written: Type, path: FieldPath = []): Condition {
  const type = concrete(written);
  const subject = { path, type };
  const passes = (test: Test): Condition => passing(subject, test);
  const bound = (side: "atLeast" | "atMost", limit: number | undefined): Condition[] =>
    limit === undefined ? [] : [passes({ operator: "bound", bound: side, limit })];
  switch (type.kind) {
    case "any":
    case "map":
      return allOf([]);
    case "boolean":
      return equalTo(subject, [true, false]);
    case "enum":
      return equalTo(
        subject,
        type.values.map(({ value }) => value),
      );
    case "number": {
      if (type.values) return equalTo(subject, type.values);
      const limits = [...bound("atLeast", type.minimum), ...bound("atMost", type.maximum)];
      const divisor = type.multipleOf ?? (type.integer ? 1 : undefined);
      if (divisor) limits.push(passes({ operator: "multipleOf", divisor }));
      return limits.length > 0 ? allOf(limits) : anyOf([...bound("atLeast", 0), ...bound("atMost", 0)]);
    }
    case "string":
      return allOf([
        passes({ operator: "matches", pattern: type.pattern ?? "" }),
        ...(type.format ? [passes({ operator: "format", format: type.format })] : []),
      ]);
    case "list":
      return passes({ operator: "every", condition: allOf([]) });
    case "union":
      return anyOf(type.alternatives.map((alternative) => sketchType(alternative.type, path)));
    case "object":
      return allOf(
        (path.length < DEEPEST ? type.fields : []).map((field) => {
          const part = { path: [...path, field.name], type: field.type };
          const inner = sketchType(field.type, part.path);
          return field.required ? allOf([present(part), inner]) : anyOf([present(part, false), inner]);
        }),
      );
  }
}
