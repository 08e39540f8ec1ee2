import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { EmitContext } from "../emit/output.js";
import { formatDiagnostic, quoted, Reporter } from "../load/diagnostics.js";
import { child, type Node, readEntries, readWord, text } from "../load/nodes.js";
import { parseFile } from "../load/parse.js";
import { guarded, ProjectError } from "../project-error.js";

export const CONFIG_FILE = "beltic.config.yaml";

export const OUTPUT_KINDS = ["schemas", "types", "validators", "docs"] as const;

export type OutputKind = (typeof OUTPUT_KINDS)[number];

/** Where a spec is, and where its outputs go. Paths are absolute. */
export interface Project extends Pick<EmitContext, "command" | "schemaFileNames" | "typesModule"> {
  readonly spec: string;
  readonly outputs: Readonly<Record<OutputKind, string>>;
  /** Whether a config file gave these folders to the generators, so that nothing in them needs protecting. */
  readonly configured: boolean;
}

export interface ProjectOptions {
  readonly cwd: string;
  readonly spec?: string;
  readonly out?: string;
}

/**
 * Works out a project from the nearest `beltic.config.yaml` and the folders that the caller names. The
 * config's outputs belong to the config's spec: any other spec goes to `out`, which defaults to `generated`.
 *
 * @throws {@link ProjectError} when the config has a fault.
 */
export async function resolveProject({ cwd, spec, out }: ProjectOptions): Promise<Project> {
  const file = spec !== undefined && out !== undefined ? undefined : findConfig(resolve(cwd));
  const configured = file === undefined ? undefined : await readConfig(file);
  const folder = spec === undefined ? (configured?.spec ?? resolve(cwd, "spec")) : resolve(cwd, spec);
  if (out === undefined && configured?.spec === folder) return configured;
  return {
    spec: folder,
    outputs: outputsBy((kind) => resolve(cwd, out ?? "generated", kind)),
    command: "beltic generate",
    schemaFileNames: "id",
    typesModule: "../types/index.js",
    configured: false,
  };
}

function outputsBy(folderOf: (kind: OutputKind) => string): Project["outputs"] {
  return {
    schemas: folderOf("schemas"),
    types: folderOf("types"),
    validators: folderOf("validators"),
    docs: folderOf("docs"),
  };
}

function findConfig(folder: string): string | undefined {
  return foldersAbove(folder)
    .map((each) => join(each, CONFIG_FILE))
    .find(existsSync);
}

/** A folder and those that hold it, nearest first, up to the top of its git repository. */
export function foldersAbove(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** The folder itself, or the nearest one above it that exists. */
export function nearestExisting(folder: string): string {
  return existsSync(folder) ? folder : nearestExisting(dirname(folder));
}

/** The keys that a config may have. A leaf holds text. */
interface Shape {
  readonly [key: string]: Shape | "text";
}

const CONFIG_SHAPE: Shape = {
  spec: "text",
  command: "text",
  outputs: {
    schemas: { dir: "text", fileNames: "text" },
    types: { dir: "text", package: "text" },
    validators: { dir: "text" },
    docs: { dir: "text" },
  },
};

async function readConfig(file: string): Promise<Project> {
  const reporter = new Reporter();
  const root = parseFile({ path: file, bytes: await guarded("read", file, () => readFile(file)) }, reporter);
  if (root) checkKeys(root, CONFIG_SHAPE, reporter);
  const output = (kind: OutputKind): Node | undefined => child(child(root, "outputs"), kind);
  const fileNames = reporter.oneOf("a way to name files", readWord(child(output("schemas"), "fileNames")), [
    "id",
    "name",
  ]);
  if (reporter.failed) throw new ProjectError(reporter.diagnostics().map(formatDiagnostic).join("\n"));

  const outputs = outputsBy((kind) =>
    resolve(dirname(file), text(output(kind), "dir") ?? join("generated", kind)),
  );
  if (new Set(Object.values(outputs)).size < OUTPUT_KINDS.length) {
    throw new ProjectError(`${file}: each output needs a folder of its own.`);
  }
  const typesPath = `${relative(outputs.validators, outputs.types).replaceAll(sep, "/")}/index.js`;
  return {
    spec: resolve(dirname(file), text(root, "spec") ?? "spec"),
    outputs,
    command: text(root, "command") ?? "beltic generate",
    schemaFileNames: fileNames === "name" ? "name" : "id",
    typesModule:
      text(output("types"), "package") ?? (typesPath.startsWith("../") ? typesPath : `./${typesPath}`),
    configured: true,
  };
}

function checkKeys(node: Node, shape: Shape, reporter: Reporter): void {
  const keys = Object.keys(shape);
  if (node.kind !== "map")
    reporter.error("invalid-value", node.at, `This must be a map of ${keys.join(", ")}.`);
  for (const { key, value } of readEntries(node)) {
    const expected = keys.includes(key.text) ? shape[key.text] : undefined;
    if (expected === undefined) reporter.unknown("a known key here", key, keys, "unknown-key");
    else if (expected !== "text") checkKeys(value, expected, reporter);
    else if (!/^.+$/.test(readWord(value)?.text ?? "")) {
      reporter.error("invalid-value", value.at, `${quoted(key.text)} must be one line of text.`);
    }
  }
}
