import { constantCase } from "../../../../model/names.js";
import type { Gate } from "../../../../plan/index.js";
import { literal } from "../../../syntax.js";
import type { Module, Reference } from "../code/module.js";
import type { RuntimeName } from "../code/runtime.js";
import { type Code, call, list } from "../code/statements.js";
import { declareFormat, declarePattern, isScanned } from "../formats.js";

/** A value to check, as code, and the module that the check stands in. */
export interface Target {
  readonly module: Module;
  readonly key: string;
  readonly value: string;
}

/** What a gate's call needs from the rest of the generator. */
export interface GateContext {
  readonly formats: Module;
  readonly conceal?: true;
  /** Gives the gate's one constant, declared on first use in the module that its type belongs to. */
  constant(declare: (name: string, module: Module) => Reference): Reference;
}

/** An enum with more values than this is searched as a set. */
const LONGEST_LIST = 12;

/** Spells the call that says whether a value passes a gate. That of a date gives its instant instead. */
export function spellGate(gate: Gate, { module, key, value }: Target, context: GateContext): Code {
  const check = (name: RuntimeName, ...rest: string[]): Code =>
    call(module.runtime(name), "run", key, value, ...rest);
  const concealment = (): string[] => (context.conceal ? [module.runtime("CONCEAL")] : []);
  const constant = (declare: Parameters<GateContext["constant"]>[0]): string =>
    module.use(context.constant(declare));
  switch (gate.check) {
    case "boolean":
      return check("checkBoolean");
    case "number":
      return check(
        gate.integer ? "checkInteger" : "checkNumber",
        ...spellLimits(gate.minimum, gate.maximum, "-Infinity"),
      );
    case "numberEnum":
      return call(module.runtime("checkNumberEnum"), "run", key, value, list(gate.values.map(literal)));
    case "multipleOf":
      return check("checkMultiple", literal(gate.divisor));
    case "depth":
      return check("checkDepth", literal(gate.limit));
    case "enum": {
      const spelt =
        gate.values.length > LONGEST_LIST ? spellSet(gate.values) : list(gate.values.map(literal));
      const values = constant((name, home) =>
        home.constant(`${constantCase(name)}_VALUES`, undefined, spelt),
      );
      return check("checkEnum", values, ...concealment());
    }
    case "text":
      return check("checkString", ...spellLimits(gate.minLength, gate.maxLength, "0"));
    case "pattern":
      return check(
        "checkPattern",
        constant((name, home) => declarePattern(`${constantCase(name)}_PATTERN`, gate, home)),
      );
    case "format": {
      const { format } = gate;
      const described = module.use(declareFormat(format, context.formats));
      if (isScanned(format)) return check(format.name === "date" ? "checkDate" : "checkDateTime", described);
      return "codes" in format
        ? check("checkCode", described, ...concealment())
        : check("checkFormat", described);
    }
    case "object": {
      const { keys } = gate;
      return check("enterObject", ...(keys ? [constant((name, home) => declareKeys(keys, name, home))] : []));
    }
    case "list":
      return check("enterList", ...spellLimits(gate.minItems, gate.maxItems, "0"));
  }
}

export function declareKeys(keys: readonly string[], name: string, module: Module): Reference {
  return module.constant(`${constantCase(name)}_FIELDS`, "ReadonlySet<string>", spellSet(keys));
}

export function spellSet(values: readonly string[]): Code {
  return call("new Set", list(values.map(literal)));
}

/** Spells the arguments for a lower and an upper limit, without trailing ones that are not set. */
export function spellLimits(low: number | undefined, high: number | undefined, lowest: string): string[] {
  if (high === undefined) return low === undefined ? [] : [literal(low)];
  return [low === undefined ? lowest : literal(low), literal(high)];
}
