import {
  type Check,
  type ConcreteType,
  concealsTag,
  concrete,
  type FieldCheck,
  type Gate,
  isGate,
  type Use,
} from "../../plan/index.js";
import { Conditions } from "./conditions.js";
import { findHome, type Scope, spellGate, spellRefusal } from "./gates.js";
import { spellAssurance, spellRule } from "./rules.js";
import { block, call, literal, literals, sentence } from "./syntax.js";

const SIGNATURE = "(run: rt.Run, key: rt.Key, value: object) -> None";
const PART_SIGNATURE = "(run: rt.Run, data: dict[str, object]) -> None";

/** The most fields and rules in one function. pyright gives up on a function with too many branches. */
const MOST_STEPS = 120;

type Step = Exclude<Check, Gate>;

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

function suggestsValues(check: Check): boolean {
  return check.check === "enum" || (check.check === "format" && "codes" in check.format);
}

function spellBody(type: ConcreteType, conceal: true | undefined, scope: Scope): string[] {
  const gates = type.checks
    .filter(isGate)
    .map((gate) => spellGate(gate, "key", "value", conceal, scope, scope));
  const steps = spellSteps(
    type.checks.flatMap((check) => (isGate(check) ? [] : [check])),
    scope,
  );
  const guard = (gate: string): string[] => block(`if not ${gate}`, ["return"]);
  if (type.kind === "object" || type.kind === "map" || type.kind === "list") {
    const entering = `data = ${gates.pop()}`;
    return [
      ...gates.flatMap(guard),
      entering,
      ...block("if data is None", ["return"]),
      ...steps,
      "run.trail.pop()",
    ];
  }
  const body = [...gates.slice(0, -1).flatMap(guard), ...gates.slice(-1), ...steps];
  return body.length > 0 ? body : ['"""Accept any value."""'];
}

/** Spells the checks that follow a type's gates. Those of a very wide object are divided among functions. */
function spellSteps(steps: readonly Step[], scope: Scope): string[] {
  const { module, stem } = scope;
  if (steps.length <= MOST_STEPS) {
    const conditions = new Conditions(module, "run.now");
    return steps.flatMap((step) => spellStep(step, conditions, scope));
  }
  return Array.from({ length: Math.ceil(steps.length / MOST_STEPS) }, (_, index) => {
    const part = steps.slice(index * MOST_STEPS, (index + 1) * MOST_STEPS);
    const name = module.declareFunction(part, `check ${stem} part ${index + 1}`, PART_SIGNATURE, () => {
      const body = spellSteps(part, scope);
      return body.length > 0 ? body : ['"""Accept any value."""'];
    });
    return call(name, ["run", "data"]);
  });
}

/** Spells the checking of one value. A type with a single gate needs no function of its own. */
function spellUse(use: Use, key: string, value: string, scope: Scope): string {
  const { kind, checks } = concrete(use.type);
  const [only] = checks.length === 1 && !["object", "map", "list"].includes(kind) ? checks : [];
  return only && isGate(only)
    ? spellGate(only, key, value, use.conceal, scope, findHome(use.type, scope))
    : call(declareCheck(use, scope), ["run", key, value]);
}

function spellStep(step: Step, conditions: Conditions, scope: Scope): string[] {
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
      return spellField(step, conditions, { module, stem: step.name });
    case "values": {
      const tests = (step.exceptPatterns ?? []).map((pattern) => `not ${matchesKey(pattern)}`);
      if (step.skipNull) tests.push("data[name] is not None");
      const check = [spellUse(step, "name", "data[name]", inner("value"))];
      return block(`for name in ${listKeys(step.except)}`, when(tests, check));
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
      const tests = [
        step.skipNull && "item is not None",
        spellRefusal(step.type, inner("item"), () => "item"),
      ];
      return block("for index, item in enumerate(data)", when(tests, check));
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

function spellField(field: FieldCheck, conditions: Conditions, scope: Scope): string[] {
  const { name, type, mayBe } = field;
  const key = literal(name);
  const stated = `data.get(${key}, rt.MISSING)`;
  const [only, other] = mayBe;
  const hasValue = call(only === "null" ? "rt.check_nullable" : "rt.check_optional", ["run", key, stated]);
  if (concrete(type).kind === "any") {
    if (other) return [];
    return ["", only ? hasValue : call("rt.check_present", ["run", key, stated])];
  }
  const read = (): string => conditions.read([name]);
  const check = [spellUse(field, key, only ? read() : stated, scope)];
  const fails = spellRefusal(type, scope, read, (format) => conditions.parse([name], format));
  const tests = other ? [`${read()} is not None`, fails] : [fails, only && hasValue];
  return ["", ...conditions.takeLocals(), ...when(tests, check)];
}

/** Puts statements under those of the tests that are given. */
function when(tests: readonly (string | undefined)[], body: string[]): string[] {
  const given = tests.filter((test) => test !== undefined);
  return given.length > 0 ? block(`if ${given.join(" and ")}`, body) : body;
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
