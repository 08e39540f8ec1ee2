import { constantCase, Names } from "../../model/names.js";
import type { Format } from "../../plan/index.js";
import { translatePattern } from "./patterns.js";
import { rawString } from "./raw-string.js";
import { block, call, literal, sentence, snakeCase, tuple } from "./syntax.js";

/** The constants and functions of one module. Each is declared on its first use, and once. */
export class Module {
  /** The module with the formats and the shared types, which this one may be. */
  readonly shared: Module;
  /** The patterns that Python cannot have, each with the reason. All modules add to one map. */
  readonly obstacles: Map<string, string>;
  /** Whether this module refers to the shared one. */
  usesShared = false;
  readonly #names = new Names();
  readonly #known = new Map<unknown, string>();
  readonly #constants: string[] = [];
  readonly #functions: string[] = [];
  readonly #tables: string[] = [];

  constructor(shared?: Module) {
    this.shared = shared ?? this;
    this.obstacles = shared?.obstacles ?? new Map();
  }

  declareConstant(wanted: string, value: string): string {
    return this.#declare(value, constantCase(wanted), (name) => this.#constants.push(`${name} = ${value}`));
  }

  /** Declares the function for `key`. Its name is known before its body is written, so it can call itself. */
  declareFunction(key: unknown, wanted: string, signature: string, writeBody: () => string[]): string {
    return this.#declare(key, snakeCase(wanted), (name) => {
      const lines = block(`def ${name}${signature}`, writeBody());
      this.#functions.push(lines.join("\n"));
    });
  }

  /** Gives the way in which this module refers to a name that `home` declares. */
  refer(home: Module, name: string): string {
    if (home === this) return name;
    this.usesShared = true;
    return `shared.${name}`;
  }

  declareFields(stem: string, names: readonly string[]): string {
    return this.declareConstant(`${stem} fields`, call("rt.Fields", names.map(literal)));
  }

  /** Declares a pattern with its form in words or, for a condition, without. */
  declarePattern(wanted: string, pattern: string, form?: string, nonAsciiForm?: string): string {
    const translation = translatePattern(pattern);
    if ("obstacle" in translation) this.obstacles.set(pattern, translation.obstacle);
    const source = rawString("source" in translation ? translation.source : "");
    return this.declareConstant(
      wanted,
      call("rt.Pattern", [source], {
        form: form && sentence(form),
        non_ascii_form: nonAsciiForm && sentence(nonAsciiForm),
      }),
    );
  }

  declareFormat(format: Format): string {
    const { shared } = this;
    const wanted = `${format.name} format`;
    if ("pattern" in format)
      return this.refer(
        shared,
        shared.declarePattern(wanted, format.pattern, format.form, format.nonAsciiForm),
      );
    const mistakes = Object.entries(format.mistakes ?? {}).map((pair) => pair.map(literal).join(": "));
    const list = call("rt.CodeList", [sentence(format.codes.join(" "))], {
      form: sentence(format.form),
      mistakes: `{${mistakes.join(", ")}}`,
    });
    return this.refer(shared, shared.declareConstant(wanted, list));
  }

  /** Declares a tuple of things that refer to functions, which therefore stands after them. */
  declareList(wanted: string, items: readonly string[]): string {
    const value = tuple(items);
    return this.#declare(value, constantCase(wanted), (name) => this.#tables.push(`${name} = ${value}`));
  }

  /** Lists the imports that the module's functions need from the standard library. */
  listImports(): string[] {
    const code = this.#functions.join("\n").replace(/"(?:\\.|[^"\\\n])*"|#.*/g, "");
    return code.includes("math.isnan(") ? ["import math"] : [];
  }

  /** Lists the module's statements, without its imports. */
  print(): string[] {
    return [...this.#constants, ...this.#functions, ...this.#tables];
  }

  #declare(key: unknown, wanted: string, write: (name: string) => void): string {
    const known = this.#known.get(key);
    if (known) return known;
    const claimed = this.#names.claim(wanted);
    const name = this.shared === this ? claimed : `_${claimed}`;
    this.#known.set(key, name);
    write(name);
    return name;
  }
}
