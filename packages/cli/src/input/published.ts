import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { CommandError, describeFailure } from "../exit.js";

/**
 * Makes a `fetch` that answers with the file at the URL's path under a folder, whatever the host, or else with
 * 404.
 */
export async function fetchFromFolder({ cwd, stderr }: Context, folder: string): Promise<Context["fetch"]> {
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
    await stderr.line(printable(`${folder} has no file for ${pathname}.`));
    return new Response(null, { status: 404 });
  };
}
