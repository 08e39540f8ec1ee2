import {
  type ConcreteType,
  type Condition,
  findSearch,
  listChildren,
  listFailures,
  listSubjects,
  type Type,
  toPointer,
  type WithheldCheck,
} from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import type { CheckFunctions } from "./checks/functions.js";
import { Locals } from "./code/locals.js";
import type { Module, Reference } from "./code/module.js";
import { type Code, call, list, statement } from "./code/statements.js";
import { type Reader, spellCondition, spellItemFunction } from "./conditions.js";

/**
 * Writes the functions that find which rules a presentation leaves undecided. Only a definition imports them, so a
 * validator of whole credentials neither runs nor bundles them.
 */
export class Weighers {
  readonly #written = new Map<Type, Reference>();

  constructor(
    private readonly checks: CheckFunctions,
    private readonly formats: Module,
  ) {}

  /** Declares the weighers that these types still lack, at any depth. Gives each check function with its weigher. */
  declare(roots: readonly Type[], module: Module): [check: Reference, weigher: Reference][] {
    const types = new Set(roots);
    for (const type of types) for (const child of listChildren(type)) types.add(child);
    return [...types].flatMap((type) => {
      if (type.kind === "named") return [];
      const withheld = type.checks.find(({ check }) => check === "withheld");
      if (withheld?.check !== "withheld") return [];
      const check = this.checks.find({ type });
      const weigher = this.#written.get(type) ?? this.#write(type, withheld, check, module);
      this.#written.set(type, weigher);
      return [[check, weigher]];
    });
  }

  #write(
    type: ConcreteType,
    { inside, entries }: WithheldCheck,
    check: Reference,
    module: Module,
  ): Reference {
    const locals = new Locals(module, "fields");
    const reader: Reader = { module, formats: this.formats, locals, now: () => "run.now" };
    const rules = type.checks.filter((each) => each.check === "rule");
    const calls = [
      ...rules.map((rule) =>
        call(
          module.runtime("weighRule"),
          "run",
          literal(rule.id),
          rule.when ? spellTruth(rule.when, reader) : "true",
          ...listFailures(rule).map(({ at, brokenIf }) => list([literal(at), spellTruth(brokenIf, reader)])),
        ),
      ),
      ...inside.map(({ name, isObject, rules: ids }) =>
        call(module.runtime("weighRulesInside"), "run", ...[name, isObject, ...ids].map(literal)),
      ),
      ...entries.map(({ id, reads }) =>
        call(module.runtime("weighEntries"), "run", ...[id, ...reads].map(literal)),
      ),
    ];
    return module.declare({
      kind: "function",
      name: module.claim(check.name.replace(/^check/, "weigh")),
      parameters: [
        { name: "run", type: module.runtimeType("run", "Run") },
        ...(rules.length > 0 ? [{ name: "value", type: module.runtimeType("values", "JsonObject") }] : []),
      ],
      returns: "void",
      body: [...locals.declare(), ...calls].map(statement),
    });
  }
}

/** Spells an expression that says whether a condition holds, and is `undefined` when that depends on what is withheld. */
function spellTruth(condition: Condition, reader: Reader): Code {
  const { module, locals } = reader;
  if (condition.kind === "all" || condition.kind === "any") {
    const combine = module.runtime(condition.kind === "all" ? "allShown" : "anyShown");
    return call(combine, ...condition.conditions.map((part) => spellTruth(part, reader)));
  }
  const result = spellCondition(condition, reader);
  const search = findSearch(condition);
  if (!search) {
    const reads = listSubjects(condition).map(({ path }) => literal(toPointer(path)));
    return call(module.runtime("ifShown"), "run", result, ...reads);
  }
  const { sought, ifFound } = search;
  return call(
    module.runtime("seekShown"),
    "run",
    result,
    list(condition.path.map(literal)),
    locals.read(condition.path),
    literal(ifFound),
    sought ? spellItemFunction(reader, (item) => spellTruth(sought, item)) : "() => true",
  );
}
