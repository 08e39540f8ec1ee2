import { Project, ts } from "ts-morph";
import { emitTypes } from "../../src/emit/typescript/types/index.js";
import { planSpec } from "../../src/plan/index.js";
import { contextFor, specFrom } from "../compile.js";

type Source = Parameters<typeof specFrom>[0];

// One project for all checks, so that the standard library is parsed once.
const project = new Project({
  useInMemoryFileSystem: true,
  compilerOptions: {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
  },
});

/** The generated files as one text. */
export async function typesFrom(source: Source): Promise<string> {
  const files = emitTypes(planSpec(specFrom(source)), contextFor());
  return files.map(({ content }) => content).join("\n");
}

/**
 * Compiles the generated types with a file that uses them as `T`, and returns the compiler's complaints.
 * `same<A, B>(true)` compiles when each of the two types is assignable to the other.
 */
export async function typeErrors(source: Source, usage = ""): Promise<string[]> {
  for (const file of project.getSourceFiles()) project.removeSourceFile(file);
  for (const { path, content } of emitTypes(planSpec(specFrom(source)), contextFor())) {
    project.createSourceFile(path, content);
  }
  const prelude = `import * as T from "./index.js";
    export { T };
    export function same<A, B>(_: [A, B] extends [B, A] ? true : false) {}`;
  project.createSourceFile("usage.ts", `${prelude}\n${usage}`);
  return project.getPreEmitDiagnostics().map(({ compilerObject: { file, start = 0, messageText } }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}

/** A statement that compiles only if the compiler's verdict on the value is the expected one. */
export function verdict(type: string, value: unknown, accepted: boolean): string {
  return `${accepted ? "" : "// @ts-expect-error\n"}((_: T.${type}) => {})(${JSON.stringify(value)});\n`;
}
