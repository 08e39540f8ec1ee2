import { asObject } from "@beltic/core/runtime";
import { parseJson } from "../formats/json.js";

/** The codes that Node.js gives to failures of the network. The first pattern that matches decides. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^CERT_HAS_EXPIRED$/, "the server's TLS certificate has expired"],
  [/^ERR_TLS_CERT_ALTNAME_INVALID$/, "the server's TLS certificate is for another host"],
  [/CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|^INVALID_CA$/, "the server's TLS certificate is not trusted"],
  [/^ERR_(TLS|SSL)_|^EPROTO$/, "no TLS connection could be made"],
  [/^(ENOTFOUND|EAI_AGAIN)$/, "the host's name was not found"],
  [/^ECONNREFUSED$/, "the connection was refused"],
  [/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/, "the connection was cut"],
  [/^(ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|UND_ERR_CONNECT_TIMEOUT)$/, "the host could not be reached"],
];

const MAX_NESTED_CAUSES = 5;

/** Says why a caller's `fetch` or resolver threw. It reads only codes, since a message may hold headers or secrets. */
export function describeFailure(name: string, thrown: unknown): string {
  let error = asObject(thrown);
  for (let depth = 0; depth < MAX_NESTED_CAUSES; depth++) {
    const code = typeof error.code === "string" && /^[A-Z0-9_]{1,60}$/.test(error.code) ? error.code : "";
    const [, cause] = CAUSES.find(([pattern]) => pattern.test(code)) ?? [];
    if (cause) return `${name} failed, as ${cause} (${code})`;
    error = asObject(error.cause);
  }
  return `${name} failed`;
}

/** Says what kind of text a server sent in place of the right one, without quoting any of it. */
export function describeContent(text: string): string {
  const trimmed = text.trim();
  if (trimmed === "") return "an empty answer";
  if (trimmed.startsWith("<")) return "HTML or XML";
  if (parseJson(trimmed) !== undefined) return "JSON";
  if (/^[{[]/.test(trimmed)) return "text with a syntax error";
  return trimmed.startsWith("eyJ") ? "a JWT" : "other text";
}
