import { lstat } from "node:fs/promises";
import { join } from "node:path";

/** File systems allow 255, and a file is first written under a longer name. */
const MAX_NAME_BYTES = 240;

/**
 * Says why a relative path may not name a file in a plug-in's folder, or nothing if it may. The folder itself may
 * be a link, since the config chose it.
 */
export async function findPathFault(folder: string, path: string): Promise<string | undefined> {
  const steps = path.split("/");
  if (/^([/\\]|[A-Za-z]:)/.test(path) || path.split(/[/\\]/).includes("..")) return "is outside its folder";
  // Windows drops a final dot or space, and reads a colon as the start of a stream's name.
  if (steps.some((step) => /^$|[\\:\p{Cc}]|[. ]$/u.test(step))) {
    return 'is no plain path, such as "tables/people.csv"';
  }
  if (steps.some((step) => Buffer.byteLength(step) > MAX_NAME_BYTES))
    return `has a name of over ${MAX_NAME_BYTES} bytes`;
  if (steps.some((step) => step.toLowerCase() === ".git")) return "belongs to git";
  let reached = folder;
  for (const step of steps) {
    reached = join(reached, step);
    const stats = await lstat(reached).catch(() => undefined);
    if (!stats) break;
    if (stats.isSymbolicLink())
      return `goes through the link ${reached}, which could lead outside its folder`;
  }
  return undefined;
}
