import { randomInt } from "node:crypto";
import { sql } from "kysely";
import type { Session } from "../database.js";
import { type DrawnSlot, Overtaken } from "../store.js";

// Indexes are taken at random, so that one says nothing of when its credential was issued. A draw and its claim are
// one step of a Fisher-Yates shuffle, which costs the same in a full list as in an empty one.

/** The least that the status list standards allow: 16 kB of bits. */
const LIST_SIZE = 131_072;

/** The next list is made while this many indexes are left, so that it is published before a credential needs it. */
const SPARE_AT = 16_384;

export function addStatusList({ db, defer }: Session, number: number, now: number): void {
  defer(
    db
      .insertInto("lists")
      .values({ number, size: LIST_SIZE, free: LIST_SIZE, created_at: now })
      .onConflict((conflict) => conflict.doNothing()),
  );
}

/** Picks an unused slot at random. When every list is full, it is in the next one, which its claim makes. */
export async function drawSlot({ db }: Session): Promise<DrawnSlot> {
  const random = randomInt(2 ** 47);
  const position = sql<number>`cast(${random} as bigint) % free`;
  const moved = sql<
    number | null
  >`(select value from free_indexes where list = number and position = ${position})`;
  const lists = await db
    .selectFrom("lists")
    .select(["number", "free", sql<number | null>`case when free > 0 then ${moved} end`.as("moved")])
    .orderBy("number")
    .execute();
  const last = lists.at(-1)?.number ?? 0;
  const found = lists.find(({ free }) => free > 0) ?? { number: last + 1, free: LIST_SIZE, moved: null };
  const needsList = found.number > last || (found.number === last && found.free - 1 <= SPARE_AT);
  return {
    list: found.number,
    position: random % found.free,
    index: found.moved ?? random % found.free,
    newList: needsList ? last + 1 : undefined,
  };
}

/**
 * Takes a drawn slot out of its list's unused ones, by moving the last of those into its position. Nothing is read
 * back, so the list stays locked for no round trip.
 *
 * A position gets another index only when its own is claimed, which the credentials' unique key shows. So all that
 * is checked here is that the position still exists.
 */
export function claimSlot(session: Session, { list, position, newList }: DrawnSlot, now: number): void {
  const { db, deferToCommit } = session;
  if (newList !== undefined) addStatusList(session, newList, now);
  deferToCommit(
    db
      .updateTable("lists")
      // The column refuses the null.
      .set({ free: sql`case when free > ${position} then free - 1 end` })
      .where("number", "=", list),
    () => new Overtaken(),
  );
  const last = sql<number>`(select free from lists where number = ${list})`;
  const value = sql<number>`coalesce((select value from free_indexes where list = ${list} and position = ${last}), ${last})`;
  deferToCommit(
    db
      .insertInto("free_indexes")
      .values({ list, position, value })
      .onConflict((conflict) =>
        conflict.columns(["list", "position"]).doUpdateSet({ value: sql`excluded.value` }),
      ),
  );
  deferToCommit(db.deleteFrom("free_indexes").where("list", "=", list).where("position", "=", last));
}
