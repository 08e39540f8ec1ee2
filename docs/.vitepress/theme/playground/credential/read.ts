// These are the command's own parsers, so a fault has the same place and words here as in a terminal.
import {
  type Document,
  type Fault,
  fault,
  MAX_BYTES,
  Refusal,
  tooLarge,
} from "../../../../../packages/cli/src/input/document.js";
import { parseJson } from "../../../../../packages/cli/src/input/parse-json.js";
import { parseYaml } from "../../../../../packages/cli/src/input/parse-yaml.js";

export type { Position } from "../../../../../packages/cli/src/input/document.js";

const START = { line: 1, column: 1 };

/** The one credential in a text of JSON or YAML, or why there is none. */
export function readCredential(given: string): Document | Fault {
  if (given.length > MAX_BYTES || new TextEncoder().encode(given).length > MAX_BYTES) return tooLarge(START);
  const isJson = /^\s*[{[]/.test(given);
  // A space in place of a byte-order mark keeps the columns true.
  const text = isJson ? given.replace(/^\uFEFF/, " ") : given;
  try {
    const piece = { ...START, text };
    const [first, second] = isJson ? parseJson(piece).flatMap(itemsOf) : parseYaml(piece);
    if (second) return fault("syntax", "A second credential starts here. Check one at a time.", second);
    return first ?? fault("empty", "There is no credential. Paste one, or load an example.", START);
  } catch (error) {
    if (error instanceof Refusal) return error.fault;
    throw error;
  }
}

function itemsOf(document: Document): Document[] {
  if (!Array.isArray(document.value)) return [document];
  return document.value.slice(0, 2).map((value, index) => ({
    ...document.locate(`/${index}`),
    value,
    locate: (pointer) => document.locate(`/${index}${pointer}`),
  }));
}
