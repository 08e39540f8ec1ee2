import { Names } from "../../model/names.js";
import {
  type Condition,
  type FieldPath,
  findOperand,
  type Scalar,
  type Test,
  type TimeFormat,
  type TimeTest,
  type ValueTest,
} from "../../plan/index.js";
import type { Module } from "./module.js";
import { call, KEYWORDS, literal, literals, snakeCase } from "./syntax.js";
import { compareTimes } from "./times.js";

/** The names that a local must not hide. */
const RESERVED = [
  ...KEYWORDS,
  ..."rt shared math run key value data item index name now view assured".split(" "),
  ..."all any bool dict float id int isinstance len list object str type l".split(" "),
];

const OPPOSITES = { before: "notBefore", after: "notAfter", notBefore: "before", notAfter: "after" } as const;

/** An expression, and the one that says the opposite. */
type Spelling = readonly [holds: string, fails: string];

/** Spells conditions on the object `data`. It reads each field, and parses each date, once, into a local. */
export class Conditions {
  readonly #names = new Names(RESERVED);
  readonly #locals = new Map<string, string>();
  #pending: string[] = [];

  /** @param now The expression for the clock. */
  constructor(
    private readonly module: Module,
    private readonly now: string,
  ) {}

  /** Gives the assignments that the expressions since the last call need before them. */
  takeLocals(): string[] {
    const pending = this.#pending;
    this.#pending = [];
    return pending;
  }

  /** Spells conditions that must all hold. `depth` counts the lists whose items they are about. */
  spellAll(conditions: readonly Condition[], depth = 0): string {
    const parts = conditions.map((part) => this.spell(part, depth));
    if (parts.length < 2) return parts[0] ?? "True";
    return parts.map((part) => group(part, "or")).join(" and ");
  }

  spell(condition: Condition, depth = 0): string {
    switch (condition.kind) {
      case "all":
        return this.spellAll(condition.conditions, depth);
      case "any":
        return (
          condition.conditions.map((part) => group(this.spell(part, depth), "and")).join(" or ") || "False"
        );
      case "presence": {
        const { path, present, orNull } = condition;
        const last = path.at(-1);
        if (!orNull) return `${this.read(path, depth)} ${present ? "is not" : "is"} None`;
        if (last === undefined) return literal(present);
        return negatable(call("rt.has_key", [this.read(path.slice(0, -1), depth), literal(last)]))[
          present ? 0 : 1
        ];
      }
      case "value":
        return this.#spellValueTest(condition, depth);
    }
  }

  /** Gives the value at a path, which is `None` when it is absent. */
  read(path: FieldPath, depth = 0): string {
    const [first, ...rest] = path;
    if (first === undefined) return depth > 0 ? nameItem(depth) : "data";
    if (depth > 0) return call("rt.read", [nameItem(depth), literals(path)]);
    const field = this.#bind(first, call("data.get", [literal(first)]));
    // A nested value is read where it is needed, since an earlier test often decides without it.
    return rest.length === 0 ? field : call("rt.read", [field, literals(rest)]);
  }

  /** Gives the instant at a path, which is NaN when it is absent. */
  parse(path: FieldPath, format: TimeFormat | undefined, depth = 0): string {
    const value = call(format === "date" ? "rt.parse_date" : "rt.parse_date_time", [this.read(path, depth)]);
    return depth > 0 ? value : this.#bind(`${path.join(" ")} instant`, value);
  }

