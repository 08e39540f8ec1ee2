import {
  composeYaml,
  createLocator,
  decodeText,
  MAX_DEPTH,
  START,
  type YamlNode,
  type YamlProblem,
} from "@beltic/core/documents";
import type { Location } from "../model/terms.js";
import { quoted, type Reporter } from "./diagnostics.js";
import type { Entry, Node, ScalarNode } from "./nodes.js";

export const MAX_FILE_BYTES = 5_000_000;
/** How many values a file's aliases may stand for, all told. */
const MAX_ALIASED_VALUES = 200_000;

/** A spec file. `path` is relative to the spec folder and uses `/`. */
export interface SourceFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

const SYNTAX_ADVICE: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: " Put text with a backslash in single quotes, as in '^\\d+$'.",
  BLOCK_AS_IMPLICIT_KEY: " Check the indentation, and put text that has a colon in quotes.",
};

type Locate = (offset: number) => Location;

/** Reads a spec file into a tree with positions. Returns nothing when the file cannot be understood. */
export function parseFile({ path, bytes }: SourceFile, reporter: Reporter): Node | undefined {
  if (bytes.length > MAX_FILE_BYTES) {
    const message = "This file is over the 5 MB limit for a spec file. Split it into several.";
    return reporter.error("limit", { file: path, ...START }, message);
  }
  const decoded = decodeText(bytes);
  reporter.addSource(path, decoded.text);
  const at = createLocator({ ...START, text: decoded.text });
  const locate: Locate = (offset) => ({ file: path, ...at(offset) });
  if (!decoded.ok) {
    const message = `This is not valid ${decoded.encoding.toUpperCase()}. Save the file as UTF-8.`;
    return reporter.error("encoding", locate(decoded.offset), message);
  }

  const [first, second] = composeYaml(decoded.text, { maxAliasedValues: MAX_ALIASED_VALUES });
  const broken = first?.problems.some(({ kind }) => kind === "syntax" || kind === "pasted");
  if (second && !broken) {
    const message = "A spec file holds one document; move this one to its own file.";
    return reporter.error("syntax", locate(second.offset), message);
  }
  for (const problem of first?.problems ?? []) reportProblem(problem, locate, reporter);
  if (first?.root) return convertTree(first.root, locate);
  return first?.problems.length ? undefined : { kind: "map", entries: new Map(), at: locate(0) };
}

function reportProblem(problem: YamlProblem, locate: Locate, reporter: Reporter): unknown {
  const at = locate(problem.offset);
  switch (problem.kind) {
    case "syntax": {
      const message = /^Unexpected flow-(seq|map)-start/.test(problem.message)
        ? "YAML cannot read this bracket as text. Put the whole value in single quotes, as in '^[A-Z]{2}$'."
        : `${problem.message}.${SYNTAX_ADVICE[problem.code] ?? ""}`;
      return reporter.error("syntax", at, message);
    }
    case "pasted":
      return reporter.error("syntax", at, problem.message);
    case "duplicate-key": {
      const { line } = locate(problem.firstOffset);
      return reporter.error(
        "duplicate",
        at,
        `The key ${quoted(problem.key)} is repeated; it first stands on line ${line}.`,
      );
    }
    case "duplicate-merge":
      // A spec may write << once for each map that it merges.
      return undefined;
    case "invalid-key":
      return reporter.error("syntax", at, "A key must be text. If this is meant as text, quote it.");
    case "invalid-merge":
      return reporter.error("invalid-value", at, "<< can only merge maps.");
    case "unknown-alias":
      return reporter.unknown("an anchor above this point", { text: problem.name, at }, problem.anchors);
    case "circular-alias":
      return reporter.error("cycle", at, `The anchor ${quoted(problem.name)} contains itself.`);
    case "too-deep":
      return reporter.error("limit", at, `This is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    case "too-large": {
      const message = `This file's aliases expand past the limit of ${MAX_ALIASED_VALUES} values. Use shared types instead.`;
      return reporter.error("limit", at, message);
    }
    default:
      return problem satisfies never;
  }
}

/** Turns the reader's tree into the loader's. An alias still shares its anchor's node. */
function convertTree(root: YamlNode, locate: Locate): Node {
  const converted = new Map<YamlNode, Node>();

  function convert(source: YamlNode): Node {
    if (source.kind === "scalar") return create(source);
    const node = converted.get(source) ?? create(source);
    converted.set(source, node);
    return node;
  }

  function create({ kind, offset, value, source = "", parts }: YamlNode): Node {
    const at = locate(offset);
    if (kind === "scalar") return { kind, value: isJsonScalar(value) ? value : source, raw: source, at };
    if (kind === "list")
      return { kind, items: Array.from(parts?.values() ?? [], ({ node }) => convert(node)), at };
    const entries = new Map<string, Entry>();
    for (const [text, part] of parts ?? [])
      entries.set(text, { key: { text, at: locate(part.offset) }, value: convert(part.node) });
    return { kind, entries, at };
  }

  return convert(root);
}

function isJsonScalar(value: unknown): value is ScalarNode["value"] {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}
