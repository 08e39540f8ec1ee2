// VitePress works on a folder of pages. For a bare spec, that folder is made up outside the user's project.
import { cp, mkdir, mkdtemp, realpath, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { type Diagnostic, generate, loadPlan, type Project, resolveProject } from "@beltic/generators";
import { runPlan } from "@beltic/generators/internal/run";
import type { SiteSettings } from "./config/site.js";
import { locateOwn, locatePackage } from "./files.js";
import { renderHome } from "./home.js";
import { readExamples } from "./playground/examples.js";

/** What a site is made of. Relative paths start at the working folder. */
export interface SiteOptions {
  /** The spec's folder. */
  readonly spec: string;
  /** The site's name. Defaults to "Credentials". */
  readonly title?: string | undefined;
  /** A folder of credentials, as JSON or YAML, for the playground. A credential that has none there gets a sample. */
  readonly examples?: string | undefined;
  /** The module from which the reference's code imports the validators, such as the name of your package. */
  readonly validatorsModule?: string | undefined;
  /** The URL of the folder where the schemas are published, which ends with `/`. It gives each schema its `$id`. */
  readonly baseUrl?: string | undefined;
}

/** What was wrong with a site's sources. */
export interface SiteReport {
  /** The spec's faults. When there is one, no site was made. */
  readonly diagnostics: readonly Diagnostic[];
  /** The JSON and YAML files among the examples that are no credential of the spec, and so were left out. */
  readonly skipped: readonly string[];
}

/** A temporary VitePress project. */
export interface Workshop {
  readonly root: string;
  /** Generating this writes the reference among the pages. */
  readonly project: Project;
  /** Writes every page, or else gives the spec's faults. */
  fill(): Promise<SiteReport>;
  /** Brings the home page up to date with the spec. */
  writeHome(): Promise<void>;
  remove(): Promise<void>;
}

export async function openWorkshop(options: SiteOptions, base?: string): Promise<Workshop> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), "beltic-site-")));
  const root = join(folder, "pages");
  const [spec, title] = [resolve(options.spec), options.title ?? "Credentials"];
  const examples = options.examples && resolve(options.examples);
  const settings: SiteSettings = {
    title,
    base,
    pages: root,
    repository: folder,
    playground: { spec, examples },
  };

  const files = {
    "package.json": '{ "private": true, "type": "module" }',
    ".vitepress/theme/index.js": 'export { default } from "@beltic/site/theme";',
    ".vitepress/config.js": `import { defineSite } from "@beltic/site/vitepress";
export default defineSite(${JSON.stringify(settings)});`,
  };
  await mkdir(join(root, ".vitepress/theme"), { recursive: true });
  for (const [path, content] of Object.entries(files)) await writeFile(join(root, path), content);
  await cp(locateOwn("pages/playground.md"), join(root, "playground.md"));
  const packages = {
    "@beltic/site": locateOwn(""),
    vitepress: locatePackage("vitepress"),
    vue: locatePackage("vue"),
  };
  for (const [name, target] of Object.entries(packages)) {
    const link = join(root, "node_modules", name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(target, link, "junction");
  }

  const plain = await resolveProject({ cwd: folder, spec, out: folder });
  const { validatorsModule, baseUrl } = options;
  const project = {
    ...plain,
    validatorsModule,
    baseUrl,
    outputs: { ...plain.outputs, docs: join(root, "reference") },
  };
  async function writeHome(): Promise<void> {
    const { plan } = await loadPlan(spec);
    if (plan) await writeFile(join(root, "index.md"), renderHome(title, plan));
  }
  return {
    root,
    project,
    async fill() {
      const { plan, diagnostics } = await loadPlan(spec);
      if (!plan) return { diagnostics, skipped: [] };
      // VitePress reads them again, but would bury a fault under its own stack.
      const skipped = examples ? (await readExamples(examples, runPlan(plan).definitions)).skipped : [];
      await writeHome();
      return { diagnostics: (await generate(project)).diagnostics, skipped };
    },
    writeHome,
    remove: () => rm(folder, { recursive: true, force: true, maxRetries: 3 }),
  };
}