  /** Gives the text at a path, or `None`. Only that is compared, since another value's `==` may raise, as NumPy's does. */
  #readText(path: FieldPath, depth: number): string {
    const value = this.read(path, depth);
    if (depth > 0 || path.length !== 1) return call("rt.as_text", [value]);
    return this.#bind(`${path[0]} text`, `${value} if isinstance(${value}, str) else None`);
  }

  #bind(wanted: string, value: string): string {
    const known = this.#locals.get(value);
    if (known) return known;
    const base = snakeCase(wanted);
    const isFree = /^(?!check_|view_|item\d)[a-z]/.test(base) && !RESERVED.includes(base);
    const name = this.#names.claim(isFree ? base : `the_${base}`);
    this.#locals.set(value, name);
    this.#pending.push(`${name} = ${value}`);
    return name;
  }

  #spellValueTest(leaf: ValueTest, depth: number): string {
    const { path, test, negated, ifAbsent } = leaf;
    if (test.operator === "time") return this.#spellTime(leaf, test, depth);
    const result = this.#spellTest(test, path, depth)[negated ? 1 : 0];
    // Every test fails on an absent value, which is often all that is wanted.
    if (negated === ifAbsent) return result;
    const operand = findOperand(test);
    const values = [path, ...(operand ? [operand.path] : [])].map((each) => this.read(each, depth));
    return ifAbsent
      ? [...values.map((value) => `${value} is None`), result].join(" or ")
      : [...values.map((value) => `${value} is not None`), result].join(" and ");
  }

  #spellTest(test: Exclude<Test, TimeTest>, path: FieldPath, depth: number): Spelling {
    const value = this.read(path, depth);
    const ask = (question: string, ...others: string[]): Spelling =>
      negatable(call(`rt.${question}`, [value, ...others]));
    switch (test.operator) {
      case "in":
        return spellMembership(value, test.values, () => this.#readText(path, depth));
      case "bound": {
        const { limit, bound } = test;
        const other =
          typeof limit === "number" ? literal(limit) : `rt.as_number(${this.read(limit.path, depth)})`;
        const comparison = `rt.as_number(${value}) ${bound === "atLeast" ? ">=" : "<="} ${other}`;
        return [comparison, `not (${comparison})`];
      }
      case "multipleOf":
        return ask("is_multiple_of", literal(test.divisor));
      case "format":
        return ask("has_form", this.module.declareFormat(test.format));
      case "matches":
        return ask("has_form", this.module.declarePattern(`${path.at(-1) ?? "item"} pattern`, test.pattern));
      case "empty":
        return ask("is_empty");
      case "contains":
      case "every": {
        const each = `lambda ${nameItem(depth + 1)}: ${this.spell(test.condition, depth + 1)}`;
        return ask(test.operator === "every" ? "every_item" : "some_item", each);
      }
      case "keys":
        return ask("has_only_keys", literals(test.keys));
      case "sameAs":
        return ask("is_same", this.read(test.other.path, depth));
      case "prefixedBy":
        return ask("is_prefixed_by", this.read(test.other.path, depth));
    }
  }

  #spellTime({ path, negated, ifAbsent }: ValueTest, test: TimeTest, depth: number): string {
    const { anchor, relation, parseAs } = test;
    const value = this.parse(path, parseAs, depth);
    const start = anchor === "now" ? this.now : this.parse(anchor.path, anchor.parseAs, depth);
    // A comparison with an absent time is false, so one that must then be true denies its opposite.
    const asked = negated === ifAbsent ? relation : OPPOSITES[relation];
    const comparison = compareTimes(value, start, { ...test, relation: asked }, this.module);
    return ifAbsent ? `not (${comparison})` : comparison;
  }
}

function nameItem(depth: number): string {
  return depth > 1 ? `item${depth}` : "item";
}

function negatable(expression: string): Spelling {
  return [expression, `not ${expression}`];
}

/** Python's `==` is right for text only: it takes `True` for `1`. */
function spellMembership(value: string, values: readonly Scalar[], readText: () => string): Spelling {
  const [only] = values.length === 1 ? values : [];
  if (typeof only === "boolean") return [`${value} is ${literal(only)}`, `${value} is not ${literal(only)}`];
  if (values.length === 0 || values.some((each) => typeof each !== "string"))
    return negatable(call("rt.is_among", [value, literals(values)]));
  const text = readText();
  if (only !== undefined) return [`${text} == ${literal(only)}`, `${text} != ${literal(only)}`];
  // Python makes a constant of a set in this place, and looks in it faster than in a tuple.
  const set = `{${values.map(literal).join(", ")}}`;
  return [`${text} in ${set}`, `${text} not in ${set}`];
}

/** Puts an expression in brackets if it has `operator` outside any of its own. */
function group(expression: string, operator: "and" | "or"): string {
  let depth = 0;
  for (const [token] of expression.matchAll(/"(?:\\.|[^"\\])*"|[()]|\w+/g)) {
    if (token === operator && depth === 0) return `(${expression})`;
    depth += Number(token === "(") - Number(token === ")");
  }
  return expression;
}
