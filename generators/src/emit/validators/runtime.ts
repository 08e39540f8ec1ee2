import * as assurance from "../../runtime/assurance.js";
import * as containers from "../../runtime/containers.js";
import * as rules from "../../runtime/rules.js";
import * as run from "../../runtime/run.js";
import * as scalars from "../../runtime/scalars.js";
import * as shown from "../../runtime/shown.js";
import * as time from "../../runtime/time.js";
import * as unions from "../../runtime/unions.js";
import * as values from "../../runtime/values.js";
import * as views from "../../runtime/views.js";

/** The modules that generated code calls. Their sources are copied beside it, so it has no dependency. */
export const RUNTIME = { assurance, containers, rules, run, scalars, shown, time, unions, values, views };

export type RuntimeName = {
  [File in keyof typeof RUNTIME]: keyof (typeof RUNTIME)[File];
}[keyof typeof RUNTIME];

const MODULE_OF = new Map(
  Object.entries(RUNTIME).flatMap(([file, exports]) =>
    Object.keys(exports).map((name) => [name, file] as const),
  ),
);

export function runtimeModuleOf(name: RuntimeName): string | undefined {
  return MODULE_OF.get(name);
}

export function isRuntimeName(name: string): boolean {
  return MODULE_OF.has(name);
}
