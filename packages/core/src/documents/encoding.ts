export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/**
 * Tells the encoding of a text file from its first bytes: a byte-order mark, or else the zero byte that UTF-16
 * gives the ASCII character with which JSON and YAML start.
 */
export function detectEncoding([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

export type Decoded = { readonly text: string } & (
  | { readonly ok: true }
  /** `offset` is where in `text` the first undecodable byte stood. */
  | { readonly ok: false; readonly offset: number; readonly encoding: Encoding }
);

/** Decodes a file, without its byte-order mark and with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): Decoded {
  const encoding = detectEncoding(bytes);
  const decoder = new Decoder(encoding);
  const text = decoder.decode(bytes, { stream: false }).replace(/^\uFEFF+/, "");
  if (!decoder.damaged) return { ok: true, text };
  return { ok: false, text, offset: Math.max(0, text.indexOf("\uFFFD")), encoding };
}

/** Stands for bytes that are not text, so that they spoil one document only. JSON and YAML both forbid it. */
export const UNDECODABLE = "\0";

/** The first chunk holds this much, or the whole file, which is enough to tell its encoding and format. */
const HEAD_BYTES = 64 * 1024;

/** Decodes a stream as `decodeText` does a file, with `UNDECODABLE` for bytes that are not text. */
export async function* decodeStream(source: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let startsLine = true;
  const decode = (bytes: Uint8Array, stream: boolean): string => {
    decoder ??= new Decoder(detectEncoding(bytes));
    // Joining files leaves a byte-order mark at the start of each one's first line.
    const text = decoder
      .decode(bytes, { stream })
      .replace(startsLine ? /(^|\n)\uFEFF+/g : /(\n)\uFEFF+/g, "$1");
    if (text !== "") startsLine = text.endsWith("\n");
    return decoder.damaged ? text.replaceAll("\uFFFD", UNDECODABLE) : text;
  };

  const head: Uint8Array[] = [];
  let size = 0;
  for await (const bytes of source) {
    if (decoder) {
      yield decode(bytes, true);
    } else {
      head.push(bytes);
      size += bytes.length;
      if (size >= HEAD_BYTES) yield decode(concatenate(head.splice(0)), true);
    }
  }
  yield decode(concatenate(head), false);
}

function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Decodes the chunks of one file, and turns every line end into `\n`. */
class Decoder {
  /** Whether any bytes so far were not text. Each such run has become U+FFFD. */
  damaged = false;
  readonly #lenient: TextDecoder;
  /** Only this one can tell a U+FFFD that the file really holds. */
  readonly #strict: TextDecoder;
  #afterReturn = false;

  constructor(encoding: Encoding) {
    this.#lenient = new TextDecoder(encoding);
    this.#strict = new TextDecoder(encoding, { fatal: true });
  }

  decode(bytes: Uint8Array, options: { readonly stream: boolean }): string {
    const text = this.#lenient.decode(bytes, options);
    try {
      if (!this.damaged) this.#strict.decode(bytes, options);
    } catch {
      this.damaged = true;
    }
    const rest = this.#afterReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text !== "") this.#afterReturn = text.endsWith("\r");
    return rest.replace(/\r\n?/g, "\n");
  }
}
