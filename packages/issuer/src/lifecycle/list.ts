import * as optionChecks from "@beltic/core/options";
import { DAY } from "../signing/time.js";
import type { CredentialQuery, Reader } from "../store/store.js";
import type { Action } from "./action.js";
import { getCredential, isLive, summarise } from "./records.js";
import type { CredentialSummary, ListFilter } from "./types.js";

export async function list(reader: Reader, filter: ListFilter, action: Action): Promise<CredentialSummary[]> {
  const found = await reader.listCredentials(await toQuery(reader, filter, action));
  return found
    .filter((each) => filter.expiringWithinDays === undefined || isLive(each, reader.now))
    .map((each) => summarise(each, reader.now));
}

export async function toQuery(
  reader: Reader,
  { type, status, subject, developer, expiringWithinDays: days }: ListFilter,
  { definitions }: Pick<Action, "definitions">,
): Promise<CredentialQuery> {
  const known = definitions.map(({ id }) => id);
  // A mistyped type would give an empty list, which a reminder job takes for good news.
  if (type !== undefined && !known.includes(type))
    optionChecks.oneOf([...new Set([...known, ...(await reader.listTypes())])])(type, ["type"]);
  return {
    type,
    subject,
    status: status && { name: status, at: reader.now },
    developerLine: developer === undefined ? undefined : (await getCredential(reader, developer)).line,
    dueBy: days === undefined ? undefined : Math.floor(reader.now + days * DAY),
  };
}
