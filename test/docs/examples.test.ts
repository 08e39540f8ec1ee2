/**
 * Runs the fenced examples of README.md, each package's README.md and docs/*.md against the built packages.
 *
 * A page's blocks run in order in one scratch folder, which starts with copies of examples/ and spec/ and can import
 * every package. A package's README gets no such copies. Write the words below after a fence's language.
 *
 * | Fence                  | What happens                                                                         |
 * | ---------------------- | ------------------------------------------------------------------------------------ |
 * | any, with title="path" | It is first saved at that path, for later blocks to use.                             |
 * | sh                     | Each line that calls `beltic` runs, and must exit with 0, or with N after `# exit N`. |
 * |                        | So does a line `node FILE.js`.                                                       |
 * | ts, js                 | It runs as a module of its own. A ts block must also pass a strict type check.       |
 * | js saved               | It does not run yet: a later sh block runs it with `node`.                           |
 * | ts fragment            | It leans on names that it does not define, so only its syntax is checked.            |
 * | text output            | It must be what the block before it printed. A line of `…` stands for any lines.     |
 * | yaml                   | It must parse. With `name`, `types` or `groups` at the top, it must compile as well. |
 * | json                   | It must parse.                                                                       |
 *
 * The clock is real, so give `--now` or `now` to an example that depends on it.
 */
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatDiagnostic, loadSpec } from "@beltic/generators";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";

const root = fileURLToPath(new URL("../..", import.meta.url));
const list = (folder: string) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const pages = [".", "generators", ...list("packages")]
  .map((folder) => join(folder, "README.md"))
  .concat(list("docs"))
  .filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

type Block = ReturnType<typeof blocksOf>[number];

function blocksOf(markdown: string) {
  return Array.from(markdown.matchAll(/^( *)(`{3,})(\w*)(.*)\n([\s\S]*?)^\1\2$/gm), (match) => {
    const [, indent = "", , language = "", words = "", body = ""] = match;
    return {
      language,
      words: words.split(" "),
      title: /title="(.+?)"/.exec(words)?.[1],
      code: body.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, match.index).split("\n").length,
    };
  });
}

function save(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** What a shell command prints, on both streams. */
function shell(cwd: string, command: string, exitCode = 0) {
  const PATH = [join(cwd, ".bin"), process.env.PATH].join(delimiter);
  const { status, stdout } = spawnSync("sh", ["-c", `exec 2>&1\n${command}`], {
    cwd,
    env: { ...process.env, PATH },
    encoding: "utf8",
  });
  expect(status, `${command}\n${stdout}`).toBe(exitCode);
  return stdout;
}

const callsIn = ({ code }: Block) =>
  code
    .replaceAll("\\\n", "")
    .split("\n")
    .filter((line) => /(^|[|;&(]\s*)(npx )?beltic |^node [\w-]+\.js$/.test(line));

function runShell(block: Block, cwd: string) {
  return callsIn(block)
    .map((line) =>
      shell(cwd, line.replaceAll("npx beltic", "beltic"), Number(/# exit (\d)/.exec(line)?.[1] ?? 0)),
    )
    .join("");
}

function runModule({ code, language, words, title, line }: Block, cwd: string) {
  const typed = language.startsWith("t");
  transformSync(code, { loader: typed ? "ts" : "js" });
  if (words.includes("fragment") || words.includes("saved")) return "";
  const name = title?.replace(/\.\w+$/, "") ?? `example-${line}`;
  save(join(cwd, `${name}.${typed ? "ts" : "js"}`), code);
  const flags = `--strict --skipLibCheck --module nodenext --types node --typeRoots "${root}node_modules/@types"`;
  if (typed) shell(cwd, `node "${root}node_modules/typescript/bin/tsc" ${flags} ${name}.ts`);
  return shell(cwd, `node ${name}.js`);
}

async function checkYaml({ code, title, line }: Block, cwd: string) {
  const value = parse(code, { merge: true });
  // A saved file may lean on the others in its folder, so the commands that use it are its check.
  if (title || !["name", "types", "groups"].some((key) => key in Object(value))) return "";
  const folder = join(cwd, `spec-${line}`);
  save(join(folder, "example/v1.yaml"), code);
  if (!value.name)
    save(
      join(folder, "other/v1.yaml"),
      "name: Other\nversion: 1.0.0\nfields: { a: { type: any, sensitivity: public } }",
    );
  const { diagnostics } = await loadSpec(folder);
  expect(diagnostics.filter(({ severity }) => severity === "error").map(formatDiagnostic)).toEqual([]);
  return "";
}

function checkJson({ code }: Block) {
  expect(() => JSON.parse(code)).not.toThrow();
  return "";
}

/** Each returns what its block printed. */
const RUNNERS: Record<string, (block: Block, cwd: string) => string | Promise<string>> = {
  sh: runShell,
  bash: runShell,
  ts: runModule,
  typescript: runModule,
  js: runModule,
  javascript: runModule,
  yaml: checkYaml,
  json: checkJson,
};

function expectOutput(printed: string, { code }: Block) {
  const pattern = code.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/^ *…\n/gm, "(?:.*\\n)*");
  if (code.includes("…\n")) expect(printed).toMatch(new RegExp(`^${pattern}$`));
  else expect(printed).toBe(code);
}

const isOutput = (block: Block) => block.words.includes("output");
const isExample = (block: Block) =>
  block.title ||
  isOutput(block) ||
  (RUNNERS[block.language] === runShell ? callsIn(block).length > 0 : RUNNERS[block.language]);

const examples = pages
  .map((page) => ({ page, blocks: blocksOf(readFileSync(join(root, page), "utf8")).filter(isExample) }))
  .filter(({ blocks }) => blocks.length > 0);

test("the README's examples are among those found", () => {
  expect(examples.map(({ page }) => page)).toContain("README.md");
});

describe.each(examples)("$page", ({ page, blocks }) => {
  let cwd: string;
  let printed = "";

  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), "beltic-docs-"));
    // Whoever reads a package's README has its tarball, and not the repository.
    for (const folder of page.endsWith("/README.md") ? [] : ["examples", "spec"])
      cpSync(join(root, folder), join(cwd, folder), { recursive: true });
    save(join(cwd, "package.json"), '{ "type": "module" }');
    symlinkSync(join(root, "test/node_modules"), join(cwd, "node_modules"));
    mkdirSync(join(cwd, ".bin"));
    symlinkSync(join(root, "packages/cli/bin/beltic.js"), join(cwd, ".bin/beltic"));
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  test.each(blocks)("the $language block at line $line holds", async (block) => {
    if (block.title) save(join(cwd, block.title), block.code);
    if (isOutput(block)) expectOutput(printed, block);
    else printed = (await RUNNERS[block.language]?.(block, cwd)) ?? "";
  });
});
