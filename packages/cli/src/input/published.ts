import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { Unavailable } from "@beltic/core/errors";
import type { Context } from "../context.js";
import { CommandError, describeFailure } from "../exit.js";

/**
 * Makes a `fetch` that answers with the file at the URL's path under a folder, whatever the host, or else fails
 * with the name of the file that is missing.
 */
export async function fetchFromFolder({ cwd }: Context, folder: string): Promise<Context["fetch"]> {
  const root = await realpath(resolve(cwd, folder)).catch((error) => {
    throw new CommandError(`Cannot read ${folder}: ${describeFailure(error)}.`);
  });
  if (!(await stat(root)).isDirectory())
    throw new CommandError(`--published takes a folder, and ${folder} is a file.`);

  return async (url) => {
    const { pathname } = new URL(url);
    try {
      // The URL comes from a token. Only the real path shows where its escapes, or a link, lead.
      const file = await realpath(join(root, decodeURIComponent(pathname)));
      if (file.startsWith(join(root, sep)) && (await stat(file)).isFile()) {
        return new Response(createReadStream(file));
      }
    } catch {
      // A path that leads nowhere is answered like one that leads outside, so neither tells what is there.
    }
    throw new Unavailable(`there is no file ${folder.replace(/[\\/]$/, "")}${pathname}`);
  };
}
