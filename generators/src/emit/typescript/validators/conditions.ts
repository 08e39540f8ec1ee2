import {
  type Condition,
  leavesOf,
  operandOf,
  type Subject,
  type Test,
  type ValueTest,
} from "../../../model/conditions.js";
import { getFormat } from "../../../model/formats.js";
import type { Duration, FieldPath } from "../../../model/terms.js";
import { findTimeFormat } from "../../../model/types.js";
import { isIdentifier, literal, regexLiteral } from "../../syntax.js";
import { formatConstant, isScanned } from "./formats.js";
import type { Module } from "./module.js";
import { around, type Code, call, flat, grouped, joined, list } from "./statements.js";

/** How a condition's code reaches the values that it tests. */
export interface Reader {
  readonly module: Module;
  readonly formats: Module;
  /** The clock, in milliseconds. */
  now(): string;
  /** The variable that holds a field of the object, or the item itself when there is no name. */
  field(name: string | undefined): string;
  /** The variable that holds a field's parsed date, if there is one. */
  instant?(name: string): string | undefined;
  /** Paths that are tested twice. `===` would narrow them, and TypeScript could refuse the second test. */
  readonly repeated?: ReadonlySet<string>;
}

/** A reader for conditions that are written one inside the other. */
export function readerFor(conditions: readonly Condition[], reader: Reader): Reader {
  const paths = conditions
    .flatMap(leavesOf)
    .flatMap(({ kind, path }) => (kind === "value" ? path.join(".") : []));
  return { ...reader, repeated: new Set(paths.filter((path, index) => paths.indexOf(path) !== index)) };
}

/** An expression that is true when the condition holds. */
export function conditionCode(condition: Condition, reader: Reader): Code {
  switch (condition.kind) {
    case "all":
    case "any":
      return joined(
        condition.kind === "all" ? "&&" : "||",
        condition.conditions.map((part) => conditionCode(part, reader)),
      );
    case "presence":
      return `${valueCode(condition.path, reader)} ${condition.present ? "!=" : "=="}${condition.orNull ? "= undefined" : " null"}`;
    case "value":
      return valueTestCode(condition, reader);
  }
}

export function valueCode([first, ...rest]: FieldPath, reader: Reader): string {
  return rest.reduce((holder, key) => propertyCode(holder, key, reader.module), reader.field(first));
}

export function propertyCode(holder: string, key: string, module: Module): string {
  if (key in Object.prototype) return `${module.runtime("valueAt")}(${holder}, ${literal(key)})`;
  return `${module.runtime("asObject")}(${holder})${isIdentifier(key) ? `.${key}` : `[${literal(key)}]`}`;
}

function valueTestCode(leaf: ValueTest, reader: Reader): Code {
  const { test, negated, ifAbsent } = leaf;
  if (test.operator === "time" || test.operator === "within") {
    // An absent date is NaN, so a comparison is false on it and the negated opposite is true.
    const { left, operator, right } = comparison(leaf, test, reader);
    const code = `${left} ${negated !== ifAbsent ? OPPOSITE[operator] : operator} ${right}`;
    return ifAbsent ? `!(${code})` : code;
  }
  // Every other test is false on an absent value, so only the mixed cases need to look for one.
  const result = testCode(leaf, test, reader);
  if (negated === ifAbsent) return result;
  const paths = [leaf.path, operandOf(test)?.path].filter((path) => path !== undefined);
  const guards = paths.map((path) => `${valueCode(path, reader)} ${ifAbsent ? "==" : "!="} null`);
  return joined(ifAbsent ? "||" : "&&", [...guards, result]);
}

type TimeTest = Extract<Test, { operator: "time" | "within" }>;

const MOST_COMPARISONS = 3;

