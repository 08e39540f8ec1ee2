import type { Position, Range } from "vscode-languageserver";
import { type EditorFile, type Snapshot, toLocation, toRange } from "./files.js";
import { listKeys, listValues, type Name } from "./names.js";
import { findToken, outlineFile, type Token } from "./outline.js";
import { findPlace, type Place } from "./places.js";
import { readRest } from "./words.js";

/** A question about a position in a spec file. */
export interface Cursor {
  readonly snapshot: Snapshot;
  readonly file: EditorFile;
  readonly position: Position;
}

/** What stands under the cursor. */
export interface Mention {
  readonly token: Token;
  readonly place: Place;
  readonly range: Range;
  /** What it refers to. A path through a union can lead to several fields. */
  readonly names: readonly Name[];
}

export function findMention({ snapshot, file, position }: Cursor): Mention | undefined {
  const outline = outlineFile(file);
  const at = toLocation(file, position);
  const token = findToken(outline, at);
  if (!token) return undefined;
  const place = findPlace(snapshot, outline, token.trail);
  const known = (token.owner ? listKeys : listValues)(place, token.text);
  const written = readRest(file, token.at).slice(0, token.length);

  // In `address.country` and in `validFrom + P1Y`, the cursor picks the field that ends next.
  const offset = Math.max(0, at.column - token.at.column - Number(/^["']/.test(written)));
  const step = token.text.slice(0, offset) + token.text.slice(offset).split(/[.\s]/, 1)[0];
  const fields = known.filter(({ kind, value }) => kind === "field" && value === step);
  const whole = known.filter(({ value }) => String(value) === token.text);
  const names = fields.length > 0 ? fields : whole[0]?.kind === "field" ? whole : whole.slice(0, 1);
  return { token, place, names, range: toRange(file, token.at, written.length) };
}
