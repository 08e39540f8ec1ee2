export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/**
 * The encoding of a text file, from its first bytes: a byte-order mark, or else the zero byte that UTF-16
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

/** A file's text without its byte-order mark and with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): Decoded {
  const encoding = detectEncoding(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal })
      .decode(bytes)
      .replace(/^\uFEFF+/, "")
      .replace(/\r\n?/g, "\n");
  try {
    return { ok: true, text: decode(true) };
  } catch {
    const text = decode(false);
    return { ok: false, text, offset: Math.max(0, text.indexOf("\uFFFD")), encoding };
  }
}
