import { posix } from "node:path";
import { StructureKind } from "ts-morph";
import type { Spec } from "../../../model/spec.js";
import { type EmitContext, header, type OutputFile } from "../../output.js";
import { LINE_WIDTH, literal, wrap } from "../../syntax.js";
import { printStatements, type Statements } from "../print.js";
import { writeForms } from "./forms.js";
import { type Declaration, type Module, TYPES } from "./module.js";
import { type CredentialCode, writeModules } from "./modules.js";
import { around, layOut, list, print, record } from "./statements.js";

/** The validators, the views, the definitions and the forms, with a copy of the runtime that they call. */
export function emitValidators(spec: Spec, context: EmitContext): OutputFile[] {
  const { modules, credentials } = writeModules(spec);
  const forms = writeForms(spec, modules);
  const file = (path: string, source: string, code: string): OutputFile => ({
    path,
    content: `// ${header(path, source, context)}\n\n${code}`,
  });
  const printed = (path: string, source: string, statements: Statements): OutputFile =>
    file(path, source, printStatements(statements));

  return [
    printed("index.ts", "the spec", indexStatements(credentials)),
    ...[...modules, ...forms.modules].map((module) =>
      printed(`${module.path}.ts`, module.source, [
        ...importsOf(module, context),
        ...[...module.declarations.values()].map(structureOf),
      ]),
    ),
    ...[...context.runtime].map(([name, code]) => file(`runtime/${name}`, "its validator runtime", code)),
  ];
}

function named(keyword: string, names: readonly string[], from: string): string {
  return layOut(around(`${keyword} `, { ...record(names), fill: true }, ` from ${literal(from)};`)).join(
    "\n",
  );
}

function importsOf({ path, imports, importsTypes }: Module, { typesModule }: EmitContext): string[] {
  const from = (target: string): string => {
    const relative = posix
      .join("../".repeat(path.split("/").length - 1), target)
      .replace(`../${posix.dirname(path)}/`, "");
    return relative.startsWith("../") ? relative : `./${relative}`;
  };
  const lines = [...imports]
    .map(([target, names]) => ({ specifier: from(`${target}.js`), ...names }))
    .sort((a, b) => (a.specifier < b.specifier ? -1 : 1))
    .map(({ specifier, values, types }) =>
      values.size === 0
        ? named("import type", [...types].sort(), specifier)
        : named(
            "import",
            [...[...values].sort(), ...[...types].sort().map((name) => `type ${name}`)],
            specifier,
          ),
    );
  if (importsTypes)
    lines.unshift(
      `import type * as ${TYPES} from ${literal(typesModule.startsWith(".") ? from(typesModule) : typesModule)};`,
    );
  return lines.length > 0 ? [`${lines.join("\n")}\n\n`] : [];
}

function structureOf(declaration: Declaration): Statements[number] {
  const { name, exported: isExported } = declaration;
  const docs = declaration.docs ? wrap(declaration.docs, LINE_WIDTH - 3) : [];
  if (declaration.kind === "constant") {
    // As text, because ts-morph would indent an initializer's closing bracket.
    const { type, value } = declaration;
    const code = layOut(
      around(`${isExported ? "export " : ""}const ${name}${type ? `: ${type}` : ""} = `, value, ";"),
    );
    return [...(docs.length > 0 ? [`/** ${docs.join(" ")} */`] : []), ...code].join("\n");
  }
  const { typeParameter, parameters, returns, body } = declaration;
  const isLong = [name, typeParameter, ...parameters.flat(), returns].join("").length > LINE_WIDTH - 30;
  const written = parameters.map(([parameter, type]) => ({ name: parameter, type }));
  const onePerLine = { name: `\n${parameters.map((parameter) => `${parameter.join(": ")},\n`).join("")}` };
  return {
    kind: StructureKind.Function,
    name,
    isExported,
    docs: docs.length > 0 ? [docs.join("\n")] : [],
    typeParameters: typeParameter ? [typeParameter] : [],
    parameters: isLong ? [onePerLine] : written,
    returnType: returns,
    statements: print(body, LINE_WIDTH - 2).join("\n"),
  };
}

const PUBLIC_TYPES = {
  definition: ["CredentialDefinition", "FieldSummary"],
  results: ["DisclosureOptions", "Finding", "StructureCode", "ValidationOptions", "ValidationResult"],
};

function indexStatements(credentials: readonly CredentialCode[]): Statements {
  const from = ({ module }: CredentialCode["validate"]): string => `./${module.path}.js`;
  const definitions = credentials.map(({ definition }) => definition.name);
  const all = layOut(
    around("export const credentials: readonly CredentialDefinition[] = ", list(definitions), ";"),
  );
  return [
    ...credentials.map(({ definition }) => named("import", [definition.name], from(definition))),
    'import type { CredentialDefinition } from "./runtime/definition.js";\n\n',
    ...credentials.flatMap((code) =>
      Object.values(code).map((reference) => named("export", [reference.name], from(reference))),
    ),
    ...Object.entries(PUBLIC_TYPES).map(([file, names]) =>
      named("export type", names, `./runtime/${file}.js`),
    ),
    `\n/** The definition of every credential in the spec. */\n${all.join("\n")}`,
  ];
}
