/** Lists what a built checkout offers to programs, one line for each thing that a program could rely on. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript5";

/** Its members are the compiler's own business. */
const OPAQUE = new Set(["Spec"]);

function packagesIn(root: string) {
  const folders = ["generators", ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`)];
  return folders
    .filter((folder) => readdirSync(join(root, folder)).includes("package.json"))
    .map((folder) => ({
      folder: join(root, folder),
      ...JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
    }))
    .filter((manifest) => !manifest.private);
}

/** Each subpath, with a pattern written out as the files that it serves. */
export function listSubpaths(root: string): string[] {
  return packagesIn(root).flatMap(({ folder, name, exports }) =>
    Object.entries(exports).flatMap(([subpath, target]) => {
      if (!subpath.includes("*")) return name + subpath.slice(1);
      const [directory, ending] = String(target).split("*");
      return readdirSync(join(folder, directory))
        .filter((file) => file.endsWith(ending))
        .map((file) => `${name}/${file}`);
    }),
  );
}

/** Each export, with its members, the values of a union of names, and the numbers of arguments that it takes. */
export function listExports(root: string): string[] {
  const entries = packagesIn(root).flatMap(({ folder, name, exports }) =>
    Object.entries(exports)
      .filter(([, target]) => target.types)
      .map(([subpath, { types }]) => ({ specifier: name + subpath.slice(1), file: join(folder, types) })),
  );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ["lib.es2023.d.ts"] },
  );
  const checker = program.getTypeChecker();
  const isOurs = (symbol) =>
    symbol.declarations?.some((node) => !/node_modules/.test(node.getSourceFile().fileName));

  const calls = (name, signatures) =>
    signatures.flatMap(({ parameters, minArgumentCount }) =>
      Array.from(
        { length: parameters.length - minArgumentCount + 1 },
        (_, more) => `${name} takes ${minArgumentCount + more}`,
      ),
    );
  const members = (name, type) =>
    (type.isUnion() ? type.types : [type]).flatMap((each) =>
      each.isStringLiteral()
        ? `${name} may be ${each.value}`
        : each
            .getProperties()
            .filter(isOurs)
            .flatMap((member) => [
              `${name}.${member.name}`,
              ...(member.flags & ts.SymbolFlags.Optional ? [`${name}.${member.name} is optional`] : []),
              ...calls(`${name}.${member.name}`, checker.getTypeOfSymbol(member).getCallSignatures()),
            ]),
    );

  const lines = entries.flatMap(({ specifier, file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const name = `${specifier} ${exported.name}`;
        const found = [];
        if (symbol.flags & ts.SymbolFlags.Value) {
          const type = checker.getTypeOfSymbol(symbol);
          found.push(
            `${name} is a value`,
            ...calls(name, [...type.getCallSignatures(), ...type.getConstructSignatures()]),
          );
        }
        if (symbol.flags & ts.SymbolFlags.Type) {
          found.push(`${name} is a type`);
          // `beltic diff` guards the members of the credentials' types.
          if (!OPAQUE.has(exported.name) && specifier !== "@beltic/types")
            found.push(...members(name, checker.getDeclaredTypeOfSymbol(symbol)));
        }
        return found;
      }),
  );
  return [...new Set(lines)].sort();
}

/** Each command with the numbers of arguments that it takes, and each of its flags with the values that it offers. */
export async function listFlags(print: (line: string) => string | Promise<string>, command: string[] = []) {
  const [own, commands = ""] = (await print([...command, "--help"].join(" "))).split("\nCommands:\n");
  const name = ["beltic", ...command].join(" ");

  const operands = own.split("\n", 1)[0].match(/<.+?>|\[(?!options|command).+?\]/g) ?? [];
  const required = operands.filter((operand) => operand.startsWith("<")).length;
  const counts = Array.from({ length: operands.length - required + 1 }, (_, more) => `${required + more}`);
  if (operands.at(-1)?.includes("...")) counts.push("many");

  const flags = own
    .split(/\n(?= {2}-)/)
    .slice(1)
    .flatMap((entry) => {
      const [spelling] = entry.trim().split(/ {2,}|\n/, 1);
      const choices =
        /choices: ((?:"[^"]*",?\s*)+)/.exec(entry.replace(/\s+/g, " "))?.[1].match(/[^",\s]+/g) ?? [];
      return spelling
        .match(/(?<!\S)-[\w-]+/g)
        .flatMap((flag) => [
          spelling.includes("<") ? `${flag} VALUE` : flag,
          ...choices.map((each) => `${flag} ${each}`),
        ]);
    });
  const inner = (commands.match(/(?<=^ {2})[a-z][\w-]*/gm) ?? []).filter((each) => each !== "help");
  return [
    ...counts.map((count) => `${name} takes ${count}`),
    ...flags.map((flag) => `${name} ${flag}`),
    ...(await Promise.all(inner.map((each) => listFlags(print, [...command, each])))).flat(),
  ];
}
