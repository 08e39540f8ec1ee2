import { camelCase, Names, RESERVED_WORDS } from "../../../../model/names.js";
import type { FieldPath } from "../../../../plan/index.js";
import { literal, propertyKey } from "../../../syntax.js";
import type { Module } from "./module.js";
import { isRuntimeName } from "./runtime.js";
import { around, type Code, record } from "./statements.js";

const IN_USE = ["run", "key", "value", "item", "now", "assured"];

/** The variables of one generated function, which hold the steps of the paths that it reads. */
export class Locals {
  readonly #names = new Names();
  readonly #fields = new Map<string, string>();
  /** The variable of each expression that is a step on the way to something deeper. */
  readonly #steps = new Map<string, string>();

  /**
   * @param start Where paths start: at the object `value`, whose `fields` are destructured or whose `properties`
   * are read in place, or at an `item` of any kind.
   */
  constructor(
    private readonly module: Module,
    private readonly start: "fields" | "properties" | "item",
  ) {}

  /** Names a new variable that hides nothing at module level, where functions start with `check` or `view`. */
  claim(words: string): string {
    const name = camelCase(words) || "field";
    const taken =
      IN_USE.includes(name) ||
      RESERVED_WORDS.has(name) ||
      isRuntimeName(name) ||
      /^(check|view)[A-Z0-9]/.test(name);
    return this.#names.claim(taken ? camelCase(`the ${words}`) : name);
  }

  /** Spells the value at a path. */
  read(path: FieldPath): string {
    const key = path.at(-1);
    if (key === undefined) return this.start === "item" ? "item" : "value";
    if (path.length > 1 || this.start === "item")
      return this.#readProperty(this.#hold(path.slice(0, -1)), key);
    if (this.start === "properties" || key in Object.prototype) return this.#readProperty("value", key);
    const local = this.#fields.get(key) ?? this.claim(key);
    this.#fields.set(key, local);
    return local;
  }

  /** Declares the variables that have been read so far. */
  declare(): Code[] {
    const fields = [...this.#fields].map(([key, local]) =>
      key === local ? key : `${propertyKey(key)}: ${local}`,
    );
    return [
      ...(fields.length > 0 ? [around("const ", { ...record(fields), fill: true }, " = value")] : []),
      ...[...this.#steps].map(([code, local]) => `const ${local} = ${code}`),
    ];
  }

  #hold(path: FieldPath): string {
    const code = this.read(path);
    if (!code.includes("(")) return code;
    const local = this.#steps.get(code) ?? this.claim(path.slice(-2).join(" "));
    this.#steps.set(code, local);
    return local;
  }

  #readProperty(holder: string, key: string): string {
    // A plain read would find `constructor` and its like on the prototype.
    if (key in Object.prototype) return `${this.module.runtime("valueAt")}(${holder}, ${literal(key)})`;
    const object = holder === "value" ? holder : `${this.module.runtime("asObject")}(${holder})`;
    // Brackets, since `noPropertyAccessFromIndexSignature` refuses a dot here.
    return `${object}[${literal(key)}]`;
  }
}
