import { printStructure, type StatementStructures, StructureKind } from "ts-morph";
import { type EmitContext, header } from "../output.js";

/** Prints the comment that heads a generated file. Code review tools and linters know the `@generated` mark. */
export function printHeader(path: string, source: string, context: EmitContext): string {
  return `// ${header(path, source, context).replace(/[\r\n\u2028\u2029]/g, " ")}\n// @generated\n`;
}

/** Prints one declaration, whose values and parameters bring their own line breaks. */
export function printDeclaration(structure: StatementStructures): string {
  const print = (printed: StatementStructures): string =>
    printStructure(printed, { indentNumberOfSpaces: 2 });
  const [only] = structure.kind === StructureKind.VariableStatement ? structure.declarations : [];
  // ts-morph puts a space before any trivia.
  if (structure.kind !== StructureKind.VariableStatement || !only)
    return print(structure).replaceAll(" \n", "\n");
  // It would also indent a value's closing bracket, and scan all of the value three times. So the value is added after.
  const head = print({ ...structure, declarations: [{ ...only, initializer: undefined }] });
  return `${head.slice(0, -";".length)} = ${only.initializer};`;
}
