import type { CredentialDefinition } from "@beltic/verify/validate";
import { InvalidCredentialError, LifecycleError } from "../errors.js";
import { contentsOf, find, type Stored, saveContents, summaryOf } from "../store/credentials.js";
import { record } from "../store/log.js";
import type { Action } from "./action.js";
import { signAs, signingFor } from "./issue.js";
import { linkedTo, type Terms, termsOf } from "./terms.js";
import type { Resigned, StoredCredential } from "./types.js";

export function storedDefinition({ type }: Stored, { definitions }: Action): CredentialDefinition {
  const definition = definitions.find(({ id }) => id === type);
  if (!definition)
    throw new LifecycleError("wrong-state", `The credential is a ${type}, whose spec was not given.`);
  return definition;
}

/**
 * Gives credentials new tokens under the newest key. Each keeps its id, dates and status index, so a later
 * revocation ends all of its tokens.
 *
 * @param relink Makes each agent name the newest credential of its developer.
 */
export async function resignAll(
  credentials: readonly Stored[],
  action: Action,
  { relink = false } = {},
): Promise<Resigned> {
  const resigned: StoredCredential[] = [];
  const skipped: { id: string; cause: string }[] = [];
  for (const stored of credentials) {
    try {
      resigned.push(await resign(stored, relink, action));
    } catch (error) {
      // One credential that can no longer be signed must not hold back the rest.
      if (!(error instanceof LifecycleError || error instanceof InvalidCredentialError)) throw error;
      const faults = error instanceof LifecycleError ? [error] : error.findings;
      skipped.push({ id: stored.id, cause: faults.map(({ message }) => message).join(" ") });
    }
  }
  return { resigned, skipped };
}

async function resign(stored: Stored, relink: boolean, action: Action): Promise<StoredCredential> {
  const { database, now } = action;
  const definition = storedDefinition(stored, action);
  const { body: old, form } = contentsOf(database, stored);
  const { developer, unfit }: Partial<Terms> = relink ? termsOf(old, definition, action) : {};
  if (unfit) throw new InvalidCredentialError([unfit]);
  const { options, key } = await signingFor(form, definition, action);
  const { token, credential: body } = await signAs(form)(linkedTo(developer, old), options);
  database.run(
    "UPDATE credentials SET key = ?, developer = ? WHERE number = ?",
    key,
    developer ?? stored.developer,
    stored.number,
  );
  saveContents(database, stored.number, { body, form, token });
  const summary = summaryOf(find(database, stored.id), now);
  record(database, now, {
    action: "resign",
    credential: stored.id,
    details: { key: summary.key, developer },
  });
  return { ...summary, token };
}
