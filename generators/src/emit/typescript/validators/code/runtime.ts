import { RUNTIME } from "@beltic/core/runtime-files";

export { RUNTIME };

export type RuntimeName = {
  [File in keyof typeof RUNTIME]: keyof (typeof RUNTIME)[File];
}[keyof typeof RUNTIME];

const FILES = new Map(
  Object.entries(RUNTIME).flatMap(([file, exports]) =>
    Object.keys(exports).map((name) => [name, file] as const),
  ),
);

/** Finds the file of the runtime that exports a name. */
export function findRuntimeFile(name: RuntimeName): string | undefined {
  return FILES.get(name);
}

export function isRuntimeName(name: string): boolean {
  return FILES.has(name);
}
