import { decodeText } from "@beltic/core/documents";
import { exportedNames } from "../model/names.js";
import type { Credential, Spec } from "../model/spec.js";
import type { Location } from "../model/terms.js";
import { resolveCredential } from "./credential.js";
import { type Diagnostic, describeLocation, quoted, Reporter } from "./diagnostics.js";
import type { Node } from "./nodes.js";
import { child, readBoolean } from "./nodes.js";
import { checkIdleGroups } from "./objects.js";
import { parseFile, type SourceFile } from "./parse.js";
import { checkFinite } from "./recursion.js";
import { declare, type Scope, type SpecFile } from "./scope.js";
import { checkShape } from "./shape.js";
import { resolveNamed } from "./types.js";
import { isVocabularyFile, resolveVocabulary } from "./vocabulary.js";

/** A spec's model, or all of its faults. */
export interface LoadResult {
  /** Absent when there is an error among the diagnostics. */
  readonly spec?: Spec;
  readonly diagnostics: Diagnostic[];
}

/** Checks and resolves the files of a spec folder. A fault in them is a diagnostic, never an exception. */
export function compileSpec(sources: readonly SourceFile[]): LoadResult {
  const reporter = new Reporter();
  const files = [...sources]
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .flatMap((source): SpecFile[] => {
      const root = readFile(source, reporter);
      return root ? [{ path: source.path, root }] : [];
    });

  const scope: Scope = {
    reporter,
    vocabulary: resolveVocabulary(files.find(({ path }) => isVocabularyFile(path))?.root, reporter),
    types: declare(files, "types", reporter),
    groups: declare(files, "groups", reporter),
    incomplete: files.length < sources.length,
    refusingNull: new Set(
      files.filter(({ root }) => readBoolean(child(root, "nullable")) === false).map(({ path }) => path),
    ),
    definitions: new Map(),
    unfinished: new Map(),
    postponed: [],
    included: new Set(),
    open: [],
  };
  for (const { key } of scope.types.values()) resolveNamed(key, scope);
  checkFinite(scope);
  const credentials = files.flatMap((file) => resolveCredential(file, scope) ?? []);
  credentials.sort((a, b) => (a.id < b.id ? -1 : 1));
  checkNames(credentials, scope);
  checkIdleGroups(scope);

  if (credentials.length === 0 && !reporter.failed) {
    const at = { file: files[0]?.path ?? ".", line: 1, column: 1 };
    reporter.error("no-credential", at, 'This spec defines no credential: no YAML file in it has a "name".');
  }
  if (reporter.failed) return { diagnostics: reporter.diagnostics() };
  return {
    spec: { vocabulary: scope.vocabulary, credentials, types: [...scope.definitions.values()] },
    diagnostics: [],
  };
}

/** The trees of files that had no fault, so that a rebuild in watch mode parses only what was saved. */
const parsed = new Map<string, { readonly bytes: Uint8Array; readonly root: Node }>();
const MOST_KEPT = 200;

function readFile(source: SourceFile, reporter: Reporter): Node | undefined {
  const { path, bytes } = source;
  const known = parsed.get(path);
  if (known?.bytes.length === bytes.length && known.bytes.every((byte, at) => byte === bytes[at])) {
    reporter.addSource(path, decodeText(bytes).text);
    return known.root;
  }
  const root = parseFile(source, reporter);
  if (root) checkShape(root, reporter);
  if (parsed.size >= MOST_KEPT) parsed.clear();
  if (root && !reporter.failed) parsed.set(path, { bytes: Uint8Array.from(bytes), root });
  return root;
}

/** Ids become file names and the rest become exports, so no two may be alike. */
function checkNames(credentials: readonly Credential[], { reporter, definitions, vocabulary }: Scope): void {
  const owners = new Map<string, Location>();
  const claim = (name: string, at: Location): void => {
    const owner = owners.get(name);
    if (owner)
      reporter.error("duplicate", at, `${name} is taken by ${describeLocation(owner)}. Rename one of them.`);
    else owners.set(name, at);
  };
  for (const credential of credentials) {
    const { plain, valid, views, view, definition } = exportedNames(credential);
    claim(`The id ${quoted(credential.id.toLowerCase())}`, credential.location);
    for (const name of [plain, valid, views, definition, ...vocabulary.profiles.map(view)]) {
      claim(`The name ${quoted(name)}`, credential.location);
    }
  }
  for (const { name, location } of definitions.values()) claim(`The name ${quoted(name)}`, location);
}
