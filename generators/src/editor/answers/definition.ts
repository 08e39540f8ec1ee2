import type { Location } from "vscode-languageserver";
import { type Cursor, findMention } from "../reading/cursor.js";
import { toRange } from "../reading/files.js";
import { readWritten } from "../reading/words.js";

/** Finds where the type, group, field, value or term under the cursor is declared. */
export function findDefinitions(cursor: Cursor): Location[] {
  return (findMention(cursor)?.names ?? []).flatMap(({ at }) => {
    const file = at && cursor.snapshot.get(at.file);
    return file ? { uri: file.uri, range: toRange(file, at, readWritten(file, at).length) } : [];
  });
}
