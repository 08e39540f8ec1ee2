import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { $RefParser } from "@apidevtools/json-schema-ref-parser";
import { decodeText } from "@beltic/core/documents";
import { isObject, valueAt } from "@beltic/core/runtime";
import { Reporter } from "../load/diagnostics.js";
import { toJson } from "../load/nodes.js";
import { parseFile } from "../load/parse.js";
import { guarded, ProjectError } from "../project-error.js";

const MOST_BYTES = 1_000_000;
const MOST_FILES = 200;

/** The contents of a schema's files by path, or the reason why one could not be read. */
export type Documents = ReadonlyMap<string, unknown>;

/** Reads a schema, and each local file that its references lead to. */
export async function readDocuments(
  root: string,
  content: AsyncIterable<Uint8Array> | undefined,
): Promise<Documents> {
  const documents = new Map<string, unknown>();
  let size = 0;

  async function parse(path: string, bytes: AsyncIterable<Uint8Array>): Promise<unknown> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of bytes) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new ProjectError(`${path} takes the schema over the limit of 1 MB.`);
      chunks.push(chunk);
    }
    const reporter = new Reporter();
    const node = parseFile({ path, bytes: withoutComments(Buffer.concat(chunks)) }, reporter);
    const [fault] = reporter.diagnostics();
    if (fault) throw new ProjectError(`${path}:${fault.line}:${fault.column}: ${fault.message}`);
    if (node?.kind === "map" && node.entries.size === 0) throw new ProjectError(`${path} holds no schema.`);
    return node && toJson(node);
  }

  async function parseSibling(path: string): Promise<unknown> {
    if (documents.size > MOST_FILES)
      throw new ProjectError(`The schema is over the limit of ${MOST_FILES} files.`);
    // A device or a pipe might never end.
    if (!(await stat(path)).isFile()) throw new ProjectError(`${path} is not a file.`);
    return parse(path, createReadStream(path));
  }

  // The parser gets absolute references and no `$id`, which it would take for a place on the network.
  async function read({ url }: { url: string }): Promise<string> {
    const path = Buffer.from(new URL(url).pathname.slice(1), "hex").toString();
    if (!documents.has(path)) {
      documents.set(path, undefined);
      documents.set(
        path,
        await guarded("read", path, () => parseSibling(path)).catch((error: unknown) => error),
      );
    }
    const document = documents.get(path);
    return JSON.stringify({ document }, (key, value) => {
      if (key !== "$ref" || typeof value !== "string") return key === "$id" ? undefined : value;
      const target = fileOf(value, path, document);
      return target === undefined || target === path ? undefined : addressOf(target);
    });
  }

  documents.set(root, await guarded("read", root, () => parse(root, content ?? createReadStream(root))));
  if (!isObject(documents.get(root)))
    throw new ProjectError(`${root} holds no schema: it must be an object.`);
  const local = { order: 1, canRead: true, read };
  await new $RefParser().resolve(addressOf(root), { resolve: { file: false, http: false, local } });
  if (size > MOST_BYTES)
    throw new ProjectError(`${root} and the files that it refers to are over the limit of 1 MB.`);
  return documents;
}

const LOOKS_LIKE_JSON = /^\s*(?:\/[/*]|\{\s*(?:"|\/[/*]))/;
const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(?<!:)\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Editors allow comments in JSON, which YAML would read as keys. Blanking them keeps every position. */
function withoutComments(bytes: Uint8Array): Uint8Array {
  const { ok, text } = decodeText(bytes);
  if (!ok || !LOOKS_LIKE_JSON.test(text)) return bytes;
  return Buffer.from(
    text.replace(STRING_OR_COMMENT, (part) => (part.startsWith('"') ? part : part.replace(/./g, " "))),
  );
}

/** In hex, so that no character of a path means anything to the parser. */
function addressOf(path: string): string {
  return `beltic://schema/${Buffer.from(path).toString("hex")}`;
}

/** The local file that a reference names. A URL in the folder of the document's `$id` names a file beside it. */
export function fileOf(reference: string, path: string, document: unknown): string | undefined {
  const [address = ""] = reference.split("#");
  const id = String(valueAt(document, "$id") ?? "").replace(/#$/, "");
  if (address === "" || address === id) return path;
  const folder = id.slice(0, id.lastIndexOf("/") + 1);
  const local = folder && address.startsWith(folder) ? address.slice(folder.length) : address;
  if (/^(?:[a-z][a-z0-9+.-]*:|[\\/])/i.test(local)) return undefined;
  try {
    const url = new URL(local, pathToFileURL(path));
    return url.host === "" ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}
