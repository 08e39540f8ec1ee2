import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { type Host, run } from "../src/run.js";

export const NOW = "2026-12-01T00:00:00Z";

export const developer = JSON.parse(
  readFileSync(new URL("../../../examples/developer/corporation.json", import.meta.url), "utf8"),
);

export const TICKET_SPEC = `name: Ticket
version: 1.0.0
envelope: credentialSubject
fields:
  seat: { type: integer, required: true, sensitivity: public }
  holder: { type: string, required: true, sensitivity: restricted }
  boughtOn: { type: date, sensitivity: public }
  gate: { type: string, sensitivity: public }
rules:
  - { id: bought-recently, ref: T-1, severity: warning, then: { boughtOn: { within: P30D } } }
  - { id: back-rows-name-a-gate, severity: production, when: { seat: { atLeast: 100 } }, then: { gate: { present: true } } }
`;

/** A folder with these files, removed after the test. */
export function folder(files: Record<string, string | Uint8Array> = {}, parent = tmpdir()) {
  const root = mkdtempSync(join(parent, "beltic-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export function recorder() {
  const stream = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        stream.text += chunk;
        done();
      },
    }),
    { text: "" },
  );
  return stream;
}

export const input = (text: string) => ({ stdin: () => Readable.from([Buffer.from(text)]) });

/** Runs the command in this process, at `NOW`. */
export async function beltic(cwd: string, line: string | string[], host: Partial<Host> = {}) {
  const stdout = recorder();
  const stderr = recorder();
  const args = Array.isArray(line) ? line : line.split(" ").filter(Boolean);
  const fetch = () => Promise.reject(new Error("Tests have no network."));
  const exitCode = await run(args, {
    cwd,
    now: () => new Date(NOW),
    fetch,
    stdout,
    stderr,
    ...input(""),
    ...host,
  });
  return { exitCode, stdout: stdout.text, stderr: stderr.text };
}

export const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
