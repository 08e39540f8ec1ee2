import { printStructure, type StatementStructures, StructureKind } from "ts-morph";
import { type EmitContext, header } from "../output.js";

/** Prints the comment that heads a generated file. Code review tools and linters know the `@generated` mark. */
export function printHeader(path: string, source: string, context: EmitContext): string {
  return `// ${header(path, source, context).replace(/[\r\n\u2028\u2029]/g, " ")}\n// @generated\n`;
}

/** Prints one declaration, whose values and parameters bring their own line breaks. */
export function printDeclaration(structure: StatementStructures): string {
  const code = printStructure(structure, { indentNumberOfSpaces: 2 });
  // ts-morph indents a value's later lines, and so its closing bracket too, and puts a space before any trivia.
  return structure.kind === StructureKind.VariableStatement
    ? code.replaceAll("\n  ", "\n")
    : code.replaceAll(" \n", "\n");
}
