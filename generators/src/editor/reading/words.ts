import { parse } from "yaml";
import type { Location } from "../../plan/index.js";
import type { EditorFile } from "./files.js";

const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/;
const WORD = /^(?:[^\s,:[\]{}]|:(?=[^\s,[\]{}]))+/;

/** Reads the line of a place, from that place on. */
export function readRest({ lines }: EditorFile, { line, column }: Location): string {
  return lines[line - 1]?.slice(column - 1) ?? "";
}

/** Reads the word or the quoted text that starts at a place, as it is written. */
export function readWritten(file: EditorFile, at: Location): string {
  const rest = readRest(file, at);
  return (QUOTED.exec(rest) ?? WORD.exec(rest))?.[0] ?? "";
}

/** Says whether text can stand in YAML without quotes and still be that text. */
export function isPlain(text: string): boolean {
  return /^[\p{L}\p{N}_<][\p{L}\p{N}_<>./+-]*$/u.test(text) && parse(text, { logLevel: "silent" }) === text;
}

/** Writes text as a YAML key or value. */
export function spell(text: string): string {
  return isPlain(text) ? text : JSON.stringify(text);
}
