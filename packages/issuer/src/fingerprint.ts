import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, readFile, readlink } from "node:fs/promises";
import { join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { IssuerError } from "./errors.js";

/** The hash of a folder of code, with what went into it. */
export interface Fingerprint {
  /** A SHA-256 as 64 hexadecimal digits. */
  readonly fingerprint: string;
  /** What went into it, in order: paths from the folder, with `/` between their names. */
  readonly files: readonly string[];
}

/** A folder that has no fingerprint: it is empty, or holds names that some systems cannot keep. */
export class FingerprintError extends IssuerError {
  override readonly name = "FingerprintError";
  readonly code = "no-fingerprint";
}

interface Entry {
  readonly kind: "file" | "link";
  /** As it is hashed. */
  readonly path: string;
  /** As the system knows it. */
  readonly location: string;
}

/** The patterns of one `.gitignore`, and the path of its folder, which is empty or ends in `/`. */
interface Layer {
  readonly base: string;
  readonly patterns: Ignore;
}

/**
 * Hashes the files in a folder that its `.gitignore` files let through. The result is the same on every system.
 *
 * @throws {@link FingerprintError}, or the system's error for a file that cannot be read.
 *
 * @example
 * ```ts
 * manifest.systemConfigFingerprint = (await fingerprint("agent")).fingerprint;
 * ```
 */
export async function fingerprint(dir: string): Promise<Fingerprint> {
  const entries: (Entry & { bytes: Buffer })[] = [];
  for await (const entry of walk(dir, "", [])) entries.push({ ...entry, bytes: Buffer.from(entry.path) });
  if (entries.length === 0) throw new FingerprintError(`${dir} holds no file to take a fingerprint of.`);
  entries.sort((a, b) => Buffer.compare(a.bytes, b.bytes));

  const hash = createHash("sha256");
  for (const { kind, path, location } of entries) {
    const digest = await (kind === "link" ? hashLink(location) : hashFile(location));
    hash.update(`${kind} ${digest} ${path}\0`);
  }
  return { fingerprint: hash.digest("hex"), files: entries.map(({ path }) => path) };
}

/**
 * Walks a folder, and yields what is not ignored.
 *
 * @param outer The layers of the folders around this one, nearest first.
 */
async function* walk(folder: string, base: string, outer: readonly Layer[]): AsyncGenerator<Entry> {
  const children = await readdir(folder, { withFileTypes: true, encoding: "buffer" });
  const layers = [...outer];
  if (children.some((child) => String(child.name) === ".gitignore" && child.isFile())) {
    const text = new TextDecoder().decode(await readFile(join(folder, ".gitignore")));
    layers.unshift({ base, patterns: noPatterns().add(text.normalize("NFC")) });
  }

  const seen = new Set<string>();
  for (const child of children) {
    const name = String(child.name);
    const kind = child.isSymbolicLink() ? "link" : child.isFile() ? "file" : undefined;
    const path = base + name.normalize("NFC");
    const location = join(folder, name);
    if (name === ".git" || !(kind || child.isDirectory())) continue;
    if (isIgnored(kind ? path : `${path}/`, layers)) continue;
    if (!isUtf8(child.name)) {
      throw new FingerprintError(`The name of ${location} is not UTF-8. Rename it, or ignore it.`);
    }
    if (seen.has(path)) {
      throw new FingerprintError(`Two names differ only in their Unicode form: ${location}. Rename one.`);
    }
    seen.add(path);
    if (kind) yield { kind, path, location };
    else {
      const inner = layers.map((layer) => readmit(`${path}/`, layer));
      yield* walk(location, `${path}/`, inner);
    }
  }
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** Says whether a path is ignored. The nearest `.gitignore` that has a pattern for the path decides. */
function isIgnored(path: string, layers: readonly Layer[]): boolean {
  for (const { base, patterns } of layers) {
    const { ignored, unignored } = patterns.test(path.slice(base.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Adapts a layer for use inside a folder. If a nearer one let the folder back in, it must not go on hiding all of it. */
function readmit(folder: string, layer: Layer): Layer {
  const path = folder.slice(layer.base.length);
  if (!layer.patterns.ignores(path)) return layer;
  const sameDepth = `!/${path.replace(/[^/]+/g, "*")}`;
  return { ...layer, patterns: noPatterns().add(layer.patterns).add(sameDepth) };
}

async function hashLink(location: string): Promise<string> {
  const target = await readlink(location, "buffer");
  if (!isUtf8(target)) throw new FingerprintError(`The target of the link ${location} is not UTF-8.`);
  return createHash("sha256").update(String(target).replaceAll(sep, "/").normalize("NFC")).digest("hex");
}

/** Hashes a file. Whether it is text is known only at its end, so it is hashed both ways in one reading. */
async function hashFile(location: string): Promise<string> {
  const [asBytes, asText] = [createHash("sha256"), createHash("sha256")];
  let isText = true;
  // A CR that ends a chunk waits to see whether an LF starts the next.
  let held = "";
  for await (const chunk of createReadStream(location) as AsyncIterable<Buffer>) {
    asBytes.update(chunk);
    isText &&= !chunk.includes(0);
    if (!isText) continue;
    const text = (held + chunk.toString("latin1")).replaceAll("\r\n", "\n");
    held = text.endsWith("\r") ? "\r" : "";
    asText.update(text.slice(0, text.length - held.length), "latin1");
  }
  return (isText ? asText.update(held) : asBytes).digest("hex");
}
