import {
  type CodeAction,
  CodeActionKind,
  DiagnosticSeverity,
  type Diagnostic as Marker,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import { type Diagnostic, quoted } from "../../load/diagnostics.js";
import type { Word } from "../../load/nodes.js";
import { printable } from "../../source/terminal.js";
import { compileSnapshot, type EditorFile, type Snapshot, toRange } from "../reading/files.js";
import { findToken, outlineFile } from "../reading/outline.js";
import { isPlain, readRest, readWritten, spell } from "../reading/words.js";

/** Turns a fault into the protocol's form, with the word at its place underlined. */
export function markFault(file: EditorFile, fault: Diagnostic): Marker {
  const word = findMisspelling(file, fault) ?? { at: fault, text: readWritten(file, fault) };
  return {
    range: toRange(file, word.at, word.text.length || Math.min(1, readRest(file, fault).length)),
    severity: fault.severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: fault.code,
    source: "beltic",
    message: printable(fault.message),
  };
}

/** Offers the loader's suggestion for each misspelling on the lines of a range. */
export function listFixes(snapshot: Snapshot, file: EditorFile, { start, end }: Range): CodeAction[] {
  return compileSnapshot(snapshot).diagnostics.flatMap((fault) => {
    const isInRange = fault.file === file.path && fault.line > start.line && fault.line <= end.line + 1;
    const word = isInRange && findMisspelling(file, fault);
    if (!word || fault.suggestion === undefined) return [];
    return {
      title: printable(`Change to ${quoted(fault.suggestion)}`),
      kind: CodeActionKind.QuickFix,
      diagnostics: [markFault(file, fault)],
      isPreferred: true,
      edit: { changes: { [file.uri]: [replaceWord(file, word, fault.suggestion, fault)] } },
    };
  });
}

/** Finds the word that a message starts by quoting. One made from a group's parameter is not in the file. */
function findMisspelling(file: EditorFile, fault: Diagnostic): Word | undefined {
  const literal = /^"(?:[^"\\]|\\.)+"(?= is not )/.exec(fault.message)?.[0];
  if (!literal) return undefined;
  const text: string = JSON.parse(literal);
  const rest = readRest(file, fault);
  // It may follow a quote or an alias's star, or stand between the angle brackets of a template.
  const offset = [0, 1, rest.indexOf(`<${text}>`) + 1].find((each) => rest.startsWith(text, each));
  if (offset === undefined) return undefined;
  return { text, at: { file: fault.file, line: fault.line, column: fault.column + offset } };
}

/** Replaces a word, and quotes the key or value that it is part of if that then needs it. */
function replaceWord(file: EditorFile, word: Word, suggestion: string, { code }: Diagnostic): TextEdit {
  const token = findToken(outlineFile(file), word.at);
  // The language's own values, `true` among them, take no quotes.
  if (!token || isPlain(suggestion) || code === "invalid-value") {
    return { range: toRange(file, word.at, word.text.length), newText: suggestion };
  }
  const start = token.text.indexOf(word.text, word.at.column - token.at.column - 1);
  const mended = token.text.slice(0, start) + suggestion + token.text.slice(start + word.text.length);
  return { range: toRange(file, token.at, token.length), newText: spell(mended) };
}
