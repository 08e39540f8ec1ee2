import { sql } from "kysely";
import { type Database, type Mode, parseStored, type Session } from "../database.js";
import type { CredentialRecord, Reader, Store, Writer } from "../store.js";
import {
  addCredential,
  listCredentials,
  readContents,
  saveContents,
  updateCredential,
} from "./credentials.js";
import { countChange, readDocuments, readProgress, saveEdition } from "./editions.js";
import { eraseContents } from "./erasure.js";
import { appendLog, checkWithdrawals, readLog } from "./log.js";
import { refuseIfMoved, unlessMoved } from "./moves.js";
import { addStatusList, claimSlot, drawSlot } from "./slots.js";

/**
 * Gives the store in a database of either kind.
 *
 * @param clock Takes the place of the database's time.
 */
export function createStore(database: Database, clock?: () => number): Store {
  const transact =
    <Handle>(mode: Mode, createHandle: (session: Session, now: number) => Handle) =>
    <Result>(work: (handle: Handle) => Promise<Result>): Promise<Result> =>
      database.transaction(mode, async (session) => {
        const now = Math.floor((clock?.() ?? session.now) / 1000) * 1000;
        const run = async (): Promise<Result> => work(createHandle(session, now));
        // Changes to files cannot be rolled back.
        if (mode === "exclusive") await refuseIfMoved(session);
        return mode === "write" ? unlessMoved(session, run) : run();
      });
  return {
    name: database.name,
    read: transact("read", createReader),
    write: transact("write", createWriter),
    writeWithFiles: transact("exclusive", createWriter),
    close: () => database.close(),
  };
}

export function createReader(session: Session, now: number): Reader {
  const { db } = session;
  return {
    now,
    db,
    readIdentity: () => db.selectFrom("issuer").select(["did", "url"]).executeTakeFirst(),
    async listKeys() {
      const query = db.selectFrom("keys").select(["number", "jwk", "retired_at as retiredAt"]);
      const rows = await query.orderBy("number", "desc").execute();
      return rows.map((row) => ({ ...row, jwk: parseStored(session, row.jwk) }));
    },
    listStatusLists: () =>
      db
        .selectFrom("lists")
        .select(["number", "size", "created_at as createdAt"])
        .orderBy("number")
        .execute(),
    hasBitstringLists: async () =>
      Boolean((await db.selectFrom("issuer").select("bitstring_lists").executeTakeFirst())?.bitstring_lists),
    drawSlot: () => drawSlot(session),
    findCredential: async (id) => (await listCredentials(session, { id }))[0],
    listCredentials: (query) => listCredentials(session, query),
    listTypes: async () =>
      (await db.selectFrom("credentials").select("type").distinct().execute()).map(({ type }) => type),
    readContents: (credential) => readContents(session, credential),
    readLog: (query) => readLog(session, query),
    async findPublish(at) {
      if (at === undefined) return (await readLog(session, { action: "publish", newest: 1 }))[0];
      // An entry states the date of its lists when that is not its own time.
      const publishes = await readLog(session, { action: "publish" });
      return publishes.find((entry) => Date.parse(String(entry.details.issuedAt ?? entry.at)) === at);
    },
    readRevision: async () =>
      (await db.selectFrom("revisions").select("name").orderBy("number", "desc").limit(1).executeTakeFirst())
        ?.name,
    async hasRevision(name) {
      const query = db.selectFrom("revisions").select("number").where("name", "=", name);
      return (await query.orderBy("number", "desc").limit(1).executeTakeFirst()) !== undefined;
    },
    async checkIntegrity(extent) {
      session.checkPages(extent);
      await checkWithdrawals(session);
    },
    async findNextOverlapEnd(after) {
      const { end } = await db
        .selectFrom("credentials")
        .select(sql<number | null>`min(overlap_ends_at)`.as("end"))
        .where("overlap_ends_at", ">", after)
        .executeTakeFirstOrThrow();
      return end ?? undefined;
    },
    readProgress: () => unlessMoved(session, () => readProgress(session)),
    readDocuments: () => readDocuments(session),
  };
}

function createWriter(session: Session, now: number): Writer {
  const { db, defer, lock } = session;
  const changedLists = new Set<number>();
  const noteChange = ({ list }: CredentialRecord): void => {
    if (!changedLists.has(list)) countChange(session, list);
    changedLists.add(list);
  };
  return {
    ...createReader(session, now),
    lock,
    defer,
    saveIdentity: async ({ did, url }) => defer(db.insertInto("issuer").values({ only: 1, did, url })),
    addKey: async (number, jwk) =>
      defer(db.insertInto("keys").values({ number, jwk: JSON.stringify(jwk), created_at: now })),
    retireKey: async (number) =>
      defer(db.updateTable("keys").set({ retired_at: now }).where("number", "=", number)),
    addStatusList: async (number) => addStatusList(session, number, now),
    startBitstringLists: async () =>
      defer(db.updateTable("issuer").set({ bitstring_lists: 1 }).where("bitstring_lists", "=", 0)),
    claimSlot: async (slot) => claimSlot(session, slot, now),
    addCredential: async (credential, contents) => addCredential(session, credential, contents),
    async updateCredential(credential, changes) {
      updateCredential(session, credential, changes);
      if ((changes.revokedAt ?? changes.superseded) !== undefined) noteChange(credential);
    },
    saveContents: async (credential, contents) => saveContents(session, credential, contents),
    eraseContents: async (credential) => eraseContents(session, credential, now),
    async addSuspension(credential, cause) {
      defer(db.insertInto("suspensions").values({ credential: credential.number, cause: cause.number }));
      noteChange(credential);
    },
    async removeSuspension(credential, cause) {
      defer(
        db
          .deleteFrom("suspensions")
          .where("credential", "=", credential.number)
          .where("cause", "=", cause.number),
      );
      noteChange(credential);
    },
    appendLog: async (entry) => appendLog(session, entry, now),
    saveEdition: async (edition, documents) => saveEdition(session, edition, documents),
  };
}
