import type { Condition } from "../../../model/conditions.js";
import { type Fact, PAST_EVERY_WINDOW } from "../../../model/spec.js";
import type { Field } from "../../../model/types.js";
import { isIdentifier, literal } from "../../syntax.js";
import { conditionCode, type Reader, readerFor } from "./conditions.js";
import { type Code, call, flat, list, ternary } from "./statements.js";

/** A view function that is being written. It has `value`, and gets `now` if its code reads the clock. */
export interface ViewScope {
  readonly writer: Pick<Reader, "module" | "formats">;
  readonly clock: { read: boolean };
}

/** The statement that a view makes about a field in place of its value. */
export function factCode(fact: Fact, { name, type }: Field, scope: ViewScope): Code {
  const value = fieldCode(name, scope);
  switch (fact.kind) {
    case "exists":
      return `${value} != null`;
    case "atLeast":
      return ternary(`${value} == null`, "undefined", flat(testCode(fact.condition, scope)));
    case "recency": {
      const windows = fact.windows.map((window) => {
        const test = { operator: "within", duration: window.within } as const;
        return list([
          literal(window.name),
          testCode({ kind: "value", path: [name], type, test, negated: false, ifAbsent: false }, scope),
        ]);
      });
      const all = { ...list([...windows, list([literal(PAST_EVERY_WINDOW), "true"])]), fill: false };
      return call(scope.writer.module.runtime("recency"), value, all);
    }
  }
}

export function fieldCode(name: string, { writer: { module } }: ViewScope): string {
  if (name in Object.prototype) return `${module.runtime("valueAt")}(value, ${literal(name)})`;
  return isIdentifier(name) ? `value.${name}` : `value[${literal(name)}]`;
}

export function testCode(condition: Condition, scope: ViewScope): Code {
  const reader: Reader = {
    module: scope.writer.module,
    formats: scope.writer.formats,
    field: (name) => (name === undefined ? "value" : fieldCode(name, scope)),
    now: () => {
      scope.clock.read = true;
      return "now";
    },
  };
  return conditionCode(condition, readerFor([condition], reader));
}
