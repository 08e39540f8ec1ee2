import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { constantCase, sortBy } from "../../model/names.js";
import type { LinkedPlan } from "../../plan/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { emitSchemas } from "../schemas/index.js";
import { spellCredential } from "./credential.js";
import { Module } from "./module.js";
import { nameStems } from "./stems.js";
import { docstring, LINE_WIDTH, literal, sentence } from "./syntax.js";
import { Types } from "./types.js";

/** What the Python package needs besides the plan. */
export interface PythonOptions {
  /** The name that programs import. */
  readonly name: string;
  /** In the form of PEP 440. */
  readonly version: string;
  /** The sources of the runtime, by file name. */
  readonly runtime: ReadonlyMap<string, string>;
}

export interface PythonPackage {
  /** Empty when there is an obstacle. */
  readonly files: OutputFile[];
  /** The patterns that Python cannot match as ECMAScript does, each with the reason and what to do. */
  readonly obstacles: ReadonlyMap<string, string>;
}

const RUNTIME_EXPORTS = ["CredentialDefinition", "Finding", "Invalid", "Valid", "ValidationResult"];

/** Prints a plan as a Python package with no dependency: types, validators, views and schemas. */
export function emitPython(plan: LinkedPlan, context: EmitContext, options: PythonOptions): PythonPackage {
  const [shared, types, stems] = [new Module(), new Types(plan), nameStems(plan)];
  const credentials = plan.credentials.map((credential) => {
    const stem = stems.get(credential.id) ?? "";
    return { stem, source: credential.location.file, ...spellCredential(credential, stem, shared, types) };
  });
  const { obstacles } = shared;
  if (obstacles.size > 0) return { files: [], obstacles };

  const ruff = new Workspace(
    { "line-length": LINE_WIDTH, "target-version": "py310" },
    PositionEncoding.Utf32,
  );
  const file = (path: string, source: string, content: string): OutputFile => ({
    path,
    content: `# ${header(path, source, context).replace(/\p{Cc}/gu, " ")}\n# @generated\n${content}`,
  });
  const module = (name: string, source: string, statements: readonly string[]): OutputFile =>
    file(`${options.name}/${name}`, source, ruff.format(statements.join("\n\n")));
  const schemas = emitSchemas(plan, { ...context, schemaFileNames: "id" }).map(({ path, content }) => {
    const moved = `${options.name}/schemas/${path}`;
    return { path: moved, content: content.replace(`"${path} `, () => `"${moved} `) };
  });
  const sharedStatements = shared.print();
  const typeStatements = types.statements.join("\n");
  const typing = ["Literal", "TypeAlias", "TypedDict"].filter((name) => typeStatements.includes(name));
  const files = [
    file("pyproject.toml", "the spec", spellProject(plan, options)),
    file(`${options.name}/py.typed`, "the spec", ""),
    module("__init__.py", "the spec", spellExports(credentials, types)),
    module("types.py", "the spec", [
      ...docstring("The types of the credentials and of their views. The keys are those of the JSON."),
      "from __future__ import annotations",
      `from typing import ${typing.join(", ")}`,
      ...types.statements,
    ]),
    module("_shared.py", "the spec", [
      ...docstring("The formats, and the checks of the spec's shared types."),
      ...shared.listImports(),
      ...(sharedStatements.some((each) => each.includes("rt.")) ? ["from . import runtime as rt"] : []),
      ...sharedStatements,
    ]),
    ...credentials.map(({ stem, source, statements }) => module(`_${stem}.py`, source, statements)),
    module("runtime/messages.py", "the spec", [
      ...docstring("The wording of findings, as templates for `str.format`."),
      Object.entries(plan.messages)
        .map(([name, text]) => `${constantCase(name)} = ${sentence(text)}`)
        .join("\n"),
    ]),
    ...[...options.runtime].map(([name, source]) =>
      file(`${options.name}/runtime/${name}`, "its Python runtime", source),
    ),
    ...schemas,
  ];
  ruff.free();
  return { files, obstacles };
}

function spellExports(credentials: readonly { stem: string; exports: string[] }[], types: Types): string[] {
  const modules = sortBy(
    [
      ...credentials.map(({ stem, exports }) => ({ from: `_${stem}`, names: exports })),
      { from: "runtime", names: RUNTIME_EXPORTS },
      { from: "types", names: types.names },
    ],
    ({ from }) => padNumbers(from),
  );
  const all = sortNames(["CREDENTIALS", ...modules.flatMap(({ names }) => names)], (name) => name);
  const definitions = credentials.map(({ exports: [definition] }) => `${definition}.id: ${definition}`);
  return [
    ...docstring("Types, validators, disclosure views and JSON Schemas of verifiable credentials."),
    "import typing",
    modules
      .map(
        ({ from, names }) =>
          `from .${from} import (${sortNames(names, (name) => name.toLowerCase()).join(", ")},)`,
      )
      .join("\n"),
    `__all__ = [${all.map(literal).join(", ")}]`,
    `CREDENTIALS: dict[str, CredentialDefinition[typing.Any]] = {${definitions.join(", ")}}\n"""Every credential's definition, by its id."""`,
  ];
}

/** Sorts as isort does: constants, then classes, then functions. */
function sortNames(names: readonly string[], fold: (name: string) => string): string[] {
  const rank = (name: string): number => (/^[^a-z]{2,}$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2);
  return sortBy(names, (name) => rank(name) + padNumbers(fold(name)));
}

function padNumbers(name: string): string {
  return name.replace(/\d+/g, (digits) => digits.padStart(8, "0"));
}

function spellProject({ credentials }: LinkedPlan, { name, version }: PythonOptions): string {
  const names = [...new Set(credentials.map((credential) => credential.name))].join(", ");
  return `
[build-system]
requires = ["setuptools>=61"]
build-backend = "setuptools.build_meta"

[project]
name = "${name.replaceAll("_", "-")}"
version = "${version}"
description = "Types, validators, disclosure views and JSON Schemas for ${names}."
requires-python = ">=3.10"
classifiers = ["Programming Language :: Python :: 3", "Typing :: Typed"]

[tool.setuptools]
packages = ["${name}", "${name}.runtime", "${name}.schemas"]

[tool.setuptools.package-data]
"*" = ["py.typed", "*.json"]

[tool.pyright]
include = ["${name}"]
pythonVersion = "3.10"
typeCheckingMode = "strict"

[tool.ruff]
line-length = ${LINE_WIDTH}
`;
}
