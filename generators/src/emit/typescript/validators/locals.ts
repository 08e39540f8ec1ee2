import { camelCase, Names, RESERVED_WORDS } from "../../../model/names.js";
import { literal, propertyKey } from "../../syntax.js";
import type { Module } from "./module.js";
import { isRuntimeName } from "./runtime.js";
import { around, record, type Statement, statement } from "./statements.js";

const IN_USE = ["run", "key", "value", "item", "now", "assured"];

/** The variables of one generated function, each holding a field of its parameter `value`. */
export class Locals {
  readonly #names = new Names();
  readonly #fields = new Map<string, string>();

  /** A new variable that hides nothing at module level, where functions start with `check` or `view`. */
  claim(words: string): string {
    const name = camelCase(words) || "field";
    const taken =
      IN_USE.includes(name) ||
      RESERVED_WORDS.has(name) ||
      isRuntimeName(name) ||
      /^(check|view)[A-Z0-9]/.test(name);
    return this.#names.claim(taken ? camelCase(`the ${words}`) : name);
  }

  field(name: string): string {
    const local = this.#fields.get(name) ?? this.claim(name);
    this.#fields.set(name, local);
    return local;
  }

  /** Reads each field that was asked for, once. */
  declarations(module: Module): Statement[] {
    const fields = [...this.#fields];
    // Destructuring would find `constructor` and its like on the prototype.
    const isInherited = ([name]: [string, string]): boolean => name in Object.prototype;
    const plain = fields
      .filter((field) => !isInherited(field))
      .map(([name, local]) => (name === local ? name : `${propertyKey(name)}: ${local}`));
    return [
      ...(plain.length > 0
        ? [statement(around("const ", { ...record(plain), fill: true }, " = value"))]
        : []),
      ...fields
        .filter(isInherited)
        .map(([name, local]) =>
          statement(`const ${local} = ${module.runtime("valueAt")}(value, ${literal(name)})`),
        ),
    ];
  }
}
