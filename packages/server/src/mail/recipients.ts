import { listFields, readPath } from "@beltic/core/definitions";
import type { JsonObject } from "@beltic/core/runtime";
import type { Backend, CredentialRecord, ReadTransaction } from "@beltic/issuer/internal";
import { readHolder } from "../operations/holders.js";
import { isAddress } from "../operations/inputs.js";

/** Finds where a credential's mail goes: to the address that was given for it, or its developer's, or one in its fields. */
export async function findRecipient(
  transaction: ReadTransaction,
  backend: Backend,
  record: CredentialRecord,
): Promise<string | undefined> {
  const { email } = await readHolder(transaction, record);
  if (email !== undefined) return email;
  const developer =
    record.developer === null ? undefined : await transaction.findCredential(record.developer);
  const inherited = developer && (await findRecipient(transaction, backend, developer));
  return inherited ?? findAddress(backend, record.type, (await transaction.readContents(record))?.body);
}

/** Finds the first email address among some fields, in the order of their spec. */
export function findAddress(
  { definitions }: Backend,
  type: string,
  fields: JsonObject | undefined,
): string | undefined {
  const definition = definitions.find(({ id }) => id === type);
  return (definition ? listFields(definition) : [])
    .filter(({ format }) => format === "email")
    .map(({ path }) => readPath(fields, path))
    .find(isAddress);
}
