import { CommandError } from "../exit.js";
import { decodeStream, UNDECODABLE } from "./decode.js";
import {
  type Document,
  type Fault,
  fault,
  isFault,
  MAX_BYTES,
  type Piece,
  Refusal,
  type Splitter,
  tooLarge,
} from "./document.js";
import { detectFormat, type Format } from "./format.js";
import { positionsIn } from "./outline.js";
import { parseJson } from "./parse-json.js";
import { parseYaml } from "./parse-yaml.js";
import { JsonSplitter } from "./split-json.js";
import { LineSplitter } from "./split-lines.js";
import { YamlSplitter } from "./split-yaml.js";

interface Syntax {
  readonly Splitter: new () => Splitter;
  parse(piece: Piece): Document[];
}

const SYNTAXES: Readonly<Record<Format, Syntax>> = {
  json: { Splitter: JsonSplitter, parse: parseJson },
  "json-lines": { Splitter: LineSplitter, parse: parseJson },
  yaml: { Splitter: YamlSplitter, parse: parseYaml },
};

const START = { line: 1, column: 1 };
const EMPTY = fault("empty", "The file holds no credential.", START);
const NOT_TEXT = "This is not UTF-8 or UTF-16 text. Save the file as UTF-8.";

/** Each value of a file, or the fault in its place, in constant memory. There is always at least one. */
export async function* readDocuments(
  name: string,
  bytes: AsyncIterable<Uint8Array>,
): AsyncGenerator<Document | Fault> {
  let empty = true;
  for await (const entry of entriesOf(name, decodeStream(bytes))) {
    empty = false;
    yield entry;
  }
  if (empty) yield EMPTY;
}

/** The value of a file that should hold just one, or its first fault. */
export async function readSingleDocument(
  name: string,
  bytes: AsyncIterable<Uint8Array>,
): Promise<Document | Fault> {
  let only: Document | undefined;
  for await (const entry of entriesOf(name, decodeStream(bytes))) {
    if (isFault(entry)) return entry;
    if (only)
      throw new CommandError(
        `Expected one credential in ${name}, but a second starts at line ${entry.line}.`,
      );
    only = entry;
  }
  return only ?? EMPTY;
}

async function* entriesOf(name: string, chunks: AsyncIterable<string>): AsyncGenerator<Document | Fault> {
  let reader: { readonly syntax: Syntax; readonly splitter: Splitter } | undefined;
  for await (const chunk of chunks) {
    if (!reader) {
      // An archive or an image would otherwise give a fault for each stray bracket.
      if (isBinary(chunk)) return yield fault("encoding", NOT_TEXT, START);
      const syntax = SYNTAXES[detectFormat(name, chunk)];
      reader = { syntax, splitter: new syntax.Splitter() };
    }
    for (const piece of reader.splitter.push(chunk)) yield* parse(piece, reader.syntax);
  }
  if (reader) for (const piece of reader.splitter.end()) yield* parse(piece, reader.syntax);
}

/** Text in a legacy code page has far fewer such bytes, since its keys are ASCII. */
function isBinary(head: string): boolean {
  return head.slice(0, 32).split(UNDECODABLE).length > 4 && !/^\s*[[{]\s*["{]/.test(head);
}

function parse(piece: Piece | Fault, syntax: Syntax): (Document | Fault)[] {
  if (isFault(piece)) return [piece];
  if (Buffer.byteLength(piece.text) > MAX_BYTES) return [tooLarge(piece)];
  if (piece.text.trim() === "") return [];
  const undecodable = piece.text.indexOf(UNDECODABLE);
  if (undecodable >= 0) return [fault("encoding", NOT_TEXT, positionsIn(piece)(undecodable))];
  try {
    return syntax.parse(piece);
  } catch (error) {
    if (error instanceof Refusal) return [error.fault];
    throw error;
  }
}
