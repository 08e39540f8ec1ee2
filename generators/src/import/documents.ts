import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { decodeText, findJsonFault, formatByName, rewordFault, START } from "@beltic/core/documents";
import { Reporter } from "../load/diagnostics.js";
import { toJson } from "../load/nodes.js";
import { parseFile } from "../load/parse.js";
import { guarded, ProjectError } from "../project-error.js";

const MOST_BYTES = 1_000_000;
const MOST_FILES = 200;

/** Reads the files of one schema, within limits that hold for all of them together. */
export class SchemaReader {
  #bytes = 0;
  #files = 0;

  get isOverLimit(): boolean {
    return this.#bytes > MOST_BYTES;
  }

  /** Reads the file that the user named, or the bytes that stand in for it. */
  readRoot(path: string, content: AsyncIterable<Uint8Array> | undefined): Promise<unknown> {
    return guarded("read", path, () => this.#read(path, content ?? createReadStream(path)));
  }

  /** Reads a file that a reference leads to. */
  readReferenced(path: string): Promise<unknown> {
    return guarded("read", path, async () => {
      if (++this.#files >= MOST_FILES)
        throw new ProjectError(`The schema is over the limit of ${MOST_FILES} files.`);
      // A device or a pipe might never end.
      if (!(await stat(path)).isFile()) throw new ProjectError(`${path} is not a file.`);
      return this.#read(path, createReadStream(path));
    });
  }

  async #read(path: string, bytes: AsyncIterable<Uint8Array>): Promise<unknown> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of bytes) {
      this.#bytes += chunk.length;
      if (this.isOverLimit) throw new ProjectError(`${path} takes the schema over the limit of 1 MB.`);
      chunks.push(chunk);
    }
    return parseDocument(path, Buffer.concat(chunks));
  }
}

/** Parses a schema as YAML, which takes JSON and its trailing commas too. A slip in JSON is explained as one. */
function parseDocument(path: string, bytes: Uint8Array): unknown {
  const { ok, text } = decodeText(bytes);
  const json = ok && LOOKS_LIKE_JSON.test(text) ? blankComments(text) : undefined;
  const reporter = new Reporter();
  const node = parseFile({ path, bytes: json === undefined ? bytes : Buffer.from(json) }, reporter);
  const [fault] = reporter.diagnostics();
  if (fault?.code === "syntax" && json !== undefined && formatByName(path) !== "yaml") {
    const slip = findJsonFault({ ...START, text: json }, { allowTrailingComma: true });
    if (slip)
      throw new ProjectError(
        `${path}:${slip.line}:${slip.column}: Invalid JSON. ${rewordFault(slip, "schema")}`,
      );
  }
  if (fault) throw new ProjectError(`${path}:${fault.line}:${fault.column}: ${fault.message}`);
  if (node?.kind === "map" && node.entries.size === 0) throw new ProjectError(`${path} holds no schema.`);
  return node && toJson(node);
}

const LOOKS_LIKE_JSON = /^\s*(?:\/[/*]|\{\s*(?:"|\/[/*]))/;
const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(?<!:)\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Turns the comments that editors allow in JSON into spaces, which keeps every position. YAML would read them as keys. */
function blankComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (part) => (part.startsWith('"') ? part : part.replace(/./g, " ")));
}
