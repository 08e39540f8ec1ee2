import type { IncomingMessage } from "node:http";
import { decodeText, isFault, parseSingleDocument, rewordFault } from "@beltic/core/documents";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import { Problem } from "../problem.js";

const MAX_BODY_BYTES: number = 1024 * 1024;

function describeExcess(): Problem {
  return new Problem("too-large", "The body is larger than the limit of 1 MB.");
}

/** Refuses a body that is said to be too large, before any of it is read. */
export function checkLength({ headers }: IncomingMessage): void {
  if (Number(headers["content-length"]) > MAX_BODY_BYTES) throw describeExcess();
}

/** Reads a request's body, and stops as soon as it passes the limit. */
export async function readBody(incoming: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // The request stays open, or the refusal could not be sent.
    for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    throw new Problem("invalid-json", "The body broke off before its end.");
  }
  if (size > MAX_BODY_BYTES) throw describeExcess();
  return Buffer.concat(chunks);
}

/** Parses a body as one JSON object, in UTF-8 or UTF-16. An empty body is an empty object. */
export function parseBody(bytes: Uint8Array): JsonObject {
  const { ok, text } = decodeText(bytes);
  if (!ok) throw new Problem("invalid-json", "The body is not UTF-8 or UTF-16 text.");
  const start = /\S/.exec(text)?.[0];
  if (start === undefined) return {};
  const parsed = start === "{" ? parseSingleDocument(text) : undefined;
  if (parsed && isFault(parsed))
    throw new Problem(
      "invalid-json",
      `Line ${parsed.line}, column ${parsed.column}: ${rewordFault(parsed, "body")}`,
    );
  if (isObject(parsed?.value)) return parsed.value;
  throw new Problem("invalid-json", "The body must be a JSON object, with nothing before its {.");
}
