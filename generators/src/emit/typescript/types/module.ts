import type { Paragraphs } from "./comments.js";
import type { Expression, Property } from "./expression.js";

/** A generated file while it is being filled. */
export interface Module {
  /** The file's name without its extension. */
  readonly stem: string;
  readonly source: string;
  readonly imports: Map<Module, Set<string>>;
  readonly statements: Statement[];
}

/** A name, and the file that declares it. */
export interface Declaration {
  readonly name: string;
  readonly module: Module;
}

export interface DocumentedProperty extends Property {
  readonly docs: Paragraphs;
}

/** What a name is declared as. */
export type Definition = { readonly docs: Paragraphs } & (
  | { readonly kind: "alias"; readonly type: Expression; readonly isPrivate?: true }
  | { readonly kind: "interface"; readonly properties: readonly DocumentedProperty[]; readonly base?: string }
  | { readonly kind: "values"; readonly values: readonly string[] }
);

export type Statement = Definition & { readonly name: string };

export function createModule(stem: string, source: string): Module {
  return { stem, source, imports: new Map(), statements: [] };
}

/** Adds a statement to the end of the declaration's file. */
export function declare({ name, module }: Declaration, definition: Definition): void {
  module.statements.push({ ...definition, name });
}

/** Gives the declaration's name, and has `user` import it if it is in another file. */
export function refer({ name, module }: Declaration, user: Module): string {
  if (module !== user) user.imports.set(module, (user.imports.get(module) ?? new Set<string>()).add(name));
  return name;
}
