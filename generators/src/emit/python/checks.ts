import {
  type Check,
  type ConcreteType,
  concealsTag,
  concrete,
  type FieldCheck,
  type Gate,
  isGate,
  type Type,
  type Use,
} from "../../plan/index.js";
import { Conditions } from "./conditions.js";
import type { Module } from "./module.js";
import { spellAssurance, spellRule } from "./rules.js";
import { block, call, literal, literals, sentence } from "./syntax.js";

const SIGNATURE = "(run: rt.Run, key: rt.Key, value: object) -> None";

/** Where code is written, and the words from which its names are made. */
interface Scope {
  readonly module: Module;
  readonly stem: string;
}

/** Declares the function that runs a type's checks, and gives its name. */
export function declareCheck({ type, conceal }: Use, scope: Scope): string {
  const { module, stem } = findHome(type, scope);
  const resolved = concrete(type);
  const isConcealed = conceal && resolved.checks.some(suggestsValues) ? conceal : undefined;
  const key = isConcealed ? resolved.checks : resolved;
  const name = module.declareFunction(key, `check ${isConcealed ? "concealed " : ""}${stem}`, SIGNATURE, () =>
    spellBody(resolved, isConcealed, { module, stem }),
  );
  return scope.module.refer(module, name);
}

/** Gives the scope of a type's own code: a shared type's is in the shared module, under its name. */
function findHome(type: Type, { module, stem }: Scope): Scope {
  if (type.kind === "named") return { module: module.shared, stem: type.name };
  return { module, stem: (type.kind === "object" && type.typeName) || stem };
}

function suggestsValues(check: Check): boolean {
  return check.check === "enum" || (check.check === "format" && "codes" in check.format);
}

function spellBody(type: ConcreteType, conceal: true | undefined, scope: Scope): string[] {
  const gates = type.checks
    .filter(isGate)
    .map((gate) => spellGate(gate, "key", "value", conceal, scope, scope));
  const conditions = new Conditions(scope.module, "run.now");
  const steps = type.checks.flatMap((check) => (isGate(check) ? [] : spellStep(check, conditions, scope)));
  const guard = (gate: string): string[] => block(`if not ${gate}`, ["return"]);
  if (type.kind === "object" || type.kind === "map" || type.kind === "list") {
    const entering = `data = ${gates.pop()}`;
    return [
      ...gates.flatMap(guard),
      entering,
      ...block("if data is None", ["return"]),
      ...steps,
      "run.leave()",
    ];
  }
  const body = [...gates.slice(0, -1).flatMap(guard), ...gates.slice(-1), ...steps];
  return body.length > 0 ? body : ['"""Accept any value."""'];
}

/** Spells the checking of one value. A type with a single gate needs no function of its own. */
function spellUse(use: Use, key: string, value: string, scope: Scope): string {
  const { kind, checks } = concrete(use.type);
  const [only] = checks.length === 1 && !["object", "map", "list"].includes(kind) ? checks : [];
  return only && isGate(only)
    ? spellGate(only, key, value, use.conceal, scope, findHome(use.type, scope))
    : call(declareCheck(use, scope), ["run", key, value]);
}

