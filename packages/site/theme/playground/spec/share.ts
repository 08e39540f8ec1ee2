import { base64urlnopad } from "@scure/base";
import type { SpecFile } from "../../../dist/playground/bundled.js";
import { parseJson } from "../json.js";

const MAX_BYTES = 1_000_000;
const MAX_FILES = 100;
/** The start of a JWT, or a private key as PEM or a JWK. Either could stand in a comment or among examples. */
const SECRET = /\beyJ[\w-]{10,}\.[\w-]{10,}|PRIVATE KEY-----|\bd"?\s*:\s*"?[\w-]{43}/;

/** A spec cannot go into a link, or come out of one. */
export class LinkError extends Error {}

/** Whether a path can be that of a file in a spec's folder. */
export function isSpecPath(path: string): boolean {
  return path.length <= 200 && /^(?:[^./\\\p{C}][^/\\\p{C}]*\/)*[^./\\\p{C}][^/\\\p{C}]*\.ya?ml$/u.test(path);
}

/**
 * Packs a spec's files for an address.
 *
 * @throws {@link LinkError}
 */
export async function packSpec(files: readonly SpecFile[]): Promise<string> {
  const secret = files.find(({ text }) => SECRET.test(text));
  if (secret)
    throw new LinkError(
      `${secret.path} seems to hold a token or a private key. Take it out, and share again.`,
    );
  const json = new Blob([JSON.stringify(files.map(({ path, text }) => [path, text]))]);
  if (json.size > MAX_BYTES || files.length > MAX_FILES)
    throw new LinkError("A link holds at most 100 files and 1 MB.");
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  return base64urlnopad.encode(new Uint8Array(packed));
}

/**
 * Unpacks what {@link packSpec} made. The link may be anyone's.
 *
 * @throws {@link LinkError}
 */
export async function unpackSpec(packed: string): Promise<SpecFile[]> {
  const entries = parseJson(await inflate(packed));
  const isFile = (entry: unknown): entry is [string, string] =>
    Array.isArray(entry) &&
    typeof entry[0] === "string" &&
    isSpecPath(entry[0]) &&
    typeof entry[1] === "string";
  if (!Array.isArray(entries) || entries.length === 0 || entries.length > MAX_FILES || !entries.every(isFile))
    throw new LinkError("This link holds no spec. It may have been cut short.");
  return [...new Map(entries)].map(([path, text]) => ({ path, text: text.replace(/\r\n?/g, "\n") }));
}

/** Gives no text for a damaged stream, and stops at the limit, since a short link can expand a thousandfold. */
async function inflate(packed: string): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new RangeError();
      stream.enqueue(chunk);
    },
  });
  try {
    const bytes = new Blob([Uint8Array.from(base64urlnopad.decode(packed))]).stream();
    return await new Response(
      bytes.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).text();
  } catch {
    if (size > MAX_BYTES) throw new LinkError("The spec in this link is over the limit of 1 MB.");
    return "";
  }
}
