import { printStructure, type StatementStructures, StructureKind, type WriterFunction } from "ts-morph";
import type { EmitContext, OutputFile } from "../../output.js";
import { literal } from "../../syntax.js";
import { printHeader } from "../print.js";
import { formatComment, type Paragraphs } from "./comments.js";
import { INDEX_KEY } from "./expression.js";
import { writeHanging, writeItems, writeTyped } from "./layout.js";
import type { Module, Statement } from "./module.js";

type Block = StatementStructures | WriterFunction;

const gap: WriterFunction = (writer) => writer.blankLineIfLastNot();

/** Prints the modules that declare anything, and an index that exports them all. */
export function printModules(modules: readonly Module[], context: EmitContext): OutputFile[] {
  const print = ({ stem, source }: Pick<Module, "stem" | "source">, blocks: readonly Block[]): OutputFile => {
    const path = `${stem}.ts`;
    const heading = printHeader(path, source, context);
    const statements = [heading, ...blocks].flatMap((block) => [gap, block]).slice(1);
    const code = printStructure({ kind: StructureKind.SourceFile, statements }, { indentNumberOfSpaces: 2 });
    return { path, content: `${code.trimEnd()}\n` };
  };
  const filled = modules.filter(({ statements }) => statements.length > 0);
  const index: WriterFunction = (writer) => {
    for (const module of filled) writer.writeLine(`export * from ${specifier(module)};`);
    writer.conditionalWriteLine(filled.length === 0, "export {};");
  };
  return [
    print({ stem: "index", source: "the spec" }, [index]),
    ...filled.map((module) =>
      print(module, [
        ...(module.imports.size > 0 ? [writeImports(module)] : []),
        ...module.statements.map(toBlock),
      ]),
    ),
  ];
}

function writeImports({ imports }: Module): WriterFunction {
  return (writer) => {
    for (const [module, names] of imports) {
      writeItems(writer, "import type {", [...names].sort(), `} from ${specifier(module)};`, " ");
    }
  };
}

function specifier({ stem }: Module): string {
  return literal(`./${stem}.js`);
}

/** Aliases and constants go through the writer, because their structures would indent a closing bracket. */
function toBlock(statement: Statement): Block {
  const { name, docs } = statement;
  switch (statement.kind) {
    case "interface": {
      const { base, properties } = statement;
      return {
        kind: StructureKind.Interface,
        isExported: true,
        name,
        extends: base ? [base] : [],
        docs: toJsDocs(docs, 0),
        indexSignatures: properties
          .filter(({ key }) => key === INDEX_KEY)
          .map(({ type }) => ({ returnType: writeHanging(INDEX_KEY, type) })),
        properties: properties
          .filter(({ key }) => key !== INDEX_KEY)
          .map(({ key, type, docs }) => ({
            name: key,
            type: writeHanging(key, type),
            docs: toJsDocs(docs, 2),
          })),
      };
    }
    case "alias":
      return documented(docs, (writer) =>
        writeTyped(writer, `${statement.isPrivate ? "" : "export "}type ${name} =`, statement.type),
      );
    case "values":
      return documented(docs, (writer) =>
        writeItems(writer, `export const ${name} = [`, statement.values.map(literal), "] as const;"),
      );
  }
}

function toJsDocs(docs: Paragraphs, indent: number): string[] {
  const comment = formatComment(docs, indent);
  return comment ? [comment] : [];
}

function documented(docs: Paragraphs, write: WriterFunction): WriterFunction {
  return (writer) => {
    const comment = formatComment(docs, 0);
    if (comment.includes("\n")) {
      writer.writeLine("/**");
      for (const line of comment.split("\n")) writer.writeLine(` * ${line}`.trimEnd());
      writer.writeLine(" */");
    } else if (comment) writer.writeLine(`/** ${comment} */`);
    write(writer);
  };
}
