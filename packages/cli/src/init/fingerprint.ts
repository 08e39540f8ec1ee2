import { relative, resolve } from "node:path";
import { type Fingerprint, fingerprint } from "@beltic/issuer";
import { CommandError, reasonOf } from "../exit.js";

/** A folder's fingerprint, or an error that names the file which could not be read. */
export async function fingerprintOf(cwd: string, dir: string): Promise<Fingerprint> {
  try {
    return await fingerprint(resolve(cwd, dir));
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    if (path === undefined) throw error;
    throw new CommandError(`Cannot read ${relative(cwd, path) || "."}: ${reasonOf(error)}.`);
  }
}