/** The test on a value that is present, reversed if it is negated. */
function testCode({ path, negated }: ValueTest, test: Exclude<Test, TimeTest>, reader: Reader): Code {
  const { module } = reader;
  const value = valueCode(path, reader);
  const result = (code: Code): Code => (negated ? around("!", code) : code);
  const number = (code: string): string => `${module.runtime("asNumber")}(${code})`;
  switch (test.operator) {
    case "in":
      return test.values.length > MOST_COMPARISONS || reader.repeated?.has(path.join("."))
        ? result(call(module.runtime("isOneOf"), value, list(test.values.map(literal))))
        : joined(
            negated ? "&&" : "||",
            test.values.map((each) => `${value} ${negated ? "!==" : "==="} ${literal(each)}`),
          );
    case "bound": {
      const limit =
        typeof test.limit === "number" ? literal(test.limit) : number(valueCode(test.limit.path, reader));
      const code = `${number(value)} ${test.bound === "atLeast" ? ">=" : "<="} ${limit}`;
      return negated ? `!(${code})` : code;
    }
    case "multipleOf":
      return `${number(value)} % ${test.divisor} ${negated ? "!==" : "==="} 0`;
    case "format": {
      const format = getFormat(test.format);
      if (isScanned(test.format) && "pattern" in format) {
        return result(call(module.runtime("matches"), value, regexLiteral(format.pattern)));
      }
      const constant = module.use(formatConstant(test.format, reader.formats));
      return result(
        "codes" in format
          ? `${constant}.codes.has(${value})`
          : call(module.runtime("matches"), value, `${constant}.regex`),
      );
    }
    case "matches":
      return result(call(module.runtime("matches"), value, regexLiteral(test.pattern)));
    case "empty":
      return result(call(module.runtime("isEmpty"), value));
    case "contains":
    case "every": {
      const field = (name: string | undefined): string =>
        name === undefined ? "item" : propertyCode("item", name, module);
      const inner = conditionCode(
        test.condition,
        readerFor([test.condition], { ...reader, field, instant: undefined }),
      );
      const body = flat(inner).length < 70 ? flat(inner) : grouped(inner);
      return result(
        call(
          module.runtime(test.operator === "contains" ? "someItem" : "everyItem"),
          value,
          around("(item) => ", body),
        ),
      );
    }
    case "keys":
      throw new Error("Only an assurance check tests keys, and it has code of its own.");
    case "sameAs":
      return result(call(module.runtime("isSame"), value, valueCode(test.other.path, reader)));
    case "prefixedBy":
      return result(call(module.runtime("isPrefixedBy"), value, valueCode(test.other.path, reader)));
  }
}

const OPPOSITE = { "<": ">=", ">=": "<", ">": "<=", "<=": ">" } as const;
const RELATIONS = { before: "<", after: ">", notBefore: ">=", notAfter: "<=" } as const;

function comparison(
  subject: Subject,
  test: TimeTest,
  reader: Reader,
): { left: string; operator: keyof typeof OPPOSITE; right: string } {
  const { module } = reader;
  const instant = ({ path }: Subject): string =>
    (path.length === 1 && reader.instant?.(path[0] ?? "")) ||
    `${module.runtime("parseInstant")}(${valueCode(path, reader)})`;
  const day = (code: string): string => `${module.runtime("toDay")}(${code})`;
  const shifted = (code: string, { months, days, seconds }: Duration, sign: number): string => {
    const amounts = [months, days, seconds].slice(0, seconds ? 3 : days ? 2 : 1);
    return `${module.runtime("shift")}(${code}, ${amounts.map((amount) => amount * sign).join(", ")})`;
  };
  const isDate = ({ type }: Subject): boolean => findTimeFormat(type) === "date";
  const compare = (operator: keyof typeof OPPOSITE, right: string, byDay: boolean) =>
    byDay
      ? { left: day(instant(subject)), operator, right: day(right) }
      : { left: instant(subject), operator, right };

  if (test.operator === "within") {
    return compare(
      ">=",
      shifted(reader.now(), test.duration, -1),
      isDate(subject) || test.duration.seconds === 0,
    );
  }
  const { relation, anchor, plus } = test;
  const point = anchor === "now" ? reader.now() : instant(anchor);
  const right = plus ? shifted(point, plus, 1) : point;
  if (anchor === "now" && relation === "notAfter") {
    return compare("<=", `${right} + ${module.runtime(isDate(subject) ? "ZONE_LEAD" : "CLOCK_SKEW")}`, false);
  }
  return compare(RELATIONS[relation], right, isDate(subject) || (anchor !== "now" && isDate(anchor)));
}
