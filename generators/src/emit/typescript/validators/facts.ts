import { type Fact, type Field, findTimeFormat } from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { type Code, call, flat, list, ternary } from "./code/statements.js";
import { type Reader, spellCondition } from "./conditions.js";
import { spellInstant } from "./time.js";

/** Spells the statement that a view makes about a field in place of its value. */
export function spellFact(fact: Fact, { name, type }: Field, reader: Reader): Code {
  const value = reader.locals.read([name]);
  switch (fact.kind) {
    case "exists":
      return `${value} != null`;
    case "atLeast":
      return ternary(`${value} == null`, "undefined", flat(spellCondition(fact.condition, reader)));
    case "olderThan": {
      const instant = spellInstant([name], findTimeFormat(type), reader);
      return ternary(`Number.isNaN(${instant})`, "undefined", flat(spellCondition(fact.condition, reader)));
    }
    case "recency": {
      const windows = fact.windows.map((window) =>
        list([literal(window.name), spellCondition(window.condition, reader)]),
      );
      const all = { ...list([...windows, list([literal(fact.otherwise), "true"])]), fill: false };
      return call(reader.module.runtime("recency"), spellInstant([name], findTimeFormat(type), reader), all);
    }
  }
}
