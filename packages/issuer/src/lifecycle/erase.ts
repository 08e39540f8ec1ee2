import { LifecycleError } from "../errors.js";
import type { Writer } from "../store/store.js";
import { getCredential, isLive, judgeStatus, summarise } from "./records.js";
import type { CredentialSummary } from "./types.js";

/** Erases the fields and the token of a credential that no verifier will accept again. Twice changes nothing more. */
export async function erase(writer: Writer, id: string, reason: string): Promise<CredentialSummary> {
  const target = await getCredential(writer, id);
  if (target.erasedAt !== null) return summarise(target, writer.now);
  const status = judgeStatus(target, writer.now);
  if (isLive(target, writer.now))
    throw new LifecycleError(
      "wrong-state",
      `${target.id} is ${status}, so it cannot be erased. Revoke it first.`,
    );
  if (status === "superseded" && !target.superseded)
    await writer.updateCredential(target, { superseded: true });
  await writer.eraseContents(target);
  await writer.appendLog({ action: "erase", credential: target.id, reason, details: {} });
  return summarise(await getCredential(writer, id), writer.now);
}
