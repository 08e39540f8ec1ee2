import type { ErrorCode } from "yaml";
import { type Document, type Fault, fault, MAX_BYTES, repeatedKey, tooDeep } from "../document.js";
import { createLocator, followPointer, type Piece, type Position } from "../positions.js";
import { composeYaml } from "./compose.js";
import type { YamlNode, YamlProblem } from "./tree.js";

/** The library's own messages can quote the file. */
const MESSAGES: Readonly<Partial<Record<ErrorCode, string>>> = {
  BAD_DQ_ESCAPE: "This text has an unknown escape. Write a backslash as \\\\, or use single quotes.",
  BAD_INDENT: "This line's indentation does not fit, or a bracket before it is still open.",
  BAD_SCALAR_START: "Text that starts with this character needs quotes.",
  BLOCK_AS_IMPLICIT_KEY: "A key cannot start here. Check the indentation, and quote text that holds a colon.",
  MISSING_CHAR: "A quote, bracket, colon, comma or space is missing here.",
  MULTILINE_IMPLICIT_KEY: "Expected a colon after the key.",
  TAB_AS_INDENT: "YAML is indented with spaces, not tabs.",
};

/** Parses YAML into the value of each document, or the items of its list. The first fault replaces them all. */
export function parseYaml(piece: Piece): Document[] | Fault {
  const at = createLocator(piece);
  const documents: Document[] = [];
  const values = new Map<YamlNode, unknown>();
  for (const { root, problems } of composeYaml(piece.text, { batch: true, maxSize: MAX_BYTES })) {
    if (problems[0]) return toFault(problems[0], at);
    if (!root) continue;
    for (const part of root.kind === "list"
      ? (root.parts?.values() ?? [])
      : [{ offset: root.offset, node: root }]) {
      documents.push({
        value: toValue(part.node, values),
        ...at(part.offset),
        locate: (pointer) => at(followPointer(part, pointer)),
      });
    }
  }
  return documents;
}

/** Turns a node into plain data. Through `values`, an alias shares its anchor's and costs nothing. */
function toValue(node: YamlNode, values: Map<YamlNode, unknown>): unknown {
  if (!node.parts) return node.value;
  if (!values.has(node)) {
    const entries = Array.from(node.parts, ([key, part]) => [key, toValue(part.node, values)] as const);
    // Unlike assignment, fromEntries keeps a key called __proto__ as data.
    values.set(node, node.kind === "map" ? Object.fromEntries(entries) : entries.map(([, item]) => item));
  }
  return values.get(node);
}

function toFault(problem: YamlProblem, at: (offset: number) => Position): Fault {
  const place = at(problem.offset);
  switch (problem.kind) {
    case "syntax":
      return fault("syntax", MESSAGES[problem.code] ?? "This is not YAML.", place);
    case "pasted":
      return fault("syntax", problem.message, place);
    case "duplicate-key":
    case "duplicate-merge":
      return repeatedKey(place, at(problem.firstOffset));
    case "invalid-key":
      return fault("syntax", "A key must be text.", place);
    case "invalid-merge":
      return fault("syntax", "Only maps can be merged.", at(problem.keyOffset));
    case "unknown-alias":
    case "circular-alias":
      return fault(
        "syntax",
        "This alias has no anchor that ends before it. Quote text that starts with *.",
        place,
      );
    case "too-deep":
      return tooDeep(place);
    case "too-large":
      return fault(
        "too-large",
        "With its aliases written out, this is larger than the limit of 1 MB.",
        place,
      );
  }
}
