import { printStructure, type StatementStructures, StructureKind, type WriterFunction } from "ts-morph";

export type Statements = readonly (StatementStructures | string)[];

/**
 * Statements as TypeScript. They are only printed: a ts-morph project would parse the text as well.
 *
 * @param spaced Puts a blank line between all statements.
 */
export function printStatements(statements: Statements, { spaced = false } = {}): string {
  const gap: WriterFunction = (writer) => writer.blankLineIfLastNot();
  return printStructure(
    {
      kind: StructureKind.SourceFile,
      statements: spaced ? statements.flatMap((each) => [gap, each]).slice(1) : [...statements],
    },
    { indentNumberOfSpaces: 2 },
  );
}
