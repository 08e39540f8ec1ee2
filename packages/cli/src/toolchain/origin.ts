import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { valueAt } from "@beltic/core/runtime";
import { CommandError } from "../exit.js";
import type { Installation } from "../installation.js";

/** Where a copy of the toolchain came from. */
export type Origin =
  | { readonly kind: "registry"; readonly version: string }
  | { readonly kind: "git"; readonly url: string }
  | { readonly kind: "tarballs"; readonly folder: string }
  | { readonly kind: "checkout"; readonly folder: string };

/** The version of a package that was never released, and so is on no registry. */
const UNRELEASED = "0.0.0";

const GIT_URL = /^(git(\+\w+)?|github|gitlab|bitbucket):/;

/** Works out where an installed command came from, or gives nothing when its package manager has left no sign. */
export function findOrigin({ folder, version }: Installation): Origin | undefined {
  const checkout = resolve(folder, "../..");
  if (isCheckout(checkout)) return { kind: "checkout", folder: checkout };

  const isBundle = basename(folder) === "dist";
  const name = isBundle ? "beltic" : "@beltic/cli";
  const [root = folder] = folder.split(`${sep}node_modules${sep}`);
  const key = relative(root, isBundle ? dirname(folder) : folder).replaceAll(sep, "/");
  const manifest = readJson(join(root, "package.json"));
  // npm's record comes first, since it has the commit of a git URL. pnpm and Yarn keep none there.
  const source = [
    ["packages", key, "resolved"].reduce(valueAt, readJson(join(root, "node_modules/.package-lock.json"))),
    valueAt(valueAt(manifest, "devDependencies"), name),
    valueAt(valueAt(manifest, "dependencies"), name),
  ].find((each) => typeof each === "string");

  if (isBundle) return source && GIT_URL.test(source) ? { kind: "git", url: dropLogin(source) } : undefined;
  if (source?.endsWith(".tgz") && !/^https?:/.test(source))
    return { kind: "tarballs", folder: dirname(resolve(root, source.replace(/^file:/, ""))) };
  return source === undefined && version === UNRELEASED ? undefined : { kind: "registry", version };
}

/** Reads the value of `--from`. */
export function parseOrigin(source: string, cwd: string, { version }: Installation): Origin {
  if (source === "registry") return { kind: "registry", version };
  if (GIT_URL.test(source)) return { kind: "git", url: dropLogin(source) };
  const folder = resolve(cwd, source);
  if (isCheckout(folder)) return { kind: "checkout", folder };
  if (existsSync(folder) && statSync(folder).isDirectory()) return { kind: "tarballs", folder };
  throw new CommandError(
    "--from takes a folder of tarballs, a checkout, a URL such as git+https://example.com/beltic.git, or the word registry.",
  );
}

function isCheckout(folder: string): boolean {
  return valueAt(readJson(join(folder, "packages/cli/package.json")), "name") === "@beltic/cli";
}

/** A token in a URL must not reach a file that gets committed. */
function dropLogin(url: string): string {
  return url.replace(/^(git\+https?:\/\/)[^/]*@/, "$1");
}

/** Reads what may give a hint. A file that is missing or broken gives none. */
function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}
