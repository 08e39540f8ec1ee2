import { Names, RESERVED_WORDS } from "../../../../model/names.js";
import { findRuntimeFile, RUNTIME, type RuntimeName } from "./runtime.js";
import type { Code, Statement } from "./statements.js";

export type Declaration = { readonly name: string; readonly docs?: string; readonly exported?: true } & (
  | { readonly kind: "constant"; readonly type?: string; readonly value: Code }
  | {
      readonly kind: "function";
      readonly typeParameter?: { readonly name: string; readonly constraint: string };
      readonly parameters: readonly Parameter[];
      readonly returns: string;
      readonly body: readonly Statement[];
    }
);

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly hasQuestionToken?: true;
}

/** A declaration, and the module that has it. */
export interface Reference {
  readonly module: Module;
  readonly name: string;
}

/** The name under which a module imports the generated types. */
export const TYPES = "types";

const RUNTIME_NAMES = Object.values(RUNTIME).flatMap((exports) => Object.keys(exports));

/** One generated file, as declarations. */
export class Module {
  readonly declarations = new Map<string, Declaration>();
  /** Names by the path of their module, from the validators' folder and without an extension. */
  readonly imports = new Map<string, { values: Set<string>; types: Set<string> }>();
  /** The declarations that other modules import. */
  readonly used = new Set<string>();
  /** What it exports from other modules. */
  readonly reexports: { path: string; names: readonly string[]; isTypeOnly?: true }[] = [];
  importsTypes = false;
  readonly #names: Names;

  /**
   * @param path From the validators' folder, without an extension.
   * @param source What the header names as the module's source.
   * @param imported The finished modules whose names it may come to import.
   */
  constructor(
    readonly path: string,
    readonly source: string,
    imported: readonly Module[] = [],
  ) {
    const reserved = imported.flatMap(({ declarations }) => [...declarations.keys()]);
    this.#names = new Names([...RESERVED_WORDS, ...RUNTIME_NAMES, TYPES, ...reserved]);
  }

  /** Takes a name that nothing in this module has yet. */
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

  /** Gives the name of a declaration, and imports it if it is another module's. */
  use({ module, name }: Reference): string {
    if (module !== this) {
      module.used.add(name);
      this.#importsFrom(module.path).values.add(name);
    }
    return name;
  }

  runtime(name: RuntimeName): string {
    this.#importsFrom(`runtime/${findRuntimeFile(name)}`).values.add(name);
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
