import { decodeText } from "@beltic/core/documents";
import type { Position, Range } from "vscode-languageserver";
import { compileSpec, type LoadResult } from "../../load/compile.js";
import type { SourceFile } from "../../load/parse.js";
import type { Location } from "../../plan/index.js";

/** A spec file as the editor has it, or else as it is saved. */
export interface EditorFile extends SourceFile {
  readonly uri: string;
  /** The editor's count of changes. Absent when the file is not open. */
  readonly version?: number;
  /** As the loader reads them: without a byte-order mark or line ends. */
  readonly lines: readonly string[];
  /** How many byte-order marks the editor counts at the start of the first line. */
  readonly marks: number;
}

/** The files of a spec folder at one moment, by their paths in it. */
export type Snapshot = ReadonlyMap<string, EditorFile>;

/** Wraps a file on disk. An editor that opens it hides its byte-order mark. */
export function wrapSaved({ path, bytes }: SourceFile, uri: string): EditorFile {
  return { path, bytes, uri, lines: decodeText(bytes).text.split("\n"), marks: 0 };
}

/** Wraps the text that an editor sent. */
export function wrapOpen(path: string, uri: string, text: string, version: number): EditorFile {
  const marks = /^\uFEFF*/.exec(text)?.[0].length ?? 0;
  return { ...wrapSaved({ path, bytes: Buffer.from(text) }, uri), version, marks };
}

// The loader and the protocol both count UTF-16 code units, the one from 1 and the other from 0.

export function toLocation({ path, marks }: EditorFile, { line, character }: Position): Location {
  return { file: path, line: line + 1, column: Math.max(0, character - (line === 0 ? marks : 0)) + 1 };
}

export function toRange({ marks }: EditorFile, { line, column }: Location, length: number): Range {
  const character = column - 1 + (line === 1 ? marks : 0);
  return { start: { line: line - 1, character }, end: { line: line - 1, character: character + length } };
}

export function isSamePlace(a: Location, b: Location | undefined): boolean {
  return a.file === b?.file && a.line === b.line && a.column === b.column;
}

const compiled = new WeakMap<Snapshot, LoadResult>();

/** Loads a snapshot, once however often it is asked for. */
export function compileSnapshot(snapshot: Snapshot): LoadResult {
  const result = compiled.get(snapshot) ?? compileSpec([...snapshot.values()]);
  compiled.set(snapshot, result);
  return result;
}
