import { randomInt } from "node:crypto";
import type { Database } from "./database.js";

/** The least that the status list standards allow: 16 kB of bits. */
const LIST_SIZE = 131_072;

/** The next list is made while this many indexes are left, so that it is published before a credential needs it. */
const SPARE_AT = 16_384;

export function addList(database: Database, now: number): void {
  database.run("INSERT INTO lists (size, free, created_at) VALUES (?, ?, ?)", LIST_SIZE, LIST_SIZE, now);
}

/** A credential's place in the status lists. */
export interface Slot {
  readonly list: number;
  readonly index: number;
}

/**
 * Takes an unused index at random, so that an index says nothing of when its credential was issued. This is one
 * step of a Fisher-Yates shuffle, which costs the same in a full list as in an empty one.
 */
export function takeSlot(database: Database, now: number): Slot {
  const open = database.first<{ number: number; free: number }>(
    "SELECT number, free FROM lists WHERE free > 0 ORDER BY number LIMIT 1",
  );
  if (!open) {
    addList(database, now);
    return takeSlot(database, now);
  }
  const { number: list, free } = open;
  const valueAt = (position: number): number =>
    database.first<{ value: number }>(
      "SELECT value FROM free_indexes WHERE list = ? AND position = ?",
      list,
      position,
    )?.value ?? position;
  const [position, last] = [randomInt(free), free - 1];
  const index = valueAt(position);
  database.run("INSERT OR REPLACE INTO free_indexes VALUES (?, ?, ?)", list, position, valueAt(last));
  database.run("DELETE FROM free_indexes WHERE list = ? AND position = ?", list, last);
  database.run("UPDATE lists SET free = ? WHERE number = ?", last, list);
  if (last === SPARE_AT) addList(database, now);
  return { list, index };
}
