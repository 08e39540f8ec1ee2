import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript5";
import { expect, inject, test } from "vitest";
import { PACKAGES, readJson, root } from "./project.js";

const project = inject("packed");

/** Lists the optional members that refuse `undefined`, in each type named `…Options` or `…Policy` that a module exports. */
function findStrictOptions(modules: readonly string[]) {
  const file = join(project, "options.ts");
  writeFileSync(file, modules.map((name) => `import "${name}";\n`).join(""));
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    exactOptionalPropertyTypes: true,
    typeRoots: [join(root, "node_modules/@types")],
  });
  const checker = program.getTypeChecker();
  const exports = program
    .getSourceFile(file)
    .statements.flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    );

  const listMembers = (type) => (type.isUnion() ? type.types.flatMap(listMembers) : type.getProperties());
  const refusesUndefined = ({ valueDeclaration: member }) =>
    member?.questionToken &&
    // Under this setting, only what is written out takes `undefined`. A method cannot have it written.
    (!ts.isPropertySignature(member) ||
      !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeFromTypeNode(member.type)));
  const found = exports
    .filter(({ name }) => /(Options|Policy)$/.test(name))
    .flatMap((symbol) =>
      listMembers(checker.getDeclaredTypeOfSymbol(symbol))
        .filter(refusesUndefined)
        .map(({ name }) => `${symbol.name}.${name}`),
    );
  return [...new Set(found)];
}

test("every public option takes `undefined` under exactOptionalPropertyTypes", () => {
  const modules = PACKAGES.filter((name) => name !== "core").flatMap((name) =>
    Object.entries(readJson(project, "node_modules/@beltic", name, "package.json").exports)
      .filter(([subpath, { types }]) => types && !subpath.includes("internal"))
      .map(([subpath]) => `@beltic/${name}${subpath.slice(1)}`),
  );
  expect(modules).toContain("@beltic/verify/agent");
  expect(findStrictOptions(modules)).toEqual([]);
});

test("an option that does not is found", () => {
  writeFileSync(
    join(project, "strict.ts"),
    "export interface OwnOptions { a?: string; b?: string | undefined }",
  );
  expect(findStrictOptions(["./strict.js"])).toEqual(["OwnOptions.a"]);
});
