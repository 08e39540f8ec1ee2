import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { printable } from "../../source/terminal.js";
import type { Cursor } from "../reading/cursor.js";
import { toLocation, toRange } from "../reading/files.js";
import { listKeys, listValues, type Name } from "../reading/names.js";
import { findToken, outlineText, type Token } from "../reading/outline.js";
import { findPlace, type Place } from "../reading/places.js";
import { spell } from "../reading/words.js";

const KINDS: Record<Name["kind"], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  type: CompletionItemKind.Class,
  group: CompletionItemKind.Module,
  field: CompletionItemKind.Field,
  value: CompletionItemKind.EnumMember,
};

/** Stands for a word that is yet to be typed, so that the parser gives its place a token. */
const BLANK = "_";

/** Lists what may be written at the cursor, in place of the word there. */
export function complete({ snapshot, file, position }: Cursor): CompletionItem[] {
  const at = toLocation(file, position);
  const line = file.lines[at.line - 1];
  if (line === undefined) return [];
  const [before, after] = [line.slice(0, at.column - 1), line.slice(at.column - 1)];
  const blank = /(^|[\s,[{])$/.test(before) && /^($|[\s,:\]}])/.test(after) ? BLANK : "";
  // Without a colon, a word alone on its line would run into the key on the next.
  const isAlone = /^\s*(- +)*[^\s:#,[\]{}]+\s*$/.test(before + blank + after);
  const mend = (colon: string): string =>
    file.lines.with(at.line - 1, before + blank + after + colon).join("\n");
  const outline = outlineText(file.path, mend(isAlone ? ":" : ""));
  const token = findToken(outline, at);
  if (!token || (blank && token.at.column !== at.column)) return [];

  const place = findPlace(snapshot, outline, token.trail);
  const rest = line.slice(token.at.column - 1);
  const written = blank ? "" : token.length <= rest.length ? rest.slice(0, token.length) : rest;
  const range = toRange(file, token.at, written.length);
  const colon = /^\s*:/.test(rest.slice(written.length)) ? "" : ": ";
  const quote = /^["']/.exec(written)?.[0] ?? "";
  const offer =
    (suffix: string) =>
    ({ kind, value, detail, description }: Name): CompletionItem => ({
      label: printable(String(value)),
      kind: KINDS[kind],
      detail: detail && printable(detail),
      // A string, unlike markup, is shown as it is.
      documentation: description,
      filterText: quote + value,
      textEdit: { range, newText: (typeof value === "string" ? spell(value) : String(value)) + suffix },
    });
  const mayBeValue = !token.owner || (isAlone && token.owner.entries.size === 1);
  const items = [
    ...(mayBeValue ? listValues(place, token.text).map(offer("")) : []),
    // The path of an object may go on with a dot, so a field gets no colon.
    ...listUnusedKeys(place, token).map((name) => offer(name.kind === "field" ? "" : colon)(name)),
  ];
  const labels = new Set<string>();
  return items.filter(({ label }) => !labels.has(label) && labels.add(label));
}

function listUnusedKeys(place: Place, { owner, text }: Token): Name[] {
  if (!owner) return [];
  return listKeys(place, text).filter(({ value }) => value === text || !owner.entries.has(String(value)));
}
