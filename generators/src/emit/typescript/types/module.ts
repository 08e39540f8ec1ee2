import { type StatementStructures, StructureKind, VariableDeclarationKind } from "ts-morph";
import { type EmitContext, header, type OutputFile } from "../../output.js";
import { LINE_WIDTH, literal } from "../../syntax.js";
import { printStatements } from "../print.js";
import { formatComment, type Paragraphs } from "./comments.js";
import { type Expression, indented, layOut, type Property } from "./expression.js";

/** A generated file while it is being filled. */
export interface Module {
  /** The file's name without its extension. */
  readonly stem: string;
  readonly source: string;
  readonly imports: Map<Module, Set<string>>;
  readonly statements: (StatementStructures | string)[];
}

export interface Declaration {
  readonly name: string;
  readonly module: Module;
}

export interface DocumentedProperty extends Property {
  readonly docs: Paragraphs;
}

/**
 * ts-morph gives a hanging indent to every type that spans lines. TypeScript reads this character as a line
 * break and ts-morph does not, and no text from a spec holds it once it is escaped.
 */
const HIDDEN_BREAK = "\u2028";

export function createModule(stem: string, source: string): Module {
  return { stem, source, imports: new Map(), statements: [] };
}

/** The declaration's name, which `user` imports from then on if it has to. */
export function refer({ name, module }: Declaration, user: Module): string {
  if (module !== user) user.imports.set(module, (user.imports.get(module) ?? new Set<string>()).add(name));
  return name;
}

export function declareAlias(
  { name, module }: Declaration,
  docs: Paragraphs,
  type: Expression,
  isExported = true,
): void {
  module.statements.push({
    kind: StructureKind.TypeAlias,
    isExported,
    name,
    docs: toJsDocs(docs, 0),
    type: verbatim(layOut(`${isExported ? "export " : ""}type ${name} =`, type, 0)),
  });
}

export function declareInterface(
  { name, module }: Declaration,
  docs: Paragraphs,
  properties: readonly DocumentedProperty[],
  base?: string,
): void {
  module.statements.push({
    kind: StructureKind.Interface,
    isExported: true,
    name,
    extends: base ? [base] : [],
    docs: toJsDocs(docs, 0),
    properties: properties.map(({ key, type, docs }) => ({
      name: key,
      type: verbatim(indented(layOut(`${key}:`, type, 2))),
      docs: toJsDocs(docs, 2),
    })),
  });
}

export function declareValues(
  { name, module }: Declaration,
  docs: Paragraphs,
  values: readonly string[],
): void {
  const list = bracketed("[]", values.map(literal), `export const ${name} =  as const;`.length);
  module.statements.push({
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    isExported: true,
    docs: toJsDocs(docs, 0),
    declarations: [{ name, initializer: verbatim(`${list} as const`) }],
  });
}

/** The modules that declare anything, and an index of them. */
export function printModules(modules: readonly Module[], context: EmitContext): OutputFile[] {
  const filled = modules.filter(({ statements }) => statements.length > 0);
  const index = createModule("index", "the spec");
  index.statements.push(
    filled.map((module) => `export * from ${specifier(module)};`).join("\n") || "export {};",
  );

  return [index, ...filled].map((module) => {
    const path = `${module.stem}.ts`;
    const heading = `// ${header(path, module.source, context).replace(/[\r\n\u2028\u2029]/g, " ")}`;
    const blocks = [heading, printImports(module), ...module.statements].filter((block) => block !== "");
    const text = printStatements(blocks, { spaced: true }).replaceAll(HIDDEN_BREAK, "\n");
    // A type that starts on the next line leaves a space behind its colon or equals sign.
    return { path, content: `${text.replaceAll(" \n", "\n").trimEnd()}\n` };
  });
}

function printImports({ imports }: Module): string {
  return [...imports]
    .map(([module, names]) => {
      const from = `from ${specifier(module)};`;
      return `import type ${bracketed("{}", [...names].sort(), `import type  ${from}`.length)} ${from}`;
    })
    .join("\n");
}

function specifier({ stem }: Module): string {
  return literal(`./${stem}.js`);
}

function bracketed([open, close]: "[]" | "{}", items: readonly string[], columnsTaken: number): string {
  const padding = open === "{" ? " " : "";
  const line = `${open}${padding}${items.join(", ")}${padding}${close}`;
  if (columnsTaken + line.length <= LINE_WIDTH) return line;
  return `${open}\n${items.map((item) => `  ${item},\n`).join("")}${close}`;
}

function toJsDocs(docs: Paragraphs, indent: number): string[] {
  const comment = formatComment(docs, indent);
  return comment ? [comment] : [];
}

function verbatim(text: string): string {
  return text.replaceAll("\n", HIDDEN_BREAK);
}
