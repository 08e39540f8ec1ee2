import type { CredentialDefinition, Form } from "@beltic/core/runtime";
import type { Spec } from "../../../model/spec.js";
import { writeForms } from "./forms.js";
import type { Declaration, Module } from "./module.js";
import { writeModules } from "./modules.js";
import { RUNTIME } from "./runtime.js";
import { flat, print } from "./statements.js";

type Exports = Readonly<Record<string, unknown>>;

/**
 * The definitions that `generate` would write for a spec, run in memory from the same code.
 *
 * @example
 * ```ts
 * const { spec } = await loadSpec("spec");
 * const result = spec && buildDefinitions(spec)[0]?.validate(input);
 * ```
 */
export function buildDefinitions(spec: Spec): CredentialDefinition[] {
  const { modules, credentials } = writeModules(spec);
  const loaded = load(modules);
  // The printed form of this same code is compiled against that type.
  return credentials.map(
    ({ definition }) => loaded.get(definition.module.path)?.[definition.name] as CredentialDefinition,
  );
}

/** The forms that `generate` would write for a spec, run in memory from the same code. */
export function buildForms(spec: Spec): Form[] {
  const validators = writeModules(spec).modules;
  const { modules, all } = writeForms(spec, validators);
  // As above, the printed code is compiled against that type.
  return load([...validators, ...modules]).get(all.module.path)?.[all.name] as Form[];
}

function load(modules: readonly Module[]): Map<string, Exports> {
  const loaded = new Map<string, Exports>(
    Object.entries(RUNTIME).map(([file, exports]) => [`runtime/${file}`, exports]),
  );
  for (const module of modules) loaded.set(module.path, evaluate(module, loaded));
  return loaded;
}

function evaluate({ imports, declarations }: Module, loaded: ReadonlyMap<string, Exports>): Exports {
  const bindings = [...imports].flatMap(([path, { values }]) =>
    [...values].map((name) => ({ name, value: loaded.get(path)?.[name] })),
  );
  const code = [
    '"use strict";',
    ...[...declarations.values()].map(javaScriptOf),
    `return { ${[...declarations.keys()]} };`,
  ];
  return new Function(...bindings.map(({ name }) => name), code.join("\n"))(
    ...bindings.map(({ value }) => value),
  );
}

function javaScriptOf(declaration: Declaration): string {
  if (declaration.kind === "constant") return `const ${declaration.name} = ${flat(declaration.value)};`;
  const parameters = declaration.parameters.map(([name]) => name.replace("?", ""));
  return `function ${declaration.name}(${parameters}) {\n${print(declaration.body, Infinity).join("\n")}\n}`;
}
