import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import type { Diagnostic } from "../load/diagnostics.js";
import { readSpecFiles } from "../project/folder.js";
import { markFault } from "./answers/faults.js";
import type { Linter } from "./linter.js";
import { compileSnapshot, type EditorFile, type Snapshot, wrapSaved } from "./reading/files.js";
import { outlineFile } from "./reading/outline.js";

/** How the server tells the editor what it did not ask for. */
export interface Client {
  publish(diagnostics: PublishDiagnosticsParams): void;
  complain(error: unknown): void;
}

/** The pause in typing after which a spec is checked. */
const PAUSE_MS = 50;

/** A spec folder with a file open in the editor. It keeps the editor's marks in step with its files. */
export class SpecFolder {
  readonly #path: string;
  readonly #client: Client;
  readonly #linter: Linter;
  readonly #open = new Map<string, EditorFile>();
  #saved: Snapshot = new Map();
  #snapshot: Snapshot = new Map();
  #checked: Snapshot | undefined;
  #marked = new Set<string>();
  /** Whether the marks are lint's. Those stay until the next lint ends, so that they do not flicker. */
  #isLinted = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(path: string, client: Client, linter: Linter) {
    this.#path = path;
    this.#client = client;
    this.#linter = linter;
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  /** Says whether the commands read a file as part of this spec, or will once it is saved. */
  holds(path: string): boolean {
    return this.#saved.has(path) || !existsSync(join(this.#path, path));
  }

  /** Takes the editor's text of a file in place of the saved one, or with none, goes back to the saved one. */
  edit(path: string, file: EditorFile | undefined): void {
    if (file) this.#open.set(path, file);
    else this.#open.delete(path);
    this.#takeSnapshot();
    this.checkSoon();
  }

  /** Reads the saved files again. Not every editor says when they change. */
  async read(): Promise<void> {
    const sources = existsSync(this.#path) ? await readSpecFiles(this.#path) : [];
    const before = this.#saved;
    const files = sources.map((source) => {
      const known = before.get(source.path);
      if (known && Buffer.compare(known.bytes, source.bytes) === 0) return known;
      return wrapSaved(source, pathToFileURL(join(this.#path, source.path)).href);
    });
    if (files.length === before.size && files.every((file) => before.get(file.path) === file)) return;
    this.#saved = new Map(files.map((file) => [file.path, file]));
    this.#takeSnapshot();
  }

  checkSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check().catch(this.#client.complain), PAUSE_MS);
  }

  /** Stops checking, and takes the marks away. */
  close(): void {
    clearTimeout(this.#timer);
    this.#open.clear();
    this.#snapshot = new Map();
    this.#publish([]);
  }

  #takeSnapshot(): void {
    this.#snapshot = new Map([...this.#saved, ...this.#open]);
  }

  async #check(): Promise<void> {
    await this.read();
    const snapshot = this.#snapshot;
    if (snapshot === this.#checked || this.#open.size === 0) return;
    // This spares the first question the reading of every file.
    if (!this.#checked) for (const file of snapshot.values()) outlineFile(file);
    this.#checked = snapshot;

    const { spec, diagnostics } = compileSnapshot(snapshot);
    if (!spec || !this.#isLinted) this.#publish(diagnostics);
    if (!spec) {
      this.#isLinted = false;
      return;
    }
    const isCurrent = (): boolean => this.#snapshot === snapshot;
    const remarks = await this.#linter.lint(snapshot, isCurrent);
    if (!remarks || !isCurrent()) return;
    this.#isLinted = true;
    this.#publish(remarks);
  }

  #publish(faults: readonly Diagnostic[]): void {
    const [anyOpen] = this.#open.values();
    const updates = new Map<string, PublishDiagnosticsParams>();
    for (const uri of this.#marked) updates.set(uri, { uri, diagnostics: [] });
    for (const { uri, version } of this.#open.values()) updates.set(uri, { uri, version, diagnostics: [] });
    for (const fault of faults) {
      // A fault in what the language builds in has no file of the spec's.
      const own = this.#snapshot.get(fault.file);
      const file = own ?? anyOpen;
      if (!file) continue;
      const update = updates.get(file.uri) ?? { uri: file.uri, diagnostics: [] };
      update.diagnostics.push(markFault(file, own ? fault : { ...fault, line: 1, column: 1 }));
      updates.set(file.uri, update);
    }
    this.#marked = new Set(
      [...updates.values()].flatMap(({ uri, diagnostics }) => (diagnostics[0] ? uri : [])),
    );
    for (const update of updates.values()) this.#client.publish(update);
  }
}
