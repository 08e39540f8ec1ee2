import { Names, RESERVED_WORDS } from "../../../model/names.js";
import { RUNTIME, type RuntimeName, runtimeModuleOf } from "./runtime.js";
import type { Code, Statement } from "./statements.js";

export type Declaration = { readonly name: string; readonly docs?: string; exported?: boolean } & (
  | { readonly kind: "constant"; readonly type?: string; readonly value: Code }
  | {
      readonly kind: "function";
      readonly typeParameter?: string;
      /** Name and type. An optional one has a name that ends in `?`. */
      readonly parameters: readonly (readonly [string, string])[];
      readonly returns: string;
      readonly body: readonly Statement[];
    }
);

/** A declaration, and the module that has it. */
export interface Reference {
  readonly module: Module;
  readonly name: string;
}

/** The name under which a module imports the generated types. */
export const TYPES = "types";

const RUNTIME_NAMES = Object.values(RUNTIME).flatMap((exports) => Object.keys(exports));

/** One generated file, as declarations. Types stay apart from code, so it can be printed or run. */
export class Module {
  readonly declarations = new Map<string, Declaration>();
  /** Names by the path of their module, from the validators' folder and without an extension. */
  readonly imports = new Map<string, { values: Set<string>; types: Set<string> }>();
  importsTypes = false;
  readonly #names: Names;

  /**
   * @param path From the validators' folder, without an extension.
   * @param source What the header names as the module's source.
   * @param reserved The names that it may come to import.
   */
  constructor(
    readonly path: string,
    readonly source: string,
    reserved: Iterable<string> = [],
  ) {
    this.#names = new Names([...RESERVED_WORDS, ...RUNTIME_NAMES, TYPES, ...reserved]);
  }

  /** A name that nothing in this module has yet. */
  claim(wanted: string): string {
    return this.#names.claim(wanted);
  }

  declare(declaration: Declaration): Reference {
    this.declarations.set(declaration.name, declaration);
    return { module: this, name: declaration.name };
  }

  constant(wanted: string, type: string | undefined, value: Code): Reference {
    return this.declare({ kind: "constant", name: this.claim(wanted), type, value });
  }

  /** The name of a declaration, imported if it is another module's. */
  use({ module, name }: Reference): string {
    const declaration = module.declarations.get(name);
    if (module !== this && declaration) {
      declaration.exported = true;
      this.#importsFrom(module.path).values.add(name);
    }
    return name;
  }

  runtime(name: RuntimeName): string {
    this.#importsFrom(`runtime/${runtimeModuleOf(name)}`).values.add(name);
    return name;
  }

  runtimeType(file: string, name: string): string {
    this.#importsFrom(`runtime/${file}`).types.add(name);
    return name;
  }

  generatedType(name: string): string {
    this.importsTypes = true;
    return `${TYPES}.${name}`;
  }

  #importsFrom(path: string): { values: Set<string>; types: Set<string> } {
    const names = this.imports.get(path) ?? { values: new Set<string>(), types: new Set<string>() };
    this.imports.set(path, names);
    return names;
  }
}
