import { constantCase, pascalCase } from "../../../../model/names.js";
import {
  type Check,
  type ConcreteType,
  concealsTag,
  concrete,
  type Gate,
  isGate,
  type NamedType,
  type Type,
  type UnionBranch,
  type Use,
} from "../../../../plan/index.js";
import { literal, regexLiteral } from "../../../syntax.js";
import { Locals } from "../code/locals.js";
import { Module, type Reference } from "../code/module.js";
import type { RuntimeName } from "../code/runtime.js";
import {
  around,
  type Code,
  call,
  flat,
  GAP,
  guarded,
  inTurn,
  list,
  record,
  type Statement,
  statement,
} from "../code/statements.js";
import type { Reader } from "../conditions.js";
import { spellAssurance } from "./assurance.js";
import { listParsedFields, spellField } from "./fields.js";
import { declareKeys, spellGate, spellLimits, type Target } from "./gates.js";
import { spellRule } from "./rules.js";

/** Where the code of a type goes, and the words to name it by. */
interface Home {
  readonly module: Module;
  readonly name: string;
  /** A credential's own fields are named without the name of what holds them. */
  readonly isCredential?: true;
}

const LOOPS = {
  index: "for (let index = 0; index < value.length; index++)",
  name: "for (const name in value)",
};

/** Writes the functions that check types, each once, in the module that the type belongs to. */
export class CheckFunctions {
  /** A type that is checked in line has a function only as a union's branch, and one for each such use. */
  readonly #functions = new Map<ConcreteType | Use, Reference>();
  /** By the gate that needs the constant, or by the object type whose keys it holds. */
  readonly #constants = new Map<object, Reference>();

  constructor(
    private readonly formats: Module,
    private readonly shared: Module,
  ) {}

  /** Finds the function that has been written for a type or a branch. */
  find(use: Use): Reference {
    const reference = this.#functions.get(use) ?? this.#functions.get(concrete(use.type));
    if (!reference) throw new Error("A check is used before it is written.");
    return reference;
  }

  /** Declares all that a shared type's checks need, ahead of their first use. */
  prepare(type: NamedType): void {
    // A scalar's calls stand where it is used, so a module that nobody prints takes their imports.
    const target = { module: new Module("", ""), key: "key", value: "value" };
    this.#spellUse({ type }, target, { module: this.shared, name: type.name });
  }

  /** Declares the function that runs a type's checks, unless it is there already. */
  declare(use: Use, place: Home): Reference {
    const type = concrete(use.type);
    const owner = isInLine(type) ? use : type;
    const known = this.#functions.get(owner);
    if (known) return known;
    const home = isInLine(type) ? place : this.#findHome(use.type, place);
    const { module } = home;
    // It is known before its body is, so that a type can contain itself.
    const reference = { module, name: module.claim(`check${pascalCase(home.name)}`) };
    this.#functions.set(owner, reference);
    const body = isInLine(type)
      ? inTurn(this.#spellUse(use, { module, key: "key", value: "value" }, place))
      : this.#spellBody(type, home, reference);
    const parameters = () => [
      { name: "run", type: module.runtimeType("run", "Run") },
      { name: "key", type: module.runtimeType("run", "Key") },
      { name: "value", type: "unknown" },
    ];
    const { name } = reference;
    return module.declare({
      kind: "function",
      name,
      parameters: body.length > 0 ? parameters() : [],
      returns: "void",
      body,
    });
  }

  /** Spells the calls that check one value: a scalar's gates in line, and anything else by its function. */
  #spellUse(use: Use, target: Target, place: Home): Code[] {
    const type = concrete(use.type);
    if (isInLine(type)) return this.#spellGates(use, target, this.#findHome(use.type, place));
    return [call(target.module.use(this.declare(use, place)), "run", target.key, target.value)];
  }

