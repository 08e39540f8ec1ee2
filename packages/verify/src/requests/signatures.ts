import {
  type Dictionary,
  type Item,
  isInnerList,
  parseDictionary,
  serializeInnerList,
  serializeItem,
} from "structured-headers";
import { platform } from "#platform";
import { HTTP_ALGORITHMS, TAG } from "../http/protocol.js";
import {
  buildSignatureBase,
  type Component,
  isComponentName,
  type Message,
  toComponent,
} from "../http/signature-base.js";
import type { PublicKey } from "../keys/public-key.js";
import { quote } from "../results/rejection.js";
import { REQUEST_CODES } from "../results/request-results.js";
import { readPlainSignature } from "./plain-signature.js";
import { Refusal } from "./refusal.js";

const MAX_HEADER_LENGTH = 8192;
const MAX_SIGNATURES = 4;

/** One of a request's signatures. Nothing in it is verified yet. */
export interface Signature {
  readonly label: string;
  readonly items: readonly Item[];
  readonly parameters: ReadonlyMap<string, unknown>;
  /** The list and its parameters, as the last line of the signature base has them. */
  readonly input: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Reads the signatures that are tagged for Web Bot Auth. Others, such as a proxy's, are left alone. */
export function readSignatures({ headers }: Message): Signature[] {
  const inputs = headers.get("signature-input") ?? "";
  const values = headers.get("signature") ?? "";
  if (inputs.length + values.length > MAX_HEADER_LENGTH)
    throw malformed("The signature headers are over 8 kB.");
  const plain = readPlainSignature(inputs, values);
  return plain ? [plain] : parseSignatures(inputs, values);
}

/** Parses the two headers in full. */
export function parseSignatures(inputs: string, values: string): Signature[] {
  const byLabel = parseHeader("Signature", values);
  const signatures: Signature[] = [];
  for (const [label, member] of parseHeader("Signature-Input", inputs)) {
    if (member[1].get("tag") !== TAG) continue;
    const [bytes] = byLabel.get(label) ?? [];
    if (!isInnerList(member)) throw malformed(`Signature-Input's ${quote(label)} is not a list.`);
    if (!(bytes instanceof ArrayBuffer)) throw malformed(`Signature has no bytes for ${quote(label)}.`);
    const [items, parameters] = member;
    signatures.push({
      label,
      items,
      parameters,
      input: serializeInnerList(member),
      bytes: new Uint8Array(bytes),
    });
  }
  if (signatures.length === 0) throw new Refusal("signature-required");
  if (signatures.length > MAX_SIGNATURES)
    throw malformed(`The request has over ${MAX_SIGNATURES} signatures.`);
  return signatures;
}

const knownComponents = new WeakMap<readonly Item[], readonly Component[]>();

/** Lists what a signature covers, and refuses a component that is repeated or not implemented. */
export function listCovered({ items }: Signature): readonly Component[] {
  const known = knownComponents.get(items);
  if (known) return known;
  const components = items.map(readComponent);
  if (new Set(components.map(({ identifier }) => identifier)).size < components.length)
    throw malformed("The signature covers a component twice.");
  knownComponents.set(items, components);
  return components;
}

function readComponent(item: Item): Component {
  const [name, parameters] = item;
  if (typeof name === "string" && isComponentName(name)) {
    const key = parameters.get("key");
    if (parameters.size === 0) return toComponent(name);
    if (parameters.size === 1 && typeof key === "string" && !name.startsWith("@"))
      return toComponent(name, key);
  }
  throw malformed(`The signature covers ${quote(serializeItem(item))}, which is not supported.`);
}

/** Checks that a key made a signature over this message (RFC 9421, section 3.2), whatever that covers. */
export async function checkRequestSignature(
  message: Message,
  signature: Signature,
  key: PublicKey,
): Promise<void> {
  const algorithm = HTTP_ALGORITHMS[key.algorithm];
  if (!algorithm) throw new Refusal("wrong-request-key", "Only Ed25519 and P-256 keys can sign a request.");
  if ((signature.parameters.get("alg") ?? algorithm) !== algorithm)
    throw new Refusal("bad-request-signature", `The signature's alg must be ${algorithm}, as its key is.`);
  const parts = buildSignatureBase(message, listCovered(signature), signature.input);
  if (!Array.isArray(parts))
    throw new Refusal(
      "bad-request-signature",
      `The signature covers ${parts.identifier}, which the request lacks.`,
    );
  if (!(await platform.verify({ kind: "latin1", parts, signature: signature.bytes }, key)))
    throw mismatch(message);
}

/** Names the URL without its query, which can hold a secret. */
function mismatch({ method, url }: Message): Refusal {
  const code = "bad-request-signature";
  return new Refusal(
    code,
    `${REQUEST_CODES[code]} It was checked as a ${method} to ${quote(url.origin + url.pathname)}. If the agent called another URL, as behind a proxy, set or correct publicUrl. Otherwise a header that it covers, such as Content-Type, may have changed.`,
  );
}

/** Parses a header that is a structured dictionary. */
export function parseHeader(name: string, value: string): Dictionary {
  try {
    return parseDictionary(value);
  } catch {
    throw malformed(`${name} is not a structured dictionary (RFC 9651).`);
  }
}

function malformed(message: string): Refusal {
  return new Refusal("malformed-request", message);
}
