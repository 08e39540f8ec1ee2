import { createRequire } from "node:module";
import type { StatementStructures, WriterFunction } from "ts-morph";

// ts-morph is CommonJS. An `import` has Node scan all of it twice, for its format and its exports, before it runs.
const tsMorph: typeof import("ts-morph") = createRequire(import.meta.url)("ts-morph");

export const { StructureKind, VariableDeclarationKind } = tsMorph;

export type Statements = readonly (StatementStructures | string)[];

/**
 * Statements as TypeScript. They are only printed: a ts-morph project would parse the text as well.
 *
 * @param spaced Puts a blank line between all statements.
 */
export function printStatements(statements: Statements, { spaced = false } = {}): string {
  const gap: WriterFunction = (writer) => writer.blankLineIfLastNot();
  return tsMorph.printStructure(
    {
      kind: StructureKind.SourceFile,
      statements: spaced ? statements.flatMap((each) => [gap, each]).slice(1) : [...statements],
    },
    { indentNumberOfSpaces: 2 },
  );
}
