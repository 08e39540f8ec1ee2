import { RUNTIME } from "@beltic/core/runtime-files";

export { RUNTIME };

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
