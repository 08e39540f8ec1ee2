/**
 * What users may depend on. A change here is a change of contract: after a release, only additions are allowed.
 * `npx vitest run test/api --update` accepts one.
 */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript5";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

/** Listed by name alone: `beltic diff` guards the credentials' types, and the compiler's model is opaque. */
const BY_NAME = /packages\/types\/|\/model\//;

function declarationsOf(folder) {
  const entries = Object.entries(manifestOf(folder).exports)
    .filter(([path, target]) => target.types && !path.startsWith("./internal"))
    .map(([path, { types }]) => ({ path, file: join(root, folder, types) }));
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const texts = new Map();

  // An exported declaration brings in every one of the package's own, or of core's, that it mentions.
  function add(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const file = node.getSourceFile();
      const isTopLevel = node.parent === file || ts.isVariableDeclaration(node);
      if (
        texts.has(node) ||
        !isTopLevel ||
        ![folder, "packages/core"].some((own) => file.fileName.includes(`${own}/dist/`)) ||
        BY_NAME.test(file.fileName)
      )
        continue;
      const text = printer
        .printNode(ts.EmitHint.Unspecified, node, file)
        .replace(/^(export )?(declare )?/, "");
      texts.set(node, `${ts.isVariableDeclaration(node) ? "const " : ""}${text}`);
      const visit = (part) => {
        const mentioned = ts.isIdentifier(part) && checker.getSymbolAtLocation(part);
        if (mentioned) add(mentioned);
        part.forEachChild(visit);
      };
      visit(node);
    }
  }
  const lists = entries.map(({ path, file }) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    exported.forEach(add);
    return `# ${path}\n${exported
      .map(({ name }) => name)
      .sort()
      .join("\n")}`;
  });
  return `${[...lists, ...[...new Set(texts.values())].sort()].join("\n\n")}\n`;
}

it.each([
  "generators",
  "packages/issuer",
  "packages/server",
  "packages/site",
  "packages/types",
  "packages/verify",
])("%s exports what its snapshot says", async (folder) => {
  await expect(declarationsOf(folder)).toMatchFileSnapshot(`${folder.split("/").at(-1)}.txt`);
});

it("packages/schemas serves the files that its snapshot says", async () => {
  const files = readdirSync(join(root, "packages/schemas/generated")).sort();
  await expect(
    `${[...Object.keys(manifestOf("packages/schemas").exports), "", ...files].join("\n")}\n`,
  ).toMatchFileSnapshot("schemas.txt");
});

it("the command has the arguments and flags that its snapshot says", async () => {
  const usage = (...command) => {
    const help = execFileSync(
      process.execPath,
      [join(root, "packages/cli/bin/beltic.js"), ...command, "--help"],
      { encoding: "utf8" },
    );
    const [own, commands = ""] = help.split("\nCommands:\n");
    const flags = own.match(/(?<=^ {2})-\S+( \S+)*/gm);
    const inner = (commands.match(/(?<=^ {2})[a-z][\w-]*/gm) ?? []).filter((name) => name !== "help");
    return [
      [own.split("\n", 1)[0].replace("Usage: ", ""), ...flags].join("\n  "),
      ...inner.flatMap((name) => usage(...command, name)),
    ];
  };
  await expect(`${usage().join("\n")}\n`).toMatchFileSnapshot("cli.txt");
});
