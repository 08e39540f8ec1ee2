import {
  type Condition,
  listLeaves,
  listSubjects,
  type Test,
  type TimeTest,
  type ValueTest,
} from "../../../plan/index.js";
import { literal, regexLiteral } from "../../syntax.js";
import { Locals } from "./code/locals.js";
import type { Module } from "./code/module.js";
import type { RuntimeName } from "./code/runtime.js";
import { around, arrow, type Code, call, joined, list } from "./code/statements.js";
import { declareFormat, isScanned } from "./formats.js";
import { spellTimeTest } from "./time.js";

/** How a condition's code reaches the values that it tests. */
export interface Reader {
  readonly module: Module;
  readonly formats: Module;
  readonly locals: Locals;
  /** Spells the clock, in milliseconds. */
  now(): string;
  /** The variables that hold the parsed dates of the object's fields. */
  readonly instants?: ReadonlyMap<string, string>;
  /** Paths that are tested twice. `===` would narrow them, and TypeScript could refuse the second test. */
  readonly repeated?: ReadonlySet<string>;
}

/** Makes a reader for conditions that are written one inside the other. */
export function readTogether(conditions: readonly Condition[], reader: Reader): Reader {
  const paths = conditions
    .flatMap(listLeaves)
    .flatMap(({ kind, path }) => (kind === "value" ? path.join(".") : []));
  return { ...reader, repeated: new Set(paths.filter((path, index) => paths.indexOf(path) !== index)) };
}

/** Spells an expression that is true when the condition holds. */
export function spellCondition(condition: Condition, outer: Reader): Code {
  const reader = outer.repeated ? outer : readTogether([condition], outer);
  switch (condition.kind) {
    case "all":
    case "any":
      return joined(
        condition.kind === "all" ? "&&" : "||",
        condition.conditions.map((part) => spellCondition(part, reader)),
      );
    case "presence":
      return `${reader.locals.read(condition.path)} ${condition.present ? "!=" : "=="}${condition.orNull ? "= undefined" : " null"}`;
    case "value":
      return spellValueTest(condition, reader);
  }
}

/** Spells a function of one item of a list, at which the paths of its result start. */
export function spellItemFunction({ module, formats, now }: Reader, spell: (reader: Reader) => Code): Code {
  const locals = new Locals(module, "item");
  const result = spell({ module, formats, now, locals });
  return arrow(locals.declare(), result);
}

function spellValueTest(leaf: ValueTest, reader: Reader): Code {
  const { test, negated, ifAbsent } = leaf;
  if (test.operator === "time") return spellTimeTest(leaf, test, reader);
  // Every other test is false on an absent value, so only the mixed cases need to look for one.
  const result = spellTest(leaf, test, reader);
  if (negated === ifAbsent) return result;
  const guards = listSubjects(leaf).map(
    ({ path }) => `${reader.locals.read(path)} ${ifAbsent ? "==" : "!="} null`,
  );
  return joined(ifAbsent ? "||" : "&&", [...guards, result]);
}

const MOST_COMPARISONS = 3;

/** Spells the test on a value that is present, reversed if it is negated. */
function spellTest({ path, negated }: ValueTest, test: Exclude<Test, TimeTest>, reader: Reader): Code {
  const { module, locals } = reader;
  const value = locals.read(path);
  const ask = (name: RuntimeName, ...rest: Code[]): Code =>
    around(negated ? "!" : "", call(module.runtime(name), value, ...rest));
  const number = (code: string): string => `${module.runtime("asNumber")}(${code})`;
  switch (test.operator) {
    case "in":
      return test.values.length > MOST_COMPARISONS || reader.repeated?.has(path.join("."))
        ? ask("isAmong", list(test.values.map(literal)))
        : joined(
            negated ? "&&" : "||",
            test.values.map((each) => `${value} ${negated ? "!==" : "==="} ${literal(each)}`),
          );
    case "bound": {
      const limit =
        typeof test.limit === "number" ? literal(test.limit) : number(locals.read(test.limit.path));
      const code = `${number(value)} ${test.bound === "atLeast" ? ">=" : "<="} ${limit}`;
      return negated ? `!(${code})` : code;
    }
    case "multipleOf":
      if (!Number.isInteger(test.divisor)) return ask("isMultipleOf", literal(test.divisor));
      return `${number(value)} % ${test.divisor} ${negated ? "!==" : "==="} 0`;
    case "format": {
      const { format } = test;
      if (isScanned(format) && "pattern" in format) return ask("matches", regexLiteral(format.pattern));
      const constant = module.use(declareFormat(format, reader.formats));
      return "codes" in format
        ? `${negated ? "!" : ""}${constant}.codes.has(${value})`
        : ask("matches", `${constant}.regex`);
    }
    case "matches":
      return ask("matches", regexLiteral(test.pattern));
    case "empty":
      return ask("isEmpty");
    case "contains":
    case "every":
      return ask(
        test.operator === "contains" ? "someItem" : "everyItem",
        spellItemFunction(reader, (item) => spellCondition(test.condition, item)),
      );
    case "keys":
      return ask("hasOnlyKeys", list(test.keys.map(literal)));
    case "sameAs":
      return ask("isSame", locals.read(test.other.path));
    case "prefixedBy":
      return ask("isPrefixedBy", locals.read(test.other.path));
  }
}
