import { platform } from "#platform";
import type { Message } from "../http/signature-base.js";
import { readUpTo, Unavailable } from "../network/download.js";
import { Refusal } from "./refusal.js";
import { parseHeader } from "./signatures.js";

const DIGESTS = { "sha-256": "SHA-256", "sha-512": "SHA-512" } as const;

/** Checks a body against its `Content-Digest` (RFC 9530). It reads a copy, so the request's own stays readable. */
export async function checkDigest(request: Request, limit: number): Promise<void> {
  const stated = parseHeader("Content-Digest", request.headers.get("content-digest") ?? "");
  const known = Object.entries(DIGESTS).filter(([name]) => stated.has(name));
  if (known.length === 0) throw new Refusal("bad-digest", "Content-Digest has neither sha-256 nor sha-512.");
  const body = await readBody(request, limit);
  if (!body) throw new Refusal("body-too-large", `The body is over the limit of ${limit} bytes.`);
  for (const [name, hash] of known) {
    const [value] = stated.get(name) ?? [];
    const expected = new Uint8Array(value instanceof ArrayBuffer ? value : []);
    const actual = await platform.digest(hash, body);
    if (expected.length !== actual.length || actual.some((byte, index) => byte !== expected[index]))
      throw new Refusal("bad-digest");
  }
}

/** Refuses a GET or a HEAD that came with a body. A `Request` cannot hold that body, so only the headers tell of it. */
export function checkNoHiddenBody({ method, headers }: Message): void {
  if (method !== "GET" && method !== "HEAD") return;
  if (headers.get("transfer-encoding") !== null || Number(headers.get("content-length")) !== 0)
    throw new Refusal(
      "malformed-request",
      `The request is a ${method} with a body, which cannot be checked.`,
    );
}

/** Checks that a request whose signature covers no body has none. A server gives even an empty POST a stream. */
export async function checkEmpty(request: Request): Promise<void> {
  if (!(await readBody(request, 0)))
    throw new Refusal(
      "signature-incomplete",
      "The signature does not cover content-digest, and there is a body.",
    );
}

/** Returns `undefined` for a body that is over the limit. */
async function readBody(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
  try {
    const { body } = request.clone();
    return body ? await readUpTo(body, limit) : new Uint8Array();
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw new Refusal(
      "body-unreadable",
      "The body was read before it could be checked, or broke off. Verify the request before any body parser runs. In Express, a parser may run first as express.json({ verify: keepBody }), unless the body is compressed.",
    );
  }
}
