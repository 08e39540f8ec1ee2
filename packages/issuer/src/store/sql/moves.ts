import { StoreError } from "../../errors.js";
import type { Session } from "../database.js";

/** Records where a store has been copied to, or with `null`, that it is the one in use. */
export function markMove({ db, defer }: Session, to: string | null): void {
  defer(db.updateTable("issuer").set({ moved_to: to }));
}

/** Throws if a copy has taken this store's place. The two would give out the same indexes, and disagree on statuses. */
export async function refuseIfMoved({ db }: Session): Promise<void> {
  const to = (await db.selectFrom("issuer").select("moved_to").executeTakeFirst())?.moved_to;
  if (!to) return;
  throw new StoreError(
    `This store has moved to ${to}, so use that one. To go back, copy either of them to a new place with "beltic issuer migrate".`,
    { code: "store-moved" },
  );
}

/** Runs `work` unless the store has moved. The check costs no round trip, since a refusal rolls `work` back. */
export async function unlessMoved<Result>(session: Session, work: () => Promise<Result>): Promise<Result> {
  const steps = [refuseIfMoved(session), work()] as const;
  await Promise.allSettled(steps);
  await steps[0];
  return steps[1];
}
