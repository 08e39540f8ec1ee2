import type { JsonObject, Key, Run } from "@beltic/core/runtime";
import * as runtime from "@beltic/core/runtime";
import { toPointer } from "../conditions.js";
import type { AssuranceChecks, Check, FieldCheck, Gate, RuleCheck, Use } from "../format/checks.js";
import type { ConcreteType, Format } from "../format/types.js";
import { concealsTag, concrete } from "../types.js";
import { compilePattern, holds, readPath } from "./conditions.js";
import { weighWithheld } from "./withheld.js";

type RunGate = (run: Run, key: Key, value: unknown) => boolean;
type RunStep = (run: Run, value: JsonObject & readonly unknown[], key: Key) => void;

const compiled = {
  plain: new WeakMap<ConcreteType, runtime.Check>(),
  concealed: new WeakMap<ConcreteType, runtime.Check>(),
};

/** Makes the function that runs a type's checks. It calls the same runtime as generated code does, in the same order. */
export function compileCheck({ type: written, conceal }: Use): runtime.Check {
  const type = concrete(written);
  const isScalar = ["string", "enum"].includes(type.kind);
  const known = conceal && isScalar ? compiled.concealed : compiled.plain;
  const cached = known.get(type);
  if (cached) return cached;

  // The parts are compiled on first use, so that a type can contain itself.
  let parts: { gates: RunGate[]; steps: RunStep[] } | undefined;
  const check: runtime.Check = (run, key, value) => {
    parts ??= {
      gates: type.checks.filter(isGate).map((gate) => compileGate(gate, conceal)),
      steps: type.checks.flatMap((each) => (isGate(each) ? [] : compileStep(each, type.checks))),
    };
    // In a short run, which the engine does not optimise, `for … of` would take longer than most checks.
    const { gates, steps } = parts;
    for (let index = 0; index < gates.length; index++) if (!gates[index]?.(run, key, value)) return;
    // The gate has shown the value to be of the kind that the steps after it are for.
    for (let index = 0; index < steps.length; index++)
      steps[index]?.(run, value as Parameters<RunStep>[1], key);
    if (type.kind === "object" || type.kind === "map" || type.kind === "list") runtime.leave(run);
  };
  known.set(type, check);
  return check;
}

/** Whether the later checks of a type are skipped when this one fails. */
export function isGate(check: Check): check is Gate {
  return [
    "depth",
    "boolean",
    "number",
    "numberEnum",
    "multipleOf",
    "enum",
    "text",
    "pattern",
    "format",
    "object",
    "list",
  ].includes(check.check);
}

function compileGate(gate: Gate, conceal = false): RunGate {
  switch (gate.check) {
    case "boolean":
      return runtime.checkBoolean;
    case "number": {
      const check = gate.integer ? runtime.checkInteger : runtime.checkNumber;
      return (run, key, value) => check(run, key, value, gate.minimum, gate.maximum);
    }
    case "numberEnum":
      return (run, key, value) => runtime.checkNumberEnum(run, key, value, gate.values);
    case "multipleOf":
      return (run, key, value) => runtime.checkMultiple(run, key, value, gate.divisor);
    case "depth":
      return (run, key, value) => runtime.checkDepth(run, key, value, gate.limit);
    case "enum": {
      const values = new Set(gate.values);
      return (run, key, value) => runtime.checkEnum(run, key, value, values, conceal);
    }
    case "text":
      return (run, key, value) => runtime.checkString(run, key, value, gate.minLength, gate.maxLength);
    case "pattern": {
      const pattern = { regex: compilePattern(gate), form: gate.form };
      return (run, key, value) => runtime.checkPattern(run, key, value, pattern);
    }
    case "format":
      return compileFormat(gate.format, conceal);
    case "object": {
      const keys = gate.keys && new Set(gate.keys);
      return (run, key, value) => runtime.enterObject(run, key, value, keys);
    }
    case "list":
      return (run, key, value) => runtime.enterList(run, key, value, gate.minItems, gate.maxItems);
  }
}

function compileFormat(format: Format, conceal: boolean): RunGate {
  if ("codes" in format) {
    const list = { ...format, codes: new Set(format.codes) };
    return (run, key, value) => runtime.checkCode(run, key, value, list, conceal);
  }
  const pattern = { regex: compilePattern(format), form: format.form, nonAsciiForm: format.nonAsciiForm };
  return (run, key, value) => runtime.checkFormat(run, key, value, pattern);
}

