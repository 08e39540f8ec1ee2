import { decodeText } from "@beltic/core/documents";
import { readAsset } from "../assets.js";
import type { Reporter } from "./diagnostics.js";
import type { Node } from "./nodes.js";
import { parseFile } from "./parse.js";

const parsed = new Map<string, { readonly text: string; readonly root: Node | undefined }>();

/** Reads one of the YAML files in `defaults/`, once. Its text joins the run's sources, since a fault may point into it. */
export function readDefaults(path: string, reporter: Reporter): Node | undefined {
  let file = parsed.get(path);
  if (!file) {
    const bytes = readAsset(path);
    file = { text: decodeText(bytes).text, root: parseFile({ path, bytes }, reporter) };
    parsed.set(path, file);
  }
  reporter.addSource(path, file.text);
  return file.root;
}
