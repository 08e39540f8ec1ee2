import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { FingerprintError, fingerprint } from "../src/index.js";

function tree(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), "fingerprint-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}
const hashOf = async (files) => (await fingerprint(tree(files))).fingerprint;
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

test("the manual's vector holds, whatever the modes, times, empty folders and .git", async () => {
  const root = tree({
    "prompt.txt": "Be brief.\n",
    "src/main.py": 'print("hello")\n',
    ".git/HEAD": "",
    "src/.git": "",
  });
  chmodSync(join(root, "prompt.txt"), 0o755);
  utimesSync(join(root, "prompt.txt"), 1, 1);
  mkdirSync(join(root, "empty"));
  expect(await fingerprint(root)).toEqual({
    fingerprint: "7c8738e80da86c8fb838ec6b959c6b0c37d3ec6ae9c74a9067f6154b8310771e",
    files: ["prompt.txt", "src/main.py"],
  });
});

test("whole paths are ordered by their UTF-8 bytes", async () => {
  const paths = ["B", "a-b", "a.b", "a/b", "a0", "\uff5e", "\u{1f600}"];
  expect((await fingerprint(tree(empty(...paths)))).files).toEqual(paths);
});

test("names and patterns count in one Unicode form", async () => {
  expect(await hashOf(empty("e\u0301/e\u0301"))).toBe(await hashOf(empty("\u00e9/\u00e9")));
  expect((await fingerprint(tree({ ".gitignore": "e\u0301", "\u00e9": "" }))).files).toEqual([".gitignore"]);
});

test("CRLF is LF in text, at any place in a large file, and not in a binary file", async () => {
  const large = `${"x".repeat(65_535)}\r\n${"é\r\r\n".repeat(100_000)}\r`;
  expect(await hashOf({ a: large })).toBe(sha256(`file ${sha256(large.replaceAll("\r\n", "\n"))} a\0`));
  expect(await hashOf({ a: `${large}\0` })).toBe(sha256(`file ${sha256(`${large}\0`)} a\0`));
});

test("moving bytes between names and contents changes the result", async () => {
  const trees = [{ a: "bc" }, { ab: "c" }, { a: "b", c: "" }, { a: "", bc: "" }, { "a/b": "c" }];
  expect(new Set(await Promise.all(trees.map(hashOf))).size).toBe(trees.length);
});

test("a link counts as its target's name, and is never followed", async () => {
  const root = tree({});
  symlinkSync(".", join(root, "loop"));
  symlinkSync("gone", join(root, ".gitignore"));
  expect((await fingerprint(root)).fingerprint).toBe(
    sha256(`link ${sha256("gone")} .gitignore\0link ${sha256(".")} loop\0`),
  );
});

test("a nearer .gitignore lets a folder back in, and the outer one still applies inside it", async () => {
  const root = tree({
    ".gitignore": "\ufeffbuild/\r\n*.log\r\n.gitignore\r\n!build/kept\r\n",
    "[a]/.gitignore": "!/build/\n!keep.log\n",
    ...empty("build/kept", "[a]/build/x", "[a]/build/x.log", "[a]/build/build/y", "[a]/keep.log", "X.LOG"),
  });
  expect((await fingerprint(root)).files).toEqual(["X.LOG", "[a]/build/x", "[a]/keep.log"]);
});

test.skipIf(spawnSync("git", ["--version"]).error)("it keeps the files that git keeps", async () => {
  const paths = ["x", "y.log", "a/x", "a/y.log", "a/b/x", "a/b/y.log", "a/b/a/x", "b/x", "b/a/y.log"];
  const pattern = fc
    .tuple(
      fc.constantFrom("", "!"),
      fc.constantFrom(
        "x",
        "/x",
        "*.log",
        "a",
        "b/",
        "/b",
        "a/b",
        "a/*",
        "**/a/x",
        "a/**",
        "*",
        "*/",
        "b/**/x",
      ),
    )
    .map((parts) => parts.join(""));
  const file = fc.array(pattern, { maxLength: 4 }).map((lines) => lines.join("\n"));
  const repository = tree({});
  execFileSync("git", ["init", "-q", repository]);
  await fc.assert(
    fc.asyncProperty(file, file, file, async (top, a, b) => {
      const root = tree({ ...empty(...paths), ".gitignore": top, "a/.gitignore": a, "a/b/.gitignore": b });
      const args = [
        `--git-dir=${repository}/.git`,
        "--work-tree=.",
        "ls-files",
        "-oz",
        "--exclude-per-directory=.gitignore",
      ];
      const kept = execFileSync("git", args, { cwd: root, encoding: "utf8" }).split("\0").slice(0, -1);
      if (kept.length === 0) await expect(fingerprint(root)).rejects.toThrow(FingerprintError);
      else expect((await fingerprint(root)).files).toEqual(kept);
    }),
    { seed: 7, numRuns: 80 },
  );
});

test.runIf(process.platform === "linux")("names that other systems cannot keep are refused", async () => {
  await expect(hashOf(empty("e\u0301", "\u00e9"))).rejects.toThrow(/differ only in their Unicode form/);
  const root = tree({});
  writeFileSync(Buffer.from([...Buffer.from(`${root}/`), 0xe9]), "");
  await expect(fingerprint(root)).rejects.toThrow(/not UTF-8/);
});
