import { LRUCache } from "lru-cache";
import { type Item, parseDictionary } from "structured-headers";
import { platform } from "#platform";
import { TAG } from "../http/protocol.js";
import type { Signature } from "./signatures.js";

const PLAIN_LIST = /^([a-z][a-z0-9]*)=\((?:"[a-z@-]+"(?:;key="[a-z0-9]+")?(?: (?=")|(?=\))))*\)$/;
const PLAIN_PARAMETERS = /(?:;[a-z]+=(?:[1-9][0-9]{0,14}|"[ !#-:<-[\]-~]*"))*$/y;

/** What `Signature-Input` says before its parameters. */
interface List {
  readonly text: string;
  readonly label: string;
  readonly items: readonly Item[];
}

/** Agents cover the same few lists of components, in request after request. */
const knownLists = new LRUCache<string, List>({ max: 100 });
let latest: List | undefined;

/**
 * Reads a lone signature in canonical form, as nearly all are, and leaves anything else to the general parser. That
 * takes a third as long as checking the signature does.
 */
export function readPlainSignature(inputs: string, values: string): Signature | undefined {
  const list = readList(inputs.slice(0, inputs.indexOf(")") + 1));
  if (!list) return undefined;
  const { text, label, items } = list;
  const parameters = readParameters(inputs, text.length);
  const bytes = readBytes(values, label);
  if (!bytes || parameters?.get("tag") !== TAG) return undefined;
  return { label, items, parameters, input: inputs.slice(label.length + 1), bytes };
}

function readList(text: string): List | undefined {
  // Comparing with the last one is quicker than hashing for a look-up.
  if (latest?.text !== text) latest = knownLists.get(text) ?? parseList(text);
  return latest;
}

function parseList(text: string): List | undefined {
  const label = PLAIN_LIST.exec(text)?.[1];
  if (!label) return undefined;
  // The pattern has shown that the member is a list.
  const list = { text, label, items: parseDictionary(text).get(label)?.[0] as Item[] };
  knownLists.set(text, list);
  return list;
}

function readParameters(inputs: string, start: number): Map<string, unknown> | undefined {
  PLAIN_PARAMETERS.lastIndex = start;
  if (!PLAIN_PARAMETERS.test(inputs)) return undefined;
  // The pattern has shown that each semicolon starts a parameter.
  const parameters = new Map<string, unknown>();
  for (let at = start; at < inputs.length; ) {
    const [equals, next] = [inputs.indexOf("=", at), inputs.indexOf(";", at + 1)];
    const [name, end] = [inputs.slice(at + 1, equals), next < 0 ? inputs.length : next];
    if (parameters.has(name)) return undefined;
    const isText = inputs[equals + 1] === '"';
    parameters.set(name, isText ? inputs.slice(equals + 2, end - 1) : Number(inputs.slice(equals + 1, end)));
    at = end;
  }
  return parameters;
}

/** Reads the 64 bytes of an Ed25519 or a P-256 signature, if they are all that the header has. */
function readBytes(values: string, label: string): Uint8Array<ArrayBuffer> | undefined {
  const rest = values.slice(label.length);
  const isPlain = values.startsWith(label) && rest.length === 91 && /^=:[A-Za-z0-9+/]+==:$/.test(rest);
  return isPlain ? platform.decodeBase64(rest.slice(2, -1)) : undefined;
}
