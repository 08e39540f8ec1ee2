import { randomUUID } from "node:crypto";
import { getParts } from "../../../packages/issuer/dist/lifecycle/issuer.js";
import { getContents, getCredential } from "../../../packages/issuer/dist/lifecycle/records.js";
import { revoke, suspend } from "../../../packages/issuer/dist/lifecycle/status.js";

/**
 * Fills a SQLite store with copies of one credential, each with its own id, index and log entry. Of every twenty, one
 * is revoked and one suspended. It is one transaction with no signing, since issuing them all would take many minutes.
 * @param {import("../../../packages/issuer/dist/index.js").Issuer} issuer
 * @param {unknown} manifest
 * @param {number} count
 */
export async function fillStore(issuer, manifest, count) {
  const original = await issuer.issue(manifest, { acceptWarnings: true });
  await getParts(issuer).store.write(async (writer) => {
    const stored = await getCredential(writer, original.id);
    const { type, subject, developer, key, issuedAt, expiresAt } = stored;
    const contents = await getContents(writer, stored);
    for (let copies = 1; copies < count; copies++) {
      const [id, slot] = [randomUUID(), await writer.drawSlot()];
      await writer.claimSlot(slot);
      const { list, index } = slot;
      await writer.addCredential(
        { id, type, subject, developer, key, issuedAt, expiresAt, list, index },
        contents,
      );
      await writer.appendLog({ action: "issue", credential: id, details: { type } });
      if (copies % 20 === 1) await revoke(writer, id, "A benchmark.");
      if (copies % 20 === 2) await suspend(writer, id, "A benchmark.");
    }
  });
}
