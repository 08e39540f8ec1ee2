import { randomUUID } from "node:crypto";
import type { Action } from "../lifecycle/action.js";
import { type PublicState, readPublicState, signDocuments } from "../lifecycle/documents.js";
import { loadKey, readSigningKey } from "../lifecycle/keyring.js";
import { chooseIssuedAt, endOverlaps } from "../lifecycle/publish.js";
import { NEVER } from "../lifecycle/terms.js";
import { DAY } from "../signing/time.js";
import type { ServedEdition } from "../store/store.js";

// The first host to find that the store has changed signs a new edition, and stores it for the others. So all hand out
// the same bytes, and an edition never follows one with a later state or a later date.

/** All that `publish` would write now. */
export interface Documents {
  /** Changes whenever any document does, and is the same on every host. */
  readonly revision: string;
  /** Each document's text, by its URL. */
  readonly documents: ReadonlyMap<string, string>;
}

/** Makes the function that gives the documents. They hold every change that was committed before it was called. */
export function createDocumentReader(action: Action): () => Promise<Documents> {
  let held: Documents | undefined;
  let signing: Promise<void> | undefined;

  return async () => {
    // Fixed by the first look, or a stream of changes could keep a caller waiting for ever.
    let asked: { readonly changes: number; readonly now: number } | undefined;
    for (;;) {
      const found = await action.store.read(async (reader) => {
        const { changes, edition } = await reader.readProgress();
        asked ??= { changes, now: reader.now };
        if (!edition || edition.changes < asked.changes || edition.staleAt <= asked.now) return undefined;
        if (held?.revision === edition.name) return held;
        held = { revision: edition.name, documents: await reader.readDocuments() };
        return held;
      });
      if (found) return found;
      signing ??= signEdition(action).finally(() => {
        signing = undefined;
      });
      await signing;
    }
  };
}

/** Signs the store's present state, and stores that as the edition, unless another host has stored one meanwhile. */
async function signEdition(action: Action): Promise<void> {
  const basis = await action.store.read(async (reader) => {
    const { now } = reader;
    await reader.checkIntegrity("withdrawals");
    const state = await readPublicState(reader, now);
    return {
      ...(await reader.readProgress()),
      now,
      state,
      key: await readSigningKey(reader),
      revision: await reader.readRevision(),
      last: await reader.findPublish(),
      staleAt: Math.min((await reader.findNextOverlapEnd(now)) ?? NEVER, findNextExpiry(state, now)),
    };
  });
  const { now, changes, state, key, revision, staleAt } = basis;
  const issuedAt = chooseIssuedAt(basis, now);
  const edition: ServedEdition = { name: randomUUID(), changes, issuedAt, staleAt };
  const dates = { now, issuedAt, expiresAt: undefined, revision };
  const documents = await signDocuments(state, dates, await loadKey(key, action), action);
  await action.store.write(async (writer) => {
    await writer.lock("edition");
    if ((await writer.readProgress()).edition?.name !== basis.edition?.name) return;
    await endOverlaps(writer, state, now);
    await writer.saveEdition(edition, documents);
  });
}

/** Finds when the next superseded credential leaves the legacy list. */
function findNextExpiry({ withdrawn }: PublicState, now: number): number {
  return withdrawn
    .map(({ credential }) => credential.expiresAt + DAY)
    .reduce((first, time) => (time > now && time < first ? time : first), NEVER);
}