function compileStep(step: Exclude<Check, Gate>, siblings: readonly Check[]): RunStep {
  switch (step.check) {
    case "field":
      return compileField(step);
    case "values": {
      const [check, except] = [compileCheck(step), new Set(step.except)];
      const patterns = step.exceptPatterns?.map((pattern) => compilePattern({ pattern }));
      return (run, object) => {
        for (const name in object) {
          if (except.has(name) || patterns?.some((pattern) => pattern.test(name))) continue;
          if (!(step.skipNull && object[name] === null)) check(run, name, object[name]);
        }
      };
    }
    case "items": {
      const check = compileCheck(step);
      return (run, items) => {
        for (const [index, item] of items.entries())
          if (!(step.skipNull && item === null)) check(run, index, item);
      };
    }
    case "startsWith":
      return (run, items) => runtime.checkStart(run, items, step.positions);
    case "unique":
      return runtime.checkUnique;
    case "uniqueBy":
      return (run, items) => runtime.checkUniqueBy(run, items, step.key);
    case "contains":
      return (run, items) =>
        runtime.checkContains(run, items, compileCheck(step), step.form, step.min, step.max);
    case "keyCount":
      return (run, object) => runtime.checkKeyCount(run, object, step.min, step.max);
    case "keys":
      return (run, object) => runtime.checkKeys(run, object, compileCheck(step), step.form, step.except);
    case "patternKeys":
      return (run, object) =>
        runtime.checkPatternKeys(run, object, compileCheck(step), compilePattern(step), step.except);
    case "union":
    case "oneOf": {
      const alternatives = step.alternatives.map((branch) => ({
        check: compileCheck(branch),
        kinds: branch.kinds,
        form: branch.form,
        fields: branch.keys && new Set(branch.keys),
        tags: branch.tags ?? [],
      }));
      if (step.check === "oneOf" && step.tag !== undefined) {
        const [tag, conceal] = [step.tag, concealsTag(step)];
        return (run, value, key) => runtime.checkTagged(run, key, value, alternatives, tag, conceal);
      }
      const check =
        step.check === "oneOf"
          ? runtime.checkOneOf
          : step.recursive
            ? runtime.checkRecursiveUnion
            : runtime.checkUnion;
      return (run, value, key) => check(run, key, value, alternatives);
    }
    case "withheld":
      return (run, object) => run.showing && weighWithheld(run, object, step, siblings);
    case "rule":
      return compileRule(step);
    case "assurance":
      return compileAssurance(step);
  }
}

function compileField(field: FieldCheck): RunStep {
  const { name, mayBe } = field;
  const isAny = concrete(field.type).kind === "any";
  const check = isAny && mayBe.length === 0 ? runtime.checkPresent : compileCheck(field);
  const [mayBeMissing, mayBeNull] = [mayBe.includes("missing"), mayBe.includes("null")];
  const hasValue: RunGate =
    mayBeMissing === mayBeNull
      ? (_run, _key, value) => !mayBeNull || value != null
      : mayBeNull
        ? runtime.checkNullable
        : runtime.checkOptional;
  return (run, object) => {
    const value = runtime.valueAt(object, name);
    if (hasValue(run, name, value)) check(run, name, value);
  };
}

function compileRule(rule: RuleCheck): RunStep {
  return (run, object) => {
    if (rule.when && !holds(rule.when, object, run.now)) return;
    rule.clauses.forEach(({ brokenIf, at, message, reads }) => {
      if (holds(brokenIf, object, run.now)) runtime.broken(run, rule, at, message, reads);
    });
  };
}

function compileAssurance(checks: AssuranceChecks): RunStep {
  const { levels, overall, entries, level, minimums, rules } = checks;
  const table: runtime.Assurance = {
    levels,
    overallAt: overall.map(toPointer),
    entriesAt: toPointer(entries),
    level,
    minimums: minimums.map((minimum) => [minimum.level, minimum.fields]),
    neverSelfAttested: new Set(checks.neverSelfAttested),
    fields: new Set(checks.fields),
    nested: checks.nested,
  };
  const tests = {
    belowMinimum: runtime.checkNestedMinimums,
    selfAttested: runtime.checkSelfAttested,
    unknownField: runtime.checkEntryNames,
  };
  return (run, credential) => {
    const stated = overall.map((path) => readPath(credential, path));
    const assured = runtime.readAssurance(credential, stated, readPath(credential, entries), table);
    for (const rule of rules) tests[rule.test](run, rule, assured, table, rule.message);
  };
}
