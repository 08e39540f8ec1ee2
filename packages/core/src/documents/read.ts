import { type Document, type Fault, fault, isFault, MAX_BYTES, type Splitter, tooLarge } from "./document.js";
import { decodeStream, UNDECODABLE } from "./encoding.js";
import { detectFormat, type Format } from "./format.js";
import { parseJson } from "./json/parse.js";
import { JsonSplitter } from "./json/split.js";
import { LineSplitter } from "./lines.js";
import { findFence } from "./pasted.js";
import { createLocator, type Piece, START } from "./positions.js";
import { parseYaml } from "./yaml/parse.js";
import { YamlSplitter } from "./yaml/split.js";

const SPLITTERS: Readonly<Record<Format, new () => Splitter>> = {
  json: JsonSplitter,
  "json-lines": LineSplitter,
  yaml: YamlSplitter,
};

const NOT_TEXT = "This is not UTF-8 or UTF-16 text. Save the file as UTF-8.";

const TOKEN = /^\s*(?:[Bb]earer\s+)?eyJ[\w-]+\.[\w-]+\./;
const PEM = /^\s*-----BEGIN /;

/** Reads each value of a file, or the fault in its place, in constant memory. There is always at least one. */
export async function* readDocuments(
  name: string,
  bytes: AsyncIterable<Uint8Array>,
): AsyncGenerator<Document | Fault> {
  let reader: { readonly format: Format; readonly splitter: Splitter } | undefined;
  let empty = true;
  function* parseAll(pieces: Iterable<Piece | Fault>, format: Format): Generator<Document | Fault> {
    for (const piece of pieces) {
      const entries = parsePiece(piece, format);
      empty &&= entries.length === 0;
      yield* entries;
    }
  }

  for await (const chunk of decodeStream(bytes)) {
    if (!reader) {
      const format = detectFormat(name, chunk);
      const refusal = checkHead(chunk, format);
      if (refusal) return yield refusal;
      reader = { format, splitter: new SPLITTERS[format]() };
    }
    yield* parseAll(reader.splitter.push(chunk), reader.format);
  }
  if (reader) yield* parseAll(reader.splitter.end(), reader.format);
  if (empty) yield fault("empty", "The file holds no credential.", START);
}

/** Parses the one value in a text that someone typed or pasted, or gives its first fault. */
export function parseSingleDocument(text: string): Document | Fault {
  const isJson = /^\s*[{[]/.test(text);
  // A space in place of a byte-order mark keeps the columns true.
  const piece = { ...START, text: isJson ? text.replace(/^\uFEFF/, " ") : text };
  const [first, second] = isJson ? parsePiece(piece, "json").flatMap(unwrapArray) : parsePiece(piece, "yaml");
  if (second) return fault("syntax", "A second credential starts here. Check one at a time.", second);
  return first ?? fault("empty", "There is no credential.", START);
}

/** Gives the first two items of an array, which is enough to tell whether it holds just one. */
function unwrapArray(entry: Document | Fault): (Document | Fault)[] {
  if (isFault(entry) || !Array.isArray(entry.value)) return [entry];
  return entry.value.slice(0, 2).map((value, index) => ({
    ...entry.locate(`/${index}`),
    value,
    locate: (pointer) => entry.locate(`/${index}${pointer}`),
  }));
}

/** Refuses, with one fault, a file that would otherwise give several for the same cause. */
function checkHead(head: string, format: Format): Fault | undefined {
  if (isBinary(head)) return fault("encoding", NOT_TEXT, START);
  if (TOKEN.test(head))
    return { ...fault("syntax", "This is a token, not a credential in JSON or YAML.", START), isToken: true };
  if (PEM.test(head)) return fault("syntax", "This is a key or a certificate, not a credential.", START);
  const fence = format === "json" ? findFence(head) : undefined;
  if (!fence || /[{[]/.test(head.slice(0, fence.offset))) return undefined;
  return fault("syntax", fence.message, createLocator({ ...START, text: head })(fence.offset));
}

/** Tells an archive or an image from text in a legacy code page, whose keys at least are ASCII. */
function isBinary(head: string): boolean {
  return head.slice(0, 32).split(UNDECODABLE).length > 4 && !/^\s*[[{]\s*["{]/.test(head);
}

function parsePiece(piece: Piece | Fault, format: Format): (Document | Fault)[] {
  if (isFault(piece)) return [piece];
  if (isTooLarge(piece.text)) return [tooLarge(piece)];
  if (piece.text.trim() === "") return [];
  const undecodable = piece.text.indexOf(UNDECODABLE);
  if (undecodable >= 0) return [fault("encoding", NOT_TEXT, createLocator(piece)(undecodable))];
  const parsed = format === "yaml" ? parseYaml(piece) : parseJson(piece);
  return Array.isArray(parsed) ? parsed : [parsed];
}

function isTooLarge(text: string): boolean {
  // A UTF-16 code unit takes one to three bytes, so most texts need no encoding to tell.
  if (text.length * 3 <= MAX_BYTES) return false;
  return text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES;
}