function spellGate(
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
    case "enum": {
      const values = home.module.declareConstant(`${home.stem} values`, literals(gate.values));
      return spell("check_enum", [module.refer(home.module, values)], { conceal });
    }
    case "text":
      return spell("check_text", [], { min_length: gate.minLength, max_length: gate.maxLength });
    case "pattern": {
      const pattern = home.module.declarePattern(`${home.stem} pattern`, gate.pattern, gate.form);
      return spell("check_pattern", [module.refer(home.module, pattern)]);
    }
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

function spellStep(step: Exclude<Check, Gate>, conditions: Conditions, scope: Scope): string[] {
  const { module, stem } = scope;
  const inner = (word: string): Scope => ({ module, stem: `${stem} ${word}` });
  const spell = (name: string, others: string[] = [], keywords?: Parameters<typeof call>[2]): string[] => [
    call(`rt.${name}`, ["run", "data", ...others], keywords),
  ];
  const listKeys = (except: readonly string[] | undefined): string =>
    except?.length ? `rt.list_other_keys(data, ${module.declareFields(stem, except)})` : "rt.list_keys(data)";
  const matchesKey = (pattern: string): string =>
    `rt.has_form(name, ${module.declarePattern(`${stem} key pattern`, pattern)})`;
  switch (step.check) {
    case "field":
      return spellField(step, { module, stem: step.name });
    case "values": {
      const tests = (step.exceptPatterns ?? []).map((pattern) => `not ${matchesKey(pattern)}`);
      if (step.skipNull) tests.push("data[name] is not None");
      const check = [spellUse(step, "name", "data[name]", inner("value"))];
      return block(
        `for name in ${listKeys(step.except)}`,
        tests.length > 0 ? block(`if ${tests.join(" and ")}`, check) : check,
      );
    }
    case "patternKeys": {
      const check = `run.adopt(run.attempt(name, data[name], ${declareCheck(step, inner("value"))}))`;
      return block(`for name in ${listKeys(step.except)}`, block(`if ${matchesKey(step.pattern)}`, [check]));
    }
    case "keys":
      return [
        call("rt.check_keys", ["run", listKeys(step.except), declareCheck(step, inner("key"))], {
          form: sentence(step.form),
        }),
      ];
    case "keyCount":
      return spell("check_key_count", [], { minimum: step.min, maximum: step.max });
    case "items": {
      const check = [spellUse(step, "index", "item", inner("item"))];
      return block(
        "for index, item in enumerate(data)",
        step.skipNull ? block("if item is not None", check) : check,
      );
    }
    case "contains":
      return spell("check_contains", [declareCheck(step, inner("match"))], {
        form: sentence(step.form),
        minimum: step.min,
        maximum: step.max,
      });
    case "startsWith":
      return spell("check_start", step.positions.map(literals));
    case "unique":
      return spell("check_unique");
    case "uniqueBy":
      return spell("check_unique_by", [literal(step.key)]);
    case "union":
    case "oneOf":
      return [spellUnion(step, scope)];
    case "rule":
      return spellRule(step, conditions, module);
    case "assurance":
      return spellAssurance(step, module);
    case "withheld":
      // Only a presentation withholds, and those are verified in TypeScript.
      return [];
  }
}

function spellField(field: FieldCheck, scope: Scope): string[] {
  const key = literal(field.name);
  const value = `data.get(${key}, rt.MISSING)`;
  const isAny = concrete(field.type).kind === "any";
  const [only, other] = field.mayBe;
  if (!only)
    return [isAny ? call("rt.check_present", ["run", key, value]) : spellUse(field, key, value, scope)];
  const hasValue = other
    ? `data.get(${key}) is not None`
    : call(only === "null" ? "rt.check_nullable" : "rt.check_optional", ["run", key, value]);
  return isAny ? [hasValue] : block(`if ${hasValue}`, [spellUse(field, key, `data[${key}]`, scope)]);
}

function spellUnion(step: Extract<Check, { check: "union" | "oneOf" }>, { module, stem }: Scope): string {
  const alternatives = step.alternatives.map((branch) => {
    const scope = { module, stem: `${stem} as ${concrete(branch.type).kind}` };
    const home = findHome(branch.type, scope);
    return call("rt.Alternative", [declareCheck(branch, scope)], {
      kinds: literals(branch.kinds),
      form: sentence(branch.form),
      fields: branch.keys && module.refer(home.module, home.module.declareFields(home.stem, branch.keys)),
      tags: branch.tags && literals(branch.tags),
    });
  });
  const parameters = ["run", "key", "value", module.declareList(`${stem} alternatives`, alternatives)];
  if (step.check === "union") return call("rt.check_union", parameters, { recursive: step.recursive });
  if (step.tag === undefined) return call("rt.check_one_of", parameters);
  return call("rt.check_tagged", parameters, {
    tag: literal(step.tag),
    conceal: concealsTag(step) || undefined,
  });
}
