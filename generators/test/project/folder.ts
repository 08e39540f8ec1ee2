import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";

export const CLUB = `name: Club
version: 1.0.0
fields:
  name: { type: string, required: true, sensitivity: public }
`;

/** A folder with these files, removed after the test. */
export function makeFolder(files) {
  const cwd = mkdtempSync(join(tmpdir(), "beltic-project-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (path, content) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  const snapshot = () =>
    Object.fromEntries(
      readdirSync(cwd, { recursive: true, withFileTypes: true }).map((entry) => {
        const path = relative(cwd, join(entry.parentPath, entry.name));
        return [path, entry.isFile() ? read(path) : null];
      }),
    );
  return { cwd, write, read, snapshot };
}
