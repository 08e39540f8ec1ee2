import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { EmitContext } from "../emit/output.js";
import { child, type Node, readEntries, readItems, text, toJson } from "../load/nodes.js";
import { ProjectError } from "../project-error.js";
import { CONFIG_FILE, readConfig } from "./config.js";
import { isWithin, listFoldersAbove, relativePath } from "./paths.js";

export const OUTPUT_KINDS = ["schemas", "types", "validators", "docs"] as const;

export type OutputKind = (typeof OUTPUT_KINDS)[number];

/** Where a spec is, and where its outputs go. Paths are absolute. */
export interface Project
  extends Pick<EmitContext, "command" | "baseUrl" | "schemaFileNames" | "typesModule" | "validatorsModule"> {
  readonly spec: string;
  readonly outputs: Readonly<Record<OutputKind, string>>;
  /** Whether a config file gave these folders to the generators, so that nothing in them needs protecting. */
  readonly configured: boolean;
  /** The config file's folder. Plug-ins are found from here, or else from `spec`. */
  readonly root?: string;
  readonly plugins?: readonly PluginEntry[];
  /** Set when the project has a Python package. */
  readonly python?: PythonOutput;
  /** Set when the project has an npm package. */
  readonly package?: PackageOutput;
}

/** An npm package that is ready to publish, as the config asks for it. */
export interface PackageOutput {
  readonly name: string;
  /** The folder that gets `package.json` and the package's files. */
  readonly dir: string;
}

/** A Python package, as the config or the caller asks for it. */
export interface PythonOutput {
  /** The folder that gets `pyproject.toml` and the package. */
  readonly dir: string;
  /** The name that programs import. */
  readonly package: string;
}

/** A plug-in, as the config lists it. */
export interface PluginEntry {
  /** A package's name, an absolute path, or a path that starts with `./` or `../`. */
  readonly module: string;
  /** The folder that gets its files. */
  readonly dir: string;
  readonly options?: Readonly<Record<string, unknown>>;
}

/** Where {@link resolveProject} looks. `spec` and `out` are folders, and start at `cwd`. */
export interface ProjectOptions {
  readonly cwd: string;
  readonly spec?: string | undefined;
  readonly out?: string | undefined;
  /** The name of a Python package to write too. It takes the place of the config's. */
  readonly python?: string | undefined;
}

/**
 * Works out a project from the nearest `beltic.config.yaml` and the folders that the caller names. The config's
 * outputs and plug-ins belong to the config's spec: any other spec goes to `out`, which defaults to `generated`.
 *
 * @throws {@link ProjectError} when the config has a fault.
 *
 * @example
 * ```ts
 * const { spec, outputs } = await resolveProject({ cwd: process.cwd() });
 * ```
 */
export async function resolveProject({ cwd, spec, out, python }: ProjectOptions): Promise<Project> {
  const file = spec !== undefined && out !== undefined ? undefined : findConfig(resolve(cwd));
  const configured = file === undefined ? undefined : await readProject(file);
  const folder = spec === undefined ? (configured?.spec ?? resolve(cwd, "spec")) : resolve(cwd, spec);
  const addPython = (dir: string): Pick<Project, "python"> =>
    python === undefined ? {} : { python: { dir, package: python } };
  if (out === undefined && configured?.spec === folder) {
    const dir = configured.python?.dir ?? resolve(configured.root ?? cwd, "generated/python");
    return { ...configured, ...addPython(dir) };
  }
  return {
    spec: folder,
    outputs: placeOutputs((kind) => resolve(cwd, out ?? "generated", kind)),
    command: "beltic generate",
    schemaFileNames: "id",
    typesModule: "../types/index.js",
    configured: false,
    ...addPython(resolve(cwd, out ?? "generated", "python")),
  };
}

function placeOutputs(place: (kind: OutputKind) => string): Project["outputs"] {
  return {
    schemas: place("schemas"),
    types: place("types"),
    validators: place("validators"),
    docs: place("docs"),
  };
}

function findConfig(folder: string): string | undefined {
  return listFoldersAbove(folder)
    .map((each) => join(each, CONFIG_FILE))
    .find(existsSync);
}

/** Writes how a module in one folder imports the index of another. */
function locateIndex(from: string, folder: string): string {
  const path = relativePath(from, join(folder, "index.js"));
  return path.startsWith("../") ? path : `./${path}`;
}

function readPackage(node: Node | undefined, file: string): PackageOutput | undefined {
  const name = text(node, "name");
  if (name === undefined) return undefined;
  const dir = resolve(dirname(file), text(node, "dir") ?? "package");
  if (isWithin(dir, file))
    throw new ProjectError(`${file}: the package needs a folder of its own, which does not hold this file.`);
  return { name, dir };
}

async function readProject(file: string): Promise<Project> {
  const config = await readConfig(file);
  const root = dirname(file);
  const output = (kind: OutputKind | "python"): Node | undefined => child(child(config, "outputs"), kind);
  const place = (kind: OutputKind | "python"): string =>
    resolve(root, text(output(kind), "dir") ?? join("generated", kind));
  const outputs = placeOutputs(place);
  const name = text(output("python"), "package");
  const python = name === undefined ? undefined : { dir: place("python"), package: name };
  const npm = readPackage(child(config, "package"), file);
  const baseUrl = text(config, "baseUrl");
  const folders = [...Object.values(outputs), ...[python, npm].flatMap((each) => each?.dir ?? [])];
  if (new Set(folders).size < folders.length) {
    throw new ProjectError(`${file}: each output needs a folder of its own.`);
  }
  return {
    spec: resolve(root, text(config, "spec") ?? "spec"),
    outputs,
    command: text(config, "command") ?? "beltic generate",
    schemaFileNames: text(output("schemas"), "fileNames") === "name" ? "name" : "id",
    typesModule: text(output("types"), "package") ?? locateIndex(outputs.validators, outputs.types),
    validatorsModule:
      text(output("validators"), "package") ?? npm?.name ?? locateIndex(root, outputs.validators),
    configured: true,
    root,
    ...(python && { python }),
    ...(npm && { package: npm }),
    ...(baseUrl && { baseUrl: new URL(baseUrl).href.replace(/\/?$/, "/") }),
    plugins: readItems(child(config, "plugins")).map((entry) => ({
      module: text(entry, "module") ?? "",
      dir: resolve(root, text(entry, "dir") ?? ""),
      options: Object.fromEntries(
        readEntries(child(entry, "options")).map(({ key, value }) => [key.text, toJson(value)]),
      ),
    })),
  };
}
