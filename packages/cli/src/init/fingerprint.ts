import { relative, resolve } from "node:path";
import { type Fingerprint, fingerprint } from "@beltic/issuer";
import { CommandError, describeFailure } from "../exit.js";

/** Computes a folder's fingerprint. If a file cannot be read, the error names it. */
export async function fingerprintFolder(cwd: string, dir: string): Promise<Fingerprint> {
  try {
    return await fingerprint(resolve(cwd, dir));
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    if (path === undefined) throw error;
    throw new CommandError(`Cannot read ${relative(cwd, path) || "."}: ${describeFailure(error)}.`);
  }
}