  #spellGates({ type, conceal }: Use, target: Target, home: Home): Code[] {
    return concrete(type)
      .checks.filter(isGate)
      .map((gate) =>
        spellGate(gate, target, {
          formats: this.formats,
          conceal,
          constant: (declare) =>
            this.#declareOnce(gate.check === "object" ? concrete(type) : gate, () =>
              declare(home.name, home.module),
            ),
        }),
      );
  }

  #spellBody(type: ConcreteType, home: Home, self: Reference): Statement[] {
    const { module } = home;
    const gates = this.#spellGates({ type }, { module, key: "key", value: "value" }, home);
    const locals = new Locals(module, "fields");
    const instants = new Map(listParsedFields(type.checks).map((name) => [name, locals.claim(`${name} at`)]));
    const reader: Reader = { module, formats: this.formats, locals, instants, now: () => "run.now" };
    const steps = type.checks.flatMap((check) =>
      isGate(check) ? [] : this.#spellStep(check, type, reader, home, self),
    );
    const gap = steps.includes(GAP) ? [GAP] : [];
    return [
      ...gates.flatMap((gate) => guarded(around("!", gate), [statement("return")])),
      ...locals.declare().map(statement),
      ...gap,
      ...steps,
      ...gap,
      // The gate of a list or an object has stepped into it.
      ...(gates.length > 0 ? [statement(call(module.runtime("leave"), "run"))] : []),
    ];
  }

  #spellStep(
    step: Exclude<Check, Gate>,
    type: ConcreteType,
    reader: Reader,
    home: Home,
    self: Reference,
  ): Statement[] {
    const { module } = home;
    const onValue = (name: RuntimeName, ...rest: Code[]): Statement[] => [
      statement(call(module.runtime(name), "run", "value", ...rest)),
    ];
    const declarePart = (use: Use, word: string): string =>
      module.use(this.declare(use, { module, name: `${home.name} ${word}` }));
    switch (step.check) {
      case "field": {
        const name = home.isCredential ? step.name : `${home.name} ${step.name}`;
        return spellField(step, reader, (target) => this.#spellUse(step, target, { module, name }));
      }
      case "items":
        return this.#spellLoop("index", step, home);
      case "values": {
        const guards = [
          ...(step.except ? [`!${this.#declareKeys(type, step.except, home).name}.has(name)`] : []),
          ...(step.exceptPatterns ?? []).map((pattern) => `!${regexLiteral(pattern)}.test(name)`),
        ];
        return this.#spellLoop("name", step, home, ...guards);
      }
      case "keyCount":
        return onValue("checkKeyCount", ...spellLimits(step.min, step.max, "0"));
      case "keys":
        return onValue(
          "checkKeys",
          declarePart(step, "key"),
          literal(step.form),
          list(step.except.map(literal)),
        );
      case "patternKeys":
        return onValue(
          "checkPatternKeys",
          declarePart(step, "value"),
          regexLiteral(step.pattern),
          list(step.except.map(literal)),
        );
      case "contains":
        return onValue(
          "checkContains",
          declarePart(step, "match"),
          literal(step.form),
          ...spellLimits(step.min, step.max, "0"),
        );
      case "uniqueBy":
        return onValue("checkUniqueBy", literal(step.key));
      case "startsWith": {
        const positions = list(step.positions.map((values) => list(values.map(literal))));
        return onValue("checkStart", positions);
      }
      case "unique":
        return onValue("checkUnique");
      case "union": {
        const { name } = this.#declareBranches(step.alternatives, home);
        return [
          statement(
            call(
              module.runtime(step.recursive ? "checkRecursiveUnion" : "checkUnion"),
              "run",
              "key",
              "value",
              name,
            ),
          ),
        ];
      }
      case "oneOf": {
        const given = ["run", "key", "value", this.#declareBranches(step.alternatives, home).name];
        if (step.tag === undefined) return [statement(call(module.runtime("checkOneOf"), ...given))];
        const concealment = concealsTag(step) ? [module.runtime("CONCEAL")] : [];
        return [statement(call(module.runtime("checkTagged"), ...given, literal(step.tag), ...concealment))];
      }
      case "withheld":
        return [statement(call("run.showing?.weigh", "run", self.name, "value"))];
      case "rule":
        return spellRule(step, reader);
      case "assurance":
        return spellAssurance(step, reader);
    }
  }

  #spellLoop(
    key: keyof typeof LOOPS,
    use: Use & { skipNull?: true },
    { module, name }: Home,
    ...guards: Code[]
  ): Statement[] {
    const value = `value[${key}]`;
    const calls = this.#spellUse(use, { module, key, value }, { module, name: `${name} item` });
    const body = inTurn([...guards, ...(use.skipNull ? [`${value} !== null`] : []), ...calls]);
    return [{ kind: "block", head: LOOPS[key], body }];
  }

  #declareBranches(branches: readonly UnionBranch[], { module, name }: Home): Reference {
    const alternatives = branches.map((branch, index) => {
      const { type, kinds, form, keys, tags } = branch;
      const words =
        type.kind === "named" ? type.name : type.kind === "object" ? `form ${index + 1}` : type.kind;
      const place = { module, name: `${name} ${words}` };
      const check = module.use(this.declare(branch, place));
      const fields = keys && module.use(this.#declareKeys(concrete(type), keys, this.#findHome(type, place)));
      return record([
        `check: ${check}`,
        `kinds: ${flat(list(kinds.map(literal)))}`,
        `form: ${literal(form)}`,
        ...(fields ? [`fields: ${fields}`] : []),
        ...(tags ? [around("tags: ", list(tags.map(literal)))] : []),
      ]);
    });
    const item = branches[0]?.tags
      ? module.runtimeType("choices", "TaggedAlternative")
      : module.runtimeType("unions", "Alternative");
    return module.constant(`${constantCase(name)}_ALTERNATIVES`, `readonly ${item}[]`, list(alternatives));
  }

  #declareKeys(type: ConcreteType, keys: readonly string[], { module, name }: Home): Reference {
    return this.#declareOnce(type, () => declareKeys(keys, name, module));
  }

  #declareOnce(owner: object, declare: () => Reference): Reference {
    const reference = this.#constants.get(owner) ?? declare();
    this.#constants.set(owner, reference);
    return reference;
  }

  #findHome(type: Type, place: Home): Home {
    return type.kind === "named"
      ? this.#findHome(type.type, { module: this.shared, name: type.name })
      : place;
  }
}

/** Whether a type's checks are short enough to stand where it is used, as a scalar's are. */
function isInLine({ kind }: ConcreteType): boolean {
  return kind !== "object" && kind !== "list" && kind !== "map" && kind !== "union";
}
