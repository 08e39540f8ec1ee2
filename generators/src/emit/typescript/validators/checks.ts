import { constantCase, pascalCase } from "../../../model/names.js";
import {
  type ConcreteType,
  childrenOf,
  concrete,
  type MapType,
  type ObjectType,
  type Type,
  type UnionType,
} from "../../../model/types.js";
import { literal } from "../../syntax.js";
import { formInWords, kindsOf } from "./alternatives.js";
import type { Reader } from "./conditions.js";
import { Module, type Reference } from "./module.js";
import { objectStatements } from "./objects.js";
import { limits, scalarChecks, type Target } from "./scalars.js";
import { writeWeigher } from "./shown.js";
import {
  around,
  type Code,
  call,
  flat,
  guarded,
  inTurn,
  list,
  record,
  type Statement,
  statement,
} from "./statements.js";

/** Where the code of a type goes, and the words to name it by. */
interface Home {
  readonly module: Module;
  readonly name: string;
}

const LOOPS = {
  index: "for (let index = 0; index < value.length; index++)",
  name: "for (const name in value)",
};

/** Writes the functions that check types, each once, in the module that the type belongs to. */
export class Checks {
  readonly #weighers = new Map<Type, readonly [check: Reference, weigher: Reference]>();
  readonly #functions = new Map<ConcreteType, Reference>();
  readonly #constants = new Map<ConcreteType, Reference>();

  constructor(
    private readonly modules: { readonly formats: Module; readonly shared: Module },
    private readonly discreet: ReadonlySet<Type>,
  ) {}

  /**
   * The function that checks a type.
   *
   * @param more Further statements for the end of an object's function.
   */
  functionFor(written: Type, place: Home, more?: (reader: Reader) => Statement[]): Reference {
    const type = concrete(written);
    const known = this.#functions.get(type);
    if (known) return known;
    const home = this.#homeOf(written, place);
    const { module } = home;
    const name = module.claim(`check${pascalCase(home.name)}`);
    const body = this.#body(type, home, { module, name }, more);
    const parameters: [string, string][] =
      body.length > 0
        ? [
            ["run", module.runtimeType("run", "Run")],
            ["key", module.runtimeType("run", "Key")],
            ["value", "unknown"],
          ]
        : [];
    const reference = module.declare({ kind: "function", name, parameters, returns: "void", body });
    this.#functions.set(type, reference);
    return reference;
  }

  /** The check of each object in a type that has rules, and the function that weighs those for a presentation. */
  listWeighers(root: Type): (readonly Reference[])[] {
    const types = new Set([root]);
    for (const type of types) for (const child of childrenOf(type)) types.add(child);
    return [...this.#weighers].flatMap(([type, pair]) => (types.has(type) ? [pair] : []));
  }

  /** Declares all that a shared type's checks need, ahead of their first use. */
  prepare(type: Type): void {
    const module = this.modules.shared;
    // A scalar's calls stand where it is used, so a module that nobody prints takes their imports.
    this.callsFor(type, { module: new Module("", ""), key: "key", value: "value" }, { module, name: "" });
  }

  /** The calls that check one value: a scalar's in line, and anything else by its function. */
  callsFor(written: Type, target: Target, place: Home): Code[] {
    const type = concrete(written);
    switch (type.kind) {
      case "any":
        return [];
      case "object":
      case "list":
      case "map":
      case "union":
        return [call(target.module.use(this.functionFor(written, place)), "run", target.key, target.value)];
      default: {
        const home = this.#homeOf(written, place);
        return scalarChecks(type, target, {
          formats: this.modules.formats,
          discreet: this.discreet.has(written),
          constant: (declare) => this.#constant(type, () => declare(home.name, home.module)),
        });
      }
    }
  }

  #homeOf(type: Type, place: Home): Home {
    if (type.kind !== "named") return place;
    return this.#homeOf(type.definition.type, { module: this.modules.shared, name: type.definition.name });
  }

