import { type Check, concrete, type Gate, type TimeFormat, type Type } from "../../plan/index.js";
import type { Module } from "./module.js";
import { call, literal, literals } from "./syntax.js";

/** Where code is written, and the words from which its names are made. */
export interface Scope {
  readonly module: Module;
  readonly stem: string;
}

/** A gate that Python can decide in one expression. */
type PlainGate = Extract<Gate, { check: "boolean" | "enum" | "text" | "pattern" | "format" }>;

/** Gives the scope of a type's own code: a shared type's is in the shared module, under its name. */
export function findHome(type: Type, { module, stem }: Scope): Scope {
  if (type.kind === "named") return { module: module.shared, stem: type.name };
  return { module, stem: (type.kind === "object" && type.typeName) || stem };
}

/** Spells the call that runs a gate and reports its fault. `home` is where its constants are declared. */
export function spellGate(
  gate: Gate,
  key: string,
  value: string,
  conceal: true | undefined,
  { module }: Scope,
  home: Scope,
): string {
  const spell = (name: string, others: string[] = [], keywords?: Parameters<typeof call>[2]): string =>
    call(`rt.${name}`, ["run", key, value, ...others], keywords);
  switch (gate.check) {
    case "depth":
      return spell("check_depth", [], { limit: gate.limit });
    case "boolean":
      return spell("check_boolean");
    case "number":
      return spell(gate.integer ? "check_integer" : "check_number", [], {
        minimum: gate.minimum,
        maximum: gate.maximum,
      });
    case "numberEnum":
      return spell("check_number_enum", [literals(gate.values)]);
    case "multipleOf":
      return spell("check_multiple", [literal(gate.divisor)]);
    case "enum":
      return spell("check_enum", [declareOperand(gate, module, home)], { conceal });
    case "text":
      return spell("check_text", [], { min_length: gate.minLength, max_length: gate.maxLength });
    case "pattern":
      return spell("check_pattern", [declareOperand(gate, module, home)]);
    case "format": {
      const format = module.declareFormat(gate.format);
      return "codes" in gate.format
        ? spell("check_code", [format], { conceal })
        : spell("check_format", [format]);
    }
    case "object":
      return spell("enter_object", gate.keys ? [module.declareFields(home.stem, gate.keys)] : []);
    case "list":
      return spell("enter_list", [], { min_items: gate.minItems, max_items: gate.maxItems });
  }
}

/**
 * Spells the test that a value fails a type's checks, if one expression can say so. A call costs more in
 * Python than most checks do, so the call that words the finding is made only when this test holds.
 *
 * @param read Gives the local that holds the value.
 * @param parse Gives the local that holds its instant, which then serves the rules too.
 */
export function spellRefusal(
  type: Type,
  scope: Scope,
  read: () => string,
  parse?: (format: TimeFormat) => string,
): string | undefined {
  const { checks } = concrete(type);
  const [first] = checks;
  if (!first || !checks.every(isPlain)) return undefined;
  const format = checks.length === 1 && first.check === "format" ? first.format.name : undefined;
  if (parse && (format === "date" || format === "date-time")) return `math.isnan(${parse(format)})`;

  const [value, home] = [read(), findHome(type, scope)];
  const tests = new Set(checks.flatMap((gate) => spellTests(gate, value, scope.module, home)));
  const passes = [...tests].join(" and ");
  return tests.size > 1 ? `not (${passes})` : `not ${passes}`;
}

function isPlain(check: Check): check is PlainGate {
  return ["boolean", "enum", "text", "pattern", "format"].includes(check.check);
}

function spellTests(gate: PlainGate, value: string, module: Module, home: Scope): string[] {
  const isText = `isinstance(${value}, str)`;
  switch (gate.check) {
    case "boolean":
      return [`isinstance(${value}, bool)`];
    case "text": {
      const { minLength, maxLength } = gate;
      const length = `len(${value})`;
      if (maxLength === undefined)
        return minLength ? [isText, `${length} >= ${literal(minLength)}`] : [isText];
      return [isText, `${minLength ? `${literal(minLength)} <= ` : ""}${length} <= ${literal(maxLength)}`];
    }
    case "enum":
      return [isText, `${value} in ${declareOperand(gate, module, home)}`];
    case "pattern":
      return [isText, `${declareOperand(gate, module, home)}.search(${value})`];
    case "format": {
      const format = module.declareFormat(gate.format);
      return [isText, "codes" in gate.format ? `${value} in ${format}.codes` : `${format}.search(${value})`];
    }
  }
}

/** Declares a gate's values or its pattern, and gives the way in which `module` refers to them. */
function declareOperand(
  gate: Extract<Gate, { check: "enum" | "pattern" }>,
  module: Module,
  home: Scope,
): string {
  const name =
    gate.check === "enum"
      ? home.module.declareConstant(`${home.stem} values`, literals(gate.values))
      : home.module.declarePattern(`${home.stem} pattern`, gate.pattern, gate.form);
  return module.refer(home.module, name);
}
