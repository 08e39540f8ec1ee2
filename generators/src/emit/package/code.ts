import { posix } from "node:path";
import { ts } from "ts-morph";
import { type EmitContext, type OutputFile, readHeaderSource } from "../output.js";
import { printHeader } from "../typescript/print.js";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  newLine: ts.NewLineKind.LineFeed,
  strict: true,
};

/** Types that a module imports with its values leave no import behind, since nothing asks to keep them. */
const toJavaScript = (code: string, fileName: string, module: ts.ModuleKind): string =>
  ts.transpileModule(code, { fileName, compilerOptions: { ...OPTIONS, module } }).outputText;

const toDeclarations = (code: string, fileName: string): string =>
  ts.transpileDeclaration(code, { fileName, compilerOptions: OPTIONS }).outputText;

/**
 * Compiles generated TypeScript to ES modules in `esm/` and to CommonJS in `cjs/`, each with declarations.
 *
 * @param entries The paths of the modules that users import. Whatever they do not lead to is left out.
 */
export function compileModules(
  modules: readonly OutputFile[],
  entries: readonly string[],
  context: EmitContext,
): OutputFile[] {
  const sources = new Map(modules.map(({ path, content }) => [path, content]));

  const follow = (compile: (code: string, path: string) => string): Map<string, string> => {
    const compiled = new Map<string, string>();
    // A set's iterator also visits what is added on the way.
    const wanted = new Set(entries);
    for (const path of wanted) {
      const source = sources.get(path);
      if (source === undefined) throw new Error(`Generated code imports ${path}, which was not generated.`);
      const code = compile(source.replace(/^(\/\/.*\n){2}/, ""), path);
      compiled.set(path, code);
      for (const { fileName } of ts.preProcessFile(code).importedFiles)
        wanted.add(posix.join(posix.dirname(path), fileName.replace(/\.js$/, ".ts")));
    }
    return compiled;
  };

  const place = (folder: string, ending: string, compiled: Iterable<[string, string]>): OutputFile[] =>
    Array.from(compiled, ([source, code]) => {
      const path = `${folder}/${source.replace(/\.ts$/, ending)}`;
      const origin = readHeaderSource(sources.get(source) ?? "") ?? "the spec";
      return { path, content: `${printHeader(path, origin, context)}\n${code}` };
    });

  const esm = follow((code, path) => toJavaScript(code, path, ts.ModuleKind.ES2022));
  const cjs = Array.from(esm, ([path, code]): [string, string] => [
    path,
    toJavaScript(code, path, ts.ModuleKind.CommonJS),
  ]);
  const declarations = follow(toDeclarations);
  return [
    ...place("esm", ".js", esm),
    ...place("esm", ".d.ts", declarations),
    ...place("cjs", ".js", cjs),
    ...place("cjs", ".d.ts", declarations),
  ];
}