  #constant(type: ConcreteType, declare: () => Reference): Reference {
    const reference = this.#constants.get(type) ?? declare();
    this.#constants.set(type, reference);
    return reference;
  }

  #fieldSet(type: ObjectType, { module, name }: Home): Reference {
    const names = call("new Set", list(type.fields.map((field) => literal(field.name))));
    return this.#constant(type, () =>
      module.constant(`${constantCase(name)}_FIELDS`, "ReadonlySet<string>", names),
    );
  }

  #body(
    type: ConcreteType,
    home: Home,
    check: Reference,
    more?: (reader: Reader) => Statement[],
  ): Statement[] {
    const { module } = home;
    const inside = (entry: Code, body: readonly Statement[]): Statement[] => [
      ...guarded(around("!", entry), [statement("return")]),
      ...body,
      statement(call(module.runtime("leave"), "run")),
    ];
    const enter = (name: "enterObject" | "enterList", ...rest: string[]): Code =>
      call(module.runtime(name), "run", "key", "value", ...rest);
    const loop = (
      over: "index" | "name",
      { items, nullItems }: Pick<MapType, "items" | "nullItems">,
      ...guards: Code[]
    ): Statement[] => {
      const value = `value[${over}]`;
      const calls = this.callsFor(items, { module, key: over, value }, { module, name: `${home.name} item` });
      const body = inTurn([...guards, ...(nullItems ? [`${value} !== null`] : []), ...calls]);
      return calls.length > 0 ? [{ kind: "block", head: LOOPS[over], body }] : [];
    };
    switch (type.kind) {
      case "object":
        return inside(enter("enterObject", ...(type.open ? [] : [this.#fieldSet(type, home).name])), [
          ...(type.others
            ? loop("name", { items: type.others }, `!${this.#fieldSet(type, home).name}.has(name)`)
            : []),
          ...objectStatements(
            type,
            { module, formats: this.modules.formats },
            // Only a credential's own fields are named without the name of what holds them.
            ({ name, type: fieldType }, target) =>
              this.callsFor(fieldType, target, { module, name: more ? name : `${home.name} ${name}` }),
            (constants) => {
              const weigher = writeWeigher(type, check, constants, this.modules.formats);
              if (!weigher) return [];
              this.#weighers.set(type, [check, weigher]);
              return [statement(call("run.showing?.weigh", "run", check.name, "value"))];
            },
            more,
          ),
        ]);
      case "list":
        return inside(enter("enterList", ...limits(type.minItems, type.maxItems, "0")), [
          ...loop("index", type),
          ...(type.startsWith
            ? [
                statement(
                  call(
                    module.runtime("checkStart"),
                    "run",
                    "value",
                    list(type.startsWith.map((values) => list(values.map(literal)))),
                  ),
                ),
              ]
            : []),
          ...(type.unique ? [statement(call(module.runtime("checkUnique"), "run", "value"))] : []),
        ]);
      case "map":
        return inside(enter("enterObject"), loop("name", type));
      case "union":
        return [statement(this.#unionCall(type, home))];
      default:
        return inTurn(this.callsFor(type, { module, key: "key", value: "value" }, home));
    }
  }

  #unionCall(type: UnionType, home: Home): Code {
    const { module } = home;
    const alternatives = type.alternatives.map(({ type: written }, index) => {
      const place = alternativeHome(written, index, home);
      const alternative = concrete(written);
      const check = module.use(this.functionFor(written, place));
      const fields =
        alternative.kind === "object"
          ? [`fields: ${module.use(this.#fieldSet(alternative, this.#homeOf(written, place)))}`]
          : [];
      return record([
        `check: ${check}`,
        `kinds: ${flat(list(kindsOf(written).map(literal)))}`,
        `form: ${literal(formInWords(written))}`,
        ...fields,
      ]);
    });
    const constant = module.constant(
      `${constantCase(home.name)}_ALTERNATIVES`,
      `readonly ${module.runtimeType("unions", "Alternative")}[]`,
      list(alternatives),
    );
    return call(module.runtime("checkUnion"), "run", "key", "value", constant.name);
  }
}

function alternativeHome(type: Type, index: number, { module, name }: Home): Home {
  return { module, name: `${name} ${type.kind === "object" ? `form ${index + 1}` : type.kind}` };
}
