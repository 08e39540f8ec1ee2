import { IndentationText, Project, type StatementStructures, type WriterFunction } from "ts-morph";

export type Statements = readonly (StatementStructures | string)[];

const MOST_KEPT = 200;

let project: Project | undefined;

/** The latest text of each file, so that a rebuild in watch mode prints only the files that changed. */
const printed = new Map<string, { readonly input: string; readonly text: string }>();

/**
 * Statements as TypeScript. ts-morph parses a file again after every edit, so it gets each whole file at once.
 *
 * @param name Tells this file from the others that are printed.
 * @param spaced Puts a blank line between all statements.
 */
export function printStatements(name: string, statements: Statements, { spaced = false } = {}): string {
  const input = JSON.stringify([spaced, statements]);
  const known = printed.get(name);
  if (known?.input === input) return known.text;

  project ??= new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  const gap: WriterFunction = (writer) => writer.blankLineIfLastNot();
  const file = project.createSourceFile("printed.ts", {
    statements: spaced ? statements.flatMap((each) => [gap, each]).slice(1) : [...statements],
  });
  const text = file.getFullText();
  file.forget();
  if (printed.size >= MOST_KEPT) printed.clear();
  printed.set(name, { input, text });
  return text;
}
