import type { Vocabulary } from "../model/terms.js";
import type { AnyType, Type, TypeDefinition } from "../model/types.js";
import { describeLocation, quoted, type Reporter } from "./diagnostics.js";
import { child, type Node, readEntries, type Word } from "./nodes.js";

/** A spec file that could be parsed. */
export interface SpecFile {
  readonly path: string;
  readonly root: Node;
}

/** An entry of `types` or `groups`. */
export interface Declaration {
  /** The name throughout the spec. */
  readonly name: string;
  readonly key: Word;
  readonly node: Node;
}

/** What the resolvers share while they work through a spec. */
export interface Scope {
  readonly reporter: Reporter;
  readonly vocabulary: Vocabulary;
  readonly types: ReadonlyMap<string, Declaration>;
  readonly groups: ReadonlyMap<string, Declaration>;
  /** Whether a file could not be parsed, so that a name which seems unknown may be defined there. */
  readonly incomplete: boolean;
  /** The files whose optional fields refuse `null` unless they say otherwise. */
  readonly refusingNull: ReadonlySet<string>;
  /** The shared types that are finished, in the order in which they were. */
  readonly definitions: Map<string, TypeDefinition>;
  /** The shared types that are being resolved. Their content may refer to them, but not yet look inside. */
  readonly unfinished: Map<string, TypeDefinition>;
  /** The steps that wait until no type is unfinished. */
  readonly postponed: (() => void)[];
  /** The groups that something includes. */
  readonly included: Set<Declaration>;
  /** The types and groups being resolved, outermost first. */
  readonly open: Declaration[];
  /** Inside a test of a list's items, the objects around the list, whose fields it cannot name. */
  readonly outOfReach?: readonly Type[];
}

/** Stands in for a type whose fault is reported already. Nothing that depends on it is reported again. */
export const BROKEN: AnyType = { kind: "any" };

/** Reads the major version in a file's name. */
export function parseMajorVersion(path: string): number {
  return Number(/(?:^|[/-])v([0-9]+)\.ya?ml$/.exec(path)?.[1] ?? 1);
}

/** Spells a name as the file's major version makes it: unchanged in the first, and with `V2` and so on later. */
export function versioned(name: string, path: string): string {
  const major = parseMajorVersion(path);
  return major <= 1 || name.endsWith(`V${major}`) ? name : `${name}V${major}`;
}

export function declare(
  files: readonly SpecFile[],
  section: "types" | "groups",
  reporter: Reporter,
): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (const { path, root } of files) {
    for (const { key, value } of readEntries(child(root, section))) {
      const name = versioned(key.text, path);
      const first = declarations.get(name);
      if (first) {
        const message = `${quoted(key.text)} is already defined at ${describeLocation(first.key.at)}. Rename one of them.`;
        reporter.error("duplicate", key.at, message);
      } else {
        declarations.set(name, { name, key, node: value });
      }
    }
  }
  return declarations;
}

/** Finds the declaration that a word refers to: the one in its own file, or else the one of that name. */
export function lookUp(
  declarations: ReadonlyMap<string, Declaration>,
  { text, at }: Word,
): Declaration | undefined {
  const own = declarations.get(versioned(text, at.file));
  return own?.key.at.file === at.file ? own : declarations.get(text);
}

const MAX_CHAIN = 64;

/** Resolves a declaration's contents, unless that would go round in a circle. */
export function inside<Result>(
  declaration: Declaration,
  use: Word,
  scope: Scope,
  resolve: () => Result,
): Result | undefined {
  // A circle through a shared type ends there, since the type is resolved only once.
  const isType = (each: Declaration): boolean => scope.types.get(each.name) === each;
  const groups = scope.open.slice(scope.open.findLastIndex(isType) + 1);
  if (groups.includes(declaration)) {
    const chain = [...groups.slice(groups.indexOf(declaration)), declaration].map(({ name }) => name);
    return scope.reporter.error(
      "cycle",
      use.at,
      `${quoted(declaration.name)} contains itself: ${chain.join(" > ")}.`,
    );
  }
  if (scope.open.length >= MAX_CHAIN) {
    return scope.reporter.error(
      "limit",
      use.at,
      `Types and groups are nested past the limit of ${MAX_CHAIN} levels.`,
    );
  }
  scope.open.push(declaration);
  const result = resolve();
  scope.open.pop();
  return result;
}
