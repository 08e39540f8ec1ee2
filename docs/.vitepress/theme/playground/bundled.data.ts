import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type TokenExample, tokenExamples } from "./token/examples.js";

/** What the playground takes from the repository when the site is built. */
export interface Bundled {
  /** The text of each example, by its path in examples/. */
  readonly examples: Readonly<Record<string, string>>;
  /** The field and rule anchors of each credential's reference page. */
  readonly anchors: Readonly<Record<string, readonly string[]>>;
  readonly tokens: readonly TokenExample[];
}

/** VitePress puts the result of `load` here. */
export declare const data: Bundled;

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

function filesIn(folder: string, extension: string): [name: string, text: string][] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(ROOT, folder, name), "utf8")]);
}

function listAnchors(page: string): string[] {
  return page.match(/(?<=\bid=")(field|rule)-[^"]+/g) ?? [];
}

export default {
  load(): Bundled {
    const vectors = filesIn("packages/schemas/vectors", ".json").filter(([name]) => name !== "keys.json");
    return {
      examples: Object.fromEntries(filesIn("examples", ".json")),
      anchors: Object.fromEntries(
        filesIn("docs/reference", ".md").map(([name, page]) => [name.slice(0, -3), listAnchors(page)]),
      ),
      tokens: tokenExamples(vectors.flatMap(([, text]) => JSON.parse(text))),
    };
  },
};
