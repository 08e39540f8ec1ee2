import { readFile } from "node:fs/promises";
import { formatDiagnostic, quoted, Reporter } from "../load/diagnostics.js";
import { child, type Node, readEntries, readItems, readWord } from "../load/nodes.js";
import { parseFile } from "../load/parse.js";
import { guarded, ProjectError } from "../project-error.js";
import { judgePackageName } from "./manifest.js";

export const CONFIG_FILE = "beltic.config.yaml";

/** What a value of the config may be: one line of text, a map with any keys, a list, or a map with these keys. */
type Shape = "text" | "required text" | "map" | [item: Shape] | { readonly [key: string]: Shape };

const CONFIG_SHAPE: Shape = {
  spec: "text",
  command: "text",
  baseUrl: "text",
  package: { name: "required text", dir: "text" },
  outputs: {
    schemas: { dir: "text", fileNames: "text" },
    types: { dir: "text", package: "text" },
    validators: { dir: "text", package: "text" },
    docs: { dir: "text" },
    python: { dir: "text", package: "required text" },
  },
  plugins: [{ module: "required text", dir: "required text", options: "map" }],
};

/**
 * Reads a config file and checks its shape. An empty file gives nothing.
 *
 * @throws {@link ProjectError} that shows every fault.
 */
export async function readConfig(file: string): Promise<Node | undefined> {
  const reporter = new Reporter();
  const root = parseFile({ path: file, bytes: await guarded("read", file, () => readFile(file)) }, reporter);
  if (root) checkShape(root, CONFIG_SHAPE, "This", reporter);
  const fileNames = child(child(child(root, "outputs"), "schemas"), "fileNames");
  reporter.oneOf("a way to name files", readWord(fileNames), ["id", "name"]);
  checkText(child(root, "baseUrl"), judgeBaseUrl, reporter);
  checkText(child(child(root, "package"), "name"), judgePackageName, reporter);
  if (reporter.failed) throw new ProjectError(reporter.diagnostics().map(formatDiagnostic).join("\n"));
  return root;
}

function checkText(
  node: Node | undefined,
  judge: (text: string) => string | undefined,
  reporter: Reporter,
): void {
  const word = readWord(node);
  const complaint = word?.text && judge(word.text);
  if (word && complaint) reporter.error("invalid-value", word.at, `This ${complaint}`);
}

function judgeBaseUrl(url: string): string | undefined {
  if (/^https?:\/\/[^\s/?#@]+(\/[^\s?#]*)?$/.test(url) && URL.canParse(url)) return undefined;
  return "must be the URL of a folder, such as https://example.com/schemas/, with no user, query or fragment.";
}

function checkShape(node: Node, shape: Shape, name: string, reporter: Reporter): void {
  const refuse = (complaint: string): void => reporter.error("invalid-value", node.at, complaint);
  if (shape === "map") {
    if (node.kind !== "map") refuse(`${name} must be a map.`);
  } else if (typeof shape === "string") {
    if (!/^.+$/.test(readWord(node)?.text ?? "")) refuse(`${name} must be one line of text.`);
  } else if (Array.isArray(shape)) {
    if (node.kind !== "list") refuse(`${name} must be a list.`);
    for (const item of readItems(node)) checkShape(item, shape[0], "This", reporter);
  } else {
    const keys = Object.keys(shape);
    const missing = keys.filter((key) => shape[key] === "required text" && !child(node, key));
    if (node.kind !== "map") refuse(`This must be a map of ${keys.join(", ")}.`);
    else if (missing.length > 0) refuse(`This needs ${missing.map((key) => quoted(key)).join(" and ")}.`);
    for (const { key, value } of readEntries(node)) {
      const expected = keys.includes(key.text) ? shape[key.text] : undefined;
      if (expected === undefined) reporter.unknown("a known key here", key, keys, "unknown-key");
      else checkShape(value, expected, quoted(key.text), reporter);
    }
  }
}
