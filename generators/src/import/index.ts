import type { ImportNote } from "./report.js";

export type { ImportNote };

export interface ImportOptions {
  /** The credential's name, in PascalCase. By default it comes from the schema's title, or else its file. */
  readonly name?: string | undefined;
  /** The schema's bytes, in place of the file's. The path still says where its siblings are. */
  readonly content?: AsyncIterable<Uint8Array> | undefined;
  /** Where the schemas that it refers to by URL are: a file for one URL, or a folder for all that are under a URL. */
  readonly map?: Readonly<Record<string, string>> | undefined;
}

export interface ImportResult {
  readonly name: string;
  /** The text of a spec file. */
  readonly yaml: string;
  /** Where the spec's verdicts can differ from the schema's. */
  readonly lost: readonly ImportNote[];
  /** What else was left out or rewritten. */
  readonly notes: readonly ImportNote[];
}

/**
 * Turns a JSON Schema, of draft 7 to 2020-12, into the text of a spec file. It reads local files only.
 *
 * @throws {@link ProjectError} when the schema cannot be read, is over a limit, or describes no object.
 * @example
 * ```ts
 * const { yaml, lost } = await importSchema("membership.schema.json", { name: "Membership" });
 * ```
 */
export async function importSchema(path: string, options: ImportOptions = {}): Promise<ImportResult> {
  const { importCredential } = await import("./credential.js");
  return importCredential(path, options);
}
