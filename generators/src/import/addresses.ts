// Decides which addresses in a schema stand for local files. Only a `file:` URL is ever read.
import { fileURLToPath, pathToFileURL } from "node:url";

/** The base of the addresses that may name a part of a schema, but never a file. */
export const UNREADABLE = "unreadable://schema/";

const ABSOLUTE = /^(?:[a-z][a-z0-9+.-]*:|[\\/])/i;

/**
 * Rewrites the address in a `$ref` or an inner `$id` of the file at `path`, whose own `$id` is `id`. A relative
 * address stays, and a URL in the folder of `id` becomes the file beside the schema. No other absolute one leads to a file.
 */
export function mapAddress(address: string, path: string, id: string): string {
  if (address === "") return address;
  const file = pathToFileURL(path);
  if (address === id) return file.href;
  const folder = id.slice(0, id.lastIndexOf("/") + 1);
  const isBeside = folder !== "" && address.startsWith(folder);
  const local = isBeside ? address.slice(folder.length) : address;
  if (!isAbsolute(local)) return isBeside ? new URL(local, file).href : local;
  if (/^https?:\/\//i.test(address) && URL.canParse(address)) return address;
  return new URL(UNREADABLE + address.replace(/^\//, "")).href;
}

/** Tests an address as URL parsers read it: without blanks at its start, or tabs and line ends inside. */
function isAbsolute(address: string): boolean {
  return ABSOLUTE.test(address.replace(/^[\p{Cc} ]+|[\t\n\r]/gu, ""));
}

/** Gives the path of the file that a resolved address stands for, if there is one. */
export function toLocalPath(url: string): string | undefined {
  try {
    return new URL(url).host === "" ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}
