import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript5";

const root = fileURLToPath(new URL("../..", import.meta.url));

export interface Import {
  /** The importing file, from the root of the workspace. */
  readonly file: string;
  /** A package's name and subpath, or for a relative import, the path from the root of the workspace. */
  readonly target: string;
}

/** Lists what a file imports or re-exports, types and `import()` included. */
export function parseImports(file: string, text: string): Import[] {
  const code = file.endsWith(".vue")
    ? (text.match(/(?<=<script[^>]*>).*?(?=<\/script>)/gs) ?? []).join("\n")
    : text;
  return ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => ({
    file,
    target: fileName.startsWith(".") ? posix.join(posix.dirname(file), fileName) : fileName,
  }));
}

/** Lists the imports of every source file under a folder. */
export function readImports(folder: string): Import[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory())
      return /^(node_modules|dist|cache|\.temp)$/.test(entry.name) ? [] : readImports(path);
    return /\.(ts|js|vue)$/.test(path) ? parseImports(path, readFileSync(join(root, path), "utf8")) : [];
  });
}

/** Lists the folders that hold the product's code. Tests are not among them. */
export function listSourceFolders(): string[] {
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}/src`);
  return [
    "generators/src",
    "docs/.vitepress",
    "packages/site/theme",
    ...packages.filter((folder) => existsSync(join(root, folder))),
  ];
}

/** Describes each import against which `judge` has a complaint. */
export function listViolations(
  imports: readonly Import[],
  judge: (each: Import) => string | undefined,
): string[] {
  return imports.flatMap((each) => {
    const complaint = judge(each);
    return complaint ? `${each.file} imports ${each.target}: ${complaint}` : [];
  });
}
