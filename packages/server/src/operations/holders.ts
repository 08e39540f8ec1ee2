import type { CredentialRecord, ReadTransaction, Transaction } from "@beltic/issuer/internal";
import type { Caller } from "../access/roles.js";
import { Problem } from "../problem.js";

/** Whose a credential is. */
export interface Holder {
  /** The name of the API keys that may apply for its renewal, and for agents under it. */
  readonly applicant?: string | undefined;
  /** Where its mail goes. */
  readonly email?: string | undefined;
}

export function saveHolder(
  { db, defer }: Transaction,
  credential: string,
  { applicant, email }: Holder,
): void {
  if (applicant === undefined && email === undefined) return;
  defer(db.insertInto("holders").values({ credential, applicant, email }));
}

/** Reads the latest that was said of a credential's line of renewals. An agent's developer fills the gaps. */
export async function readHolder(transaction: ReadTransaction, record: CredentialRecord): Promise<Holder> {
  const rows = await transaction.db
    .selectFrom("credentials")
    .innerJoin("holders", "holders.credential", "credentials.id")
    .select(["applicant", "email"])
    .where("line", "=", record.line)
    .orderBy("number", "desc")
    .execute();
  const developer =
    record.developer === null ? undefined : await transaction.findCredential(record.developer);
  const inherited = developer && (await readHolder(transaction, developer));
  return {
    applicant: rows.find(({ applicant }) => applicant !== null)?.applicant ?? inherited?.applicant,
    email: rows.find(({ email }) => email !== null)?.email ?? inherited?.email,
  };
}

/**
 * Finds a credential that was issued to a caller. Another's is answered like one that does not exist.
 *
 * @param name What the refusal calls the id.
 */
export async function getOwnCredential(
  transaction: ReadTransaction,
  caller: Caller,
  id: string,
  name: string,
): Promise<CredentialRecord> {
  const found = await transaction.findCredential(id.replace(/^urn:uuid:/i, ""));
  if (found && (await readHolder(transaction, found)).applicant === caller.name) return found;
  throw new Problem("not-your-credential", `${name} must be the id of a credential that was issued to you.`);
}
