import { randomInt } from "node:crypto";
import type { Database } from "./database.js";
import type { DrawnSlot } from "./store.js";

// Indexes are taken at random, so that one says nothing of when its credential was issued. A draw and its claim are
// one step of a Fisher-Yates shuffle, which costs the same in a full list as in an empty one.

/** The least that the status list standards allow: 16 kB of bits. */
const LIST_SIZE = 131_072;

/** The next list is made while this many indexes are left, so that it is published before a credential needs it. */
const SPARE_AT = 16_384;

export function addStatusList(database: Database, now: number): void {
  database.run("INSERT INTO lists (size, free, created_at) VALUES (?, ?, ?)", LIST_SIZE, LIST_SIZE, now);
}

/** Picks an unused slot at random. When every list is full, it is in the next one, which its claim makes. */
export function drawSlot(database: Database): DrawnSlot {
  const lists = database.all<{ number: number; free: number }>(
    "SELECT number, free FROM lists ORDER BY number",
  );
  const { number: list, free } = lists.find((each) => each.free > 0) ?? {
    number: (lists.at(-1)?.number ?? 0) + 1,
    free: LIST_SIZE,
  };
  const position = randomInt(free);
  return { list, position, index: readIndex(database, list, position) };
}

export function claimSlot(database: Database, { list, position, index }: DrawnSlot, now: number): boolean {
  const existing = database.first<{ free: number }>("SELECT free FROM lists WHERE number = ?", list);
  if (!existing) addStatusList(database, now);
  const last = (existing?.free ?? LIST_SIZE) - 1;
  if (position > last || readIndex(database, list, position) !== index) return false;
  database.run(
    "INSERT OR REPLACE INTO free_indexes VALUES (?, ?, ?)",
    list,
    position,
    readIndex(database, list, last),
  );
  database.run("DELETE FROM free_indexes WHERE list = ? AND position = ?", list, last);
  database.run("UPDATE lists SET free = ? WHERE number = ?", last, list);
  if (last === SPARE_AT) addStatusList(database, now);
  return true;
}

function readIndex(database: Database, list: number, position: number): number {
  const sql = "SELECT value FROM free_indexes WHERE list = ? AND position = ?";
  return database.first<{ value: number }>(sql, list, position)?.value ?? position;
}
