import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** The fenced blocks of a page of the repository, in order. */
export function readBlocks(page: string) {
  const fences = readFileSync(join(root, page), "utf8").matchAll(/^```(\w*)(.*)\n([\s\S]*?)^```$/gm);
  return Array.from(fences, ([, language = "", words = "", code = ""]) => ({
    language,
    title: /title="(.+?)"/.exec(words)?.[1],
    isOutput: words.includes("output"),
    code,
  }));
}

/** The code of a page's first block that has this title, or holds this text. */
export function findBlock(page: string, text: string) {
  const block = readBlocks(page).find(({ title, code }) => title === text || code.includes(text));
  if (!block) throw new Error(`${page} has no block with ${text}.`);
  return block.code;
}
