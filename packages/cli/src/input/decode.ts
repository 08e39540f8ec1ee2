import { detectEncoding } from "@beltic/generators/source";

/** Stands for bytes that are not text, so that they spoil one credential only. JSON and YAML both forbid it. */
export const UNDECODABLE = "\0";

/** The first chunk holds this much, or the whole file, which is enough to tell its encoding and format. */
const HEAD_BYTES = 64 * 1024;

/** Decodes a stream as `decodeText` does a file: no byte-order mark, and `\n` for every line end. */
export async function* decodeStream(source: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decode: Decode | undefined;
  const head: Uint8Array[] = [];
  let size = 0;
  const decodeHead = (): string => {
    const bytes = Buffer.concat(head);
    decode = createDecoder(bytes);
    return decode(bytes);
  };

  for await (const bytes of source) {
    if (decode) {
      yield decode(bytes);
    } else {
      head.push(bytes);
      size += bytes.length;
      if (size >= HEAD_BYTES) yield decodeHead();
    }
  }
  yield (decode ? "" : decodeHead()) + decode?.();
}

/** Decodes the next bytes. A call without any marks the end. */
type Decode = (bytes?: Uint8Array) => string;

function createDecoder(head: Uint8Array): Decode {
  const encoding = detectEncoding(head);
  const lenient = new TextDecoder(encoding);
  const strict = new TextDecoder(encoding, { fatal: true });
  let damaged = false;
  let previous = "\n";

  return (bytes) => {
    const options = { stream: bytes !== undefined };
    let text = lenient.decode(bytes, options);
    // Only the strict decoder can tell a replacement character that the file really holds.
    try {
      if (!damaged) strict.decode(bytes, options);
    } catch {
      damaged = true;
    }
    if (damaged) text = text.replaceAll("\uFFFD", UNDECODABLE);
    if (text === "") return text;

    // Joining files leaves a byte-order mark at the start of each one's first line.
    const joined = (previous + text).replace(/\r\n?/g, "\n").replace(/\n\uFEFF+/g, "\n");
    previous = text.slice(-1);
    return joined.slice(1);
  };
}
