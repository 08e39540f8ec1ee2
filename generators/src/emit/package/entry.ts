import { ts } from "ts-morph";
import type { LinkedPlan } from "../../plan/index.js";
import type { EmitContext, OutputFile } from "../output.js";
import { printHeader } from "../typescript/print.js";
import { listExports } from "../typescript/types/exports.js";

const TYPES = '"./types/index.js"';
const VALIDATORS = '"./validators/index.js"';

/**
 * Prints the package's root, which exports what the types and the validators do. A name that both have would be
 * exported by neither `export *`, so it gets a line of its own.
 *
 * @param validatorsIndex The source of `validators/index.ts`.
 */
export function printEntry(plan: LinkedPlan, validatorsIndex: string, context: EmitContext): OutputFile {
  const names = listExports(plan).map(({ name }) => name);
  const distinct = new Set(names);
  // A spec's own `Finding` matters more to its users than the runtime's, which a result's type leads to.
  const types = listReexportedTypes(validatorsIndex).filter((name) => distinct.has(name));
  // The definition of a credential `LevelValues` beside the values of an enum `Level`, which the types repeat.
  const values = names.filter((name) => !distinct.delete(name) && /^[a-z]/.test(name));
  const lines = [
    printHeader("index.ts", "the spec", context),
    `export * from ${TYPES};`,
    `export * from ${VALIDATORS};`,
    ...types.map((name) => `export type { ${name} } from ${TYPES};`),
    ...values.map((name) => `export { ${name} } from ${VALIDATORS};`),
  ];
  return { path: "index.ts", content: `${lines.join("\n")}\n` };
}

function listReexportedTypes(code: string): string[] {
  return ts
    .createSourceFile("index.ts", code, ts.ScriptTarget.Latest)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ isTypeOnly, exportClause }) =>
      isTypeOnly && exportClause && ts.isNamedExports(exportClause)
        ? exportClause.elements.map(({ name }) => name.text)
        : [],
    );
}
