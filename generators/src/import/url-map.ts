import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { quoted } from "../load/diagnostics.js";
import { guarded, ProjectError } from "../project-error.js";

/** Gives the `file:` URL that the user has put in the place of a URL, if any. */
export type UrlMap = (url: string) => string | undefined;

/** Checks the user's pairs of URL and path. A file stands for its URL alone, and a folder for all that are under its URL. */
export async function readUrlMap(pairs: Readonly<Record<string, string>>): Promise<UrlMap> {
  const entries: { from: string; to: string; isFolder: boolean }[] = [];
  for (const [url, path] of Object.entries(pairs)) {
    const from = URL.canParse(url) ? new URL(url).href.replace(/#$/, "") : undefined;
    if (from === undefined || from.includes("#"))
      throw new ProjectError(
        `Cannot map ${quoted(url)}: it must be a whole URL without a fragment, such as https://schemas.example/v1/.`,
      );
    const isFolder = (await guarded("read", path, () => stat(path))).isDirectory();
    const end = (href: string): string => (isFolder ? href.replace(/\/?$/, "/") : href);
    entries.push({ from: end(from), to: end(pathToFileURL(resolve(path)).href), isFolder });
  }
  entries.sort((one, other) => other.from.length - one.from.length);
  return (url) => {
    const entry = entries.find(({ from, isFolder }) => (isFolder ? url.startsWith(from) : url === from));
    if (!entry?.isFolder) return entry?.to;
    // A URL such as a URN keeps its dot segments, which could climb out of the folder.
    const { href } = new URL(entry.to + url.slice(entry.from.length));
    return href.startsWith(entry.to) ? href : undefined;
  };
}
