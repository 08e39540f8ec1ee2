import { execFile } from "node:child_process";
import { posix } from "node:path";
import { quoted } from "../load/diagnostics.js";
import { MAX_FILE_BYTES, type SourceFile } from "../load/parse.js";
import { ProjectError } from "../project-error.js";
import { CONFIG_FILE } from "./config.js";
import { findExisting, relativePath } from "./paths.js";

interface GitObject {
  readonly id: string;
  /** `tree`, `blob` or `commit`, or how git says that there is none, such as `missing` or `symlink`. */
  readonly type: string;
  readonly size: number;
}

const LINK = "120000";

/**
 * Reads the files that a spec folder had at a git ref: none, if it was not there yet. It reads git's objects, and
 * leaves the work tree and the index alone. `ref:path` names a folder that has since moved.
 *
 * @throws {@link ProjectError} when there is no such ref, or git cannot read it.
 */
export async function readSpecAt(ref: string, folder: string): Promise<SourceFile[]> {
  const cwd = findExisting(folder);
  const git = (args: readonly string[], input = ""): Promise<Buffer> => runGit(cwd, args, input, ref);
  // Names go to git's standard input, where none can pass for an option.
  const find = async (name: string): Promise<GitObject> => {
    if (/[\r\n]/.test(name)) return { id: "", type: "missing", size: 0 };
    const answer = String(await git(["cat-file", "--batch-check", "--follow-symlinks"], `${name}\n`));
    const [, id = "", type, size] = /^([0-9a-f]+) (\w+) (\d+)\n$/.exec(answer) ?? [];
    return { id, type: type ?? /^(\w+) \d+\n/.exec(answer)?.[1] ?? "missing", size: Number(size) };
  };

  const named = await find(ref);
  const top = named.id ? await find(`${named.id}^{tree}`) : named;
  if (top.type !== "tree") throw new ProjectError(`${quoted(ref)} is neither a folder nor a git ref.`);
  const base =
    named.type === "tree" && ref.includes(":")
      ? ""
      : String(await git(["rev-parse", "--show-prefix"])).replace(/\n$/, "") + relativePath(cwd, folder);

  const files: SourceFile[] = [];
  async function read(path: string, object: GitObject, open: readonly string[]): Promise<void> {
    if (object.type === "symlink" || object.type === "commit") {
      const what = object.type === "commit" ? "a submodule" : "a link that leads out of the repository";
      throw new ProjectError(
        `Cannot read ${posix.join(base, path)} at ${ref}: it is ${what}. Compare with a checkout's folder.`,
      );
    }
    if (object.type === "blob" && isSpecFile(path)) {
      // The loader refuses a file by its length, so a large one need not be read.
      const isLarge = object.size > MAX_FILE_BYTES;
      const bytes = isLarge ? new Uint8Array(MAX_FILE_BYTES + 1) : await git(["cat-file", "blob", object.id]);
      files.push({ path, bytes });
    }
    if (object.type !== "tree" || open.includes(object.id)) return;
    const listing = String(await git(["ls-tree", "-r", "-l", "-z", "--full-tree", object.id]));
    for (const [, mode, type = "", id = "", size, name = ""] of listing.matchAll(
      /(\d+) (\w+) (\w+) +(\S+)\t([^\0]*)\0/g,
    )) {
      const inner = posix.join(path, name);
      if (/(^|\/)(\.|node_modules(\/|$))/.test(inner)) continue;
      const target = mode === LINK ? await at(inner) : { id, type, size: Number(size) };
      await read(inner, target, [...open, object.id]);
    }
  }
  const at = (path: string): Promise<GitObject> =>
    find(`${top.id}:${posix.join(base, path).replace(/^\.$|\/$/, "")}`);
  await read("", await at(""), []);
  return files;
}

/** Says whether `readSpecFiles` would take this file from a folder. */
function isSpecFile(path: string): boolean {
  return /\.ya?ml$/.test(path) && path !== CONFIG_FILE && !/^pnpm-[^/]*\.yaml$/.test(path);
}

function runGit(cwd: string, args: readonly string[], input: string, ref: string): Promise<Buffer> {
  return new Promise((done, fail) => {
    const options = { cwd, encoding: "buffer", maxBuffer: Infinity } as const;
    const child = execFile("git", args, options, (error, stdout, stderr) => {
      if (!error) return done(stdout);
      const cause =
        error.code === "ENOENT"
          ? "git is not installed"
          : String(stderr)
              .trim()
              .replace(/^fatal: /, "");
      fail(new ProjectError(`${quoted(ref)} is not a folder, and cannot be read as a git ref: ${cause}`));
    });
    // Git may end without reading, and its exit code then says why.
    child.stdin?.on("error", () => {}).end(input);
  });
}
