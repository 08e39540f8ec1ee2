import { getFormat } from "../../../model/formats.js";
import { constantCase } from "../../../model/names.js";
import type { ScalarType } from "../../../model/types.js";
import { literal } from "../../syntax.js";
import { formatConstant, isScanned, patternConstant } from "./formats.js";
import type { Module, Reference } from "./module.js";
import type { RuntimeName } from "./runtime.js";
import { type Code, call, list } from "./statements.js";

/** A value to check, as code, and the module that the check stands in. */
export interface Target {
  readonly module: Module;
  readonly key: string;
  readonly value: string;
}

/** What a scalar's checks need from the rest of the generator. */
interface ScalarContext {
  readonly formats: Module;
  readonly discreet: boolean;
  /** The type's one constant, declared on first use in the module that the type belongs to. */
  constant(declare: (name: string, module: Module) => Reference): Reference;
}

/** The calls that check a scalar. Each runs only if the one before has passed. */
export function scalarChecks(
  type: ScalarType,
  { module, key, value }: Target,
  context: ScalarContext,
): Code[] {
  const check = (name: RuntimeName, ...rest: string[]): Code =>
    call(module.runtime(name), "run", key, value, ...rest);
  const discretion = (): string[] => (context.discreet ? [module.runtime("CONCEAL")] : []);
  switch (type.kind) {
    case "boolean":
      return [check("checkBoolean")];
    case "number":
      return [
        check(
          type.integer ? "checkInteger" : "checkNumber",
          ...limits(type.minimum, type.maximum, "-Infinity"),
        ),
      ];
    case "enum": {
      const values = call("new Set", list(type.values.map((each) => literal(each.value))));
      const constant = context.constant((name, home) =>
        home.constant(`${constantCase(name)}_VALUES`, undefined, values),
      );
      return [check("checkEnum", module.use(constant), ...discretion())];
    }
    case "string": {
      const { format, pattern, form } = type;
      const lengths = limits(type.minLength, type.maxLength, "0");
      const checks =
        lengths.length > 0 || (!format && pattern === undefined) ? [check("checkString", ...lengths)] : [];
      const constant = format && module.use(formatConstant(format, context.formats));
      const isDate = isScanned(format);
      // A field's own pattern says more than its format, so it speaks first.
      if (pattern !== undefined) {
        const own = context.constant((name, home) =>
          patternConstant(`${constantCase(name)}_PATTERN`, pattern, form, home),
        );
        checks.push(check("checkPattern", module.use(own)));
      }
      if (constant && !isDate) {
        checks.push(
          "codes" in getFormat(format)
            ? check("checkCode", constant, ...discretion())
            : check("checkFormat", constant),
        );
      }
      // A date's check comes last, because it returns the instant and not a verdict.
      if (constant && isDate) checks.push(check(format === "date" ? "checkDate" : "checkDateTime", constant));
      return checks;
    }
  }
}

/** The arguments for a lower and an upper limit, with trailing ones that are not set left out. */
export function limits(low: number | undefined, high: number | undefined, lowest: string): string[] {
  if (high === undefined) return low === undefined ? [] : [literal(low)];
  return [low === undefined ? lowest : literal(low), literal(high)];
}
