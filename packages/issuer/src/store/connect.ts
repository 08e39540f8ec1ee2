import { resolve } from "node:path";
import type { Database } from "./database.js";
import { isUrl, nameStore } from "./location.js";

/**
 * Opens the database in a folder or at a URL. Only its own driver is loaded, and those who only sign load neither.
 *
 * @param option The option that gave the location.
 */
export async function connect(
  location: string,
  option: string,
  { create }: { create: boolean },
): Promise<Database> {
  if (isUrl(location)) {
    const name = nameStore(location, option);
    return (await import("./postgres/open.js")).openDatabase(location, { name, create });
  }
  const folder = resolve(location);
  const { createDatabase, openDatabase } = await import("./sqlite/open.js");
  return create ? createDatabase(folder) : openDatabase(folder);
}
