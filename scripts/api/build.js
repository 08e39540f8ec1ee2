// Writes the API reference into docs/api, from the declarations of the built packages: node scripts/api/build.js
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Converter, ReflectionKind, TSConfigReader } from "typedoc";
import { root } from "../workspace.js";
import { listModules } from "./modules.js";
import { polishPage, printIndex } from "./pages.js";

const out = join(root, "docs/api");
const modules = listModules();

/** @type {import("typedoc").TypeDocOptions & import("typedoc-plugin-markdown").PluginOptions} */
const options = {
  plugin: [fileURLToPath(import.meta.resolve("typedoc-plugin-markdown"))],
  entryPoints: modules.map(({ file }) => file),
  tsconfig: join(import.meta.dirname, "typedoc.tsconfig.json"),
  out,
  name: "API reference",
  readme: "none",
  // TypeScript 7 has checked these declarations already.
  skipErrorChecking: true,
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  externalPattern: ["**/node_modules/**"],
  groupOrder: ["Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "*"],
  sort: ["source-order"],
  logLevel: "Warn",
  router: "module",
  entryFileName: "index",
  useHTMLAnchors: true,
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  hidePageHeader: true,
  hideBreadcrumbs: true,
  expandParameters: true,
  useCodeBlocks: true,
  useHTMLEncodedBrackets: true,
  sanitizeComments: true,
  parametersFormat: "table",
  propertiesFormat: "table",
  typeDeclarationFormat: "table",
};

const app = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const source =
    context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName ?? "";
  reflection.name = modules.find(({ file }) => file === resolve(source))?.page ?? reflection.name;
});
// Exports are found by name. Their members keep the order that their author chose.
app.converter.on(Converter.EVENT_END, ({ project }) => {
  for (const group of project.children?.flatMap(({ groups = [] }) => groups) ?? [])
    group.children.sort((one, other) => one.name.localeCompare(other.name, "en"));
});
const project = await app.convert();
if (!project) throw new Error("TypeDoc could not read the packages. Build them first.");
for (const reflection of project.getReflectionsByKind(ReflectionKind.Constructor | ReflectionKind.Method)) {
  // A class links to its parent, whose page has these.
  if (
    reflection.isDeclaration() &&
    reflection.inheritedFrom &&
    reflection.parent?.kindOf(ReflectionKind.Class)
  )
    project.removeReflection(reflection);
}
await app.generateOutputs(project);

const pages = modules.map((module) => {
  const file = join(out, `${module.page}.md`);
  const markdown = polishPage(readFileSync(file, "utf8"), module);
  writeFileSync(file, markdown);
  return { module, markdown };
});
writeFileSync(join(out, "index.md"), printIndex(pages));
