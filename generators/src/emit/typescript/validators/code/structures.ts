import { posix } from "node:path";
import {
  type ImportDeclarationStructure,
  type StatementStructures,
  StructureKind,
  VariableDeclarationKind,
  type WriterFunction,
} from "ts-morph";
import { LINE_WIDTH, wrap } from "../../../syntax.js";
import { printDeclaration } from "../../print.js";
import { type Declaration, type Module, TYPES } from "./module.js";
import { around, layOut, record, writeStatements } from "./statements.js";

type Specifier = { readonly name: string; readonly isTypeOnly?: boolean };

/**
 * Prints a module: its imports, what it exports from others, and its declarations.
 *
 * @param typesModule Where the generated types are. A relative path starts at the validators' folder.
 */
export function printModule(module: Module, typesModule: string): string {
  const paragraphs = [
    buildImports(module, typesModule),
    buildExports(module),
    ...[...module.declarations.values()].map((each) => [buildDeclaration(each, module)]),
  ];
  return paragraphs
    .filter((structures) => structures.length > 0)
    .map((structures) => `${structures.map(printDeclaration).join("\n")}\n`)
    .join("\n");
}

function buildImports(module: Module, typesModule: string): ImportDeclarationStructure[] {
  const kind = StructureKind.ImportDeclaration;
  const imports = [...module.imports]
    .map(([target, { values, types }]): ImportDeclarationStructure => {
      const moduleSpecifier = findWay(module, `${target}.js`);
      const isTypeOnly = values.size === 0;
      const specifiers = [
        ...[...values].sort().map((name) => ({ name })),
        ...[...types].sort().map((name) => ({ name, isTypeOnly: !isTypeOnly })),
      ];
      return { kind, moduleSpecifier, isTypeOnly, namedImports: fitSpecifiers(specifiers, moduleSpecifier) };
    })
    .sort((a, b) => (a.moduleSpecifier < b.moduleSpecifier ? -1 : 1));
  if (!module.importsTypes) return imports;
  const moduleSpecifier = typesModule.startsWith(".") ? findWay(module, typesModule) : typesModule;
  return [{ kind, moduleSpecifier, isTypeOnly: true, namespaceImport: TYPES }, ...imports];
}

function buildExports(module: Module): StatementStructures[] {
  return module.reexports.map(({ path, names, isTypeOnly }) => {
    const moduleSpecifier = findWay(module, `${path}.js`);
    const specifiers = names.map((name) => ({ name }));
    const namedExports = fitSpecifiers(specifiers, moduleSpecifier);
    return { kind: StructureKind.ExportDeclaration, moduleSpecifier, isTypeOnly, namedExports };
  });
}

/** Finds the way from a module to a path that starts at the validators' folder. */
function findWay({ path }: Module, target: string): string {
  const relative = posix
    .join("../".repeat(path.split("/").length - 1), target)
    .replace(`../${posix.dirname(path)}/`, "");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** Leaves specifiers that fit on one line to ts-morph, and fills several lines with any that do not. */
function fitSpecifiers(specifiers: Specifier[], from: string): Specifier[] | WriterFunction {
  const names = record(specifiers.map(({ name, isTypeOnly }) => (isTypeOnly ? `type ${name}` : name)));
  const lines = layOut(around("import type ", { ...names, fill: true }, ` from "${from}";`));
  return lines.length === 1
    ? specifiers
    : (writer) =>
        writer.newLine().writeLine(
          lines
            .slice(1, -1)
            .map((line) => line.trimStart())
            .join("\n"),
        );
}

function buildDeclaration(declaration: Declaration, module: Module): StatementStructures {
  const { name } = declaration;
  const isExported = declaration.exported ?? module.used.has(name);
  const docs = declaration.docs ? [wrap(declaration.docs, LINE_WIDTH - 3).join("\n")] : [];
  if (declaration.kind === "constant") {
    const { type, value } = declaration;
    // The value's first line has only the room that the rest of the declaration leaves.
    const taken = `${isExported ? "export " : ""}const ${name}${type ? `: ${type}` : ""} = `.length;
    const lines = layOut(around(" ".repeat(taken), value), LINE_WIDTH - 1);
    return {
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      isExported,
      docs,
      declarations: [{ name, type, initializer: lines.join("\n").trimStart() }],
    };
  }
  const { typeParameter, parameters, returns, body } = declaration;
  const signature = [typeParameter ?? {}, ...parameters].flatMap(Object.values).join("");
  const lineBreak: WriterFunction | undefined =
    (name + signature + returns).length > LINE_WIDTH - 30 ? (writer) => writer.newLine() : undefined;
  return {
    kind: StructureKind.Function,
    name,
    isExported,
    docs,
    typeParameters: typeParameter && [typeParameter],
    parameters: parameters.map((parameter, index) => ({
      ...parameter,
      leadingTrivia: lineBreak,
      trailingTrivia: index === parameters.length - 1 ? lineBreak : undefined,
    })),
    returnType: returns,
    statements: (writer) => writeStatements(writer, body),
  };
}
