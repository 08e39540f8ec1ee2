import { codeFrameColumns } from "@babel/code-frame";
import { nearest } from "@beltic/core/runtime";
import { listed } from "../model/phrases.js";
import type { Location } from "../model/terms.js";
import { printable } from "../source/terminal.js";
import type { Word } from "./nodes.js";

/** The kinds of fault that a spec can have. */
export type DiagnosticCode =
  /** A file is too large, too deep, or expands too far. */
  | "limit"
  | "encoding"
  | "syntax"
  | "unknown-key"
  | "missing-key"
  | "invalid-value"
  /** A type, group, field, value, profile or term that nothing defines. */
  | "unknown-name"
  | "duplicate"
  | "cycle"
  /** A key or operator that does not go with the type that it is on. */
  | "type-mismatch"
  | "invalid-pattern"
  | "no-credential"
  // What `lintSpec` finds by reasoning about a spec that loads.
  | "rule-never-fires"
  | "rule-never-fails"
  | "rule-never-holds"
  | "redundant-rule"
  | "impossible-value"
  | "impossible-credential"
  | "disclosure-leak"
  | "invalid-example"
  | "implied-role"
  | "nameless-id"
  | "keyword-as-text"
  | "hidden-part"
  | "undecided";

/** A fault in a spec. */
export interface Diagnostic extends Location {
  readonly code: DiagnosticCode;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The nearest right word, for a misspelling. The message names it too. */
  readonly suggestion?: string;
  /** The lines around the fault, with a marker, safe to print on a terminal. */
  readonly frame: string;
}

/**
 * Formats a diagnostic as `file:line:column`, its message and its code frame.
 *
 * @example
 * ```ts
 * for (const diagnostic of await lintSpec("spec")) console.error(formatDiagnostic(diagnostic));
 * ```
 */
export function formatDiagnostic({ file, line, column, severity, code, message, frame }: Diagnostic): string {
  const heading = printable(`${file}:${line}:${column}: ${severity}: ${message} [${code}]`);
  return frame ? `${heading}\n${frame}` : heading;
}

const MOST_CHOICES = 12;
/** Keys are ours, so a longer list of them still tells the author something new. */
const MOST_KEYS = 24;
const FRAME_WIDTH = 120;

/** Collects the faults of one run, at most one per place. */
export class Reporter {
  readonly #faults = new Map<string, Omit<Diagnostic, "frame">>();
  readonly #sources = new Map<string, string>();

  addSource(file: string, text: string): void {
    this.#sources.set(file, text);
  }

  get failed(): boolean {
    return this.#faults.size > 0;
  }

  error(code: DiagnosticCode, at: Location, message: string, suggestion?: string): undefined {
    // An alias or a group shows one place to several checks, but a map can lack several keys.
    const place = `${at.file}:${at.line}:${at.column}${code === "missing-key" ? message : ""}`;
    if (!this.#faults.has(place)) {
      this.#faults.set(place, { code, severity: "error", message, ...at, ...(suggestion && { suggestion }) });
    }
    return undefined;
  }

  /** Reports a fault in place of the one that is there, for a check that knows more about its cause. */
  replace(code: DiagnosticCode, at: Location, message: string, suggestion?: string): undefined {
    this.withdraw(at);
    return this.error(code, at, message, suggestion);
  }

  /** Takes back the fault at a place, when it only follows from another. */
  withdraw({ file, line, column }: Location): void {
    this.#faults.delete(`${file}:${line}:${column}`);
  }

  /** Reports a word that is none of `known`, with the nearest one or else the choices, and returns the nearest. */
  unknown(
    what: string,
    word: Word,
    known: readonly string[],
    code: DiagnosticCode = "unknown-name",
  ): string | undefined {
    const suggestion = nearest(word.text, known);
    const most = code === "unknown-key" ? MOST_KEYS : MOST_CHOICES;
    const choices =
      known.length > 0 && known.length <= most ? ` Use ${listed(known.map(quoted), "or")}.` : "";
    const advice = suggestion === undefined ? choices : ` Did you mean ${quoted(suggestion)}?`;
    this.error(code, word.at, `${quoted(word.text)} is not ${what}.${advice}`, suggestion);
    return suggestion;
  }

  /** Returns the word's text if it is one of `known`. Otherwise reports it. */
  oneOf(what: string, word: Word | undefined, known: readonly string[]): string | undefined {
    if (!word || known.includes(word.text)) return word?.text;
    this.unknown(what, word, known);
    return undefined;
  }

  /** Lists the faults in reading order. */
  diagnostics(): Diagnostic[] {
    const lines = new Map(
      [...this.#sources].map(([file, text]) => [file, this.failed ? text.split("\n") : []]),
    );
    return [...this.#faults.values()]
      .sort(byLocation)
      .map((fault) => ({ ...fault, frame: codeFrame(lines.get(fault.file) ?? [], fault) }));
  }
}

export function byLocation(a: Location, b: Location): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function describeLocation({ file, line }: Location): string {
  return `${file}:${line}`;
}

/** Shows the lines around a place, cut to a window that holds it, with the word there underlined. */
export function codeFrame(lines: readonly string[], { line, column }: Location): string {
  const source = lines[line - 1];
  if (source === undefined) return "";
  const skipped = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const visible = (text: string, end = skipped + FRAME_WIDTH): string =>
    printable(text.slice(skipped, end).replaceAll("\t", " "));
  const first = Math.max(1, line - 2);
  const excerpt = lines.slice(first - 1, line + 1).map((text) => visible(text));
  const start = visible(source, column - 1).length + 1;
  const word = /^(?:"[^"]*"|'[^']*'|[^\s,:[\]{}]+)/.exec(visible(source).slice(start - 1))?.[0] ?? " ";
  const span = { start: { line, column: start }, end: { line, column: start + word.length } };
  return codeFrameColumns("\n".repeat(first - 1) + excerpt.join("\n"), span, {
    linesAbove: 2,
    linesBelow: 1,
  });
}
