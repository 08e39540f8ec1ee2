import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** The running command's own package, or in a git install the folder of the bundle. */
export interface Installation {
  readonly folder: string;
  readonly version: string;
}

export const INSTALLATION: Installation = {
  folder: fileURLToPath(new URL("..", import.meta.url)),
  version: createRequire(import.meta.url)("../package.json").version,
};

/** The copy of Beltic's spec that the build puts in this package. The command's bundle has it in the same place. */
export const OWN_SPEC: string = fileURLToPath(new URL("../spec", import.meta.url));
