import * as optionChecks from "@beltic/core/options";
import { DAY } from "../signing/time.js";
import type { Reader } from "../store/store.js";
import type { Action } from "./action.js";
import { getCredential, isLive, judgeStatus, summarise } from "./records.js";
import type { CredentialSummary, ListFilter } from "./types.js";

export async function list(
  reader: Reader,
  { type, status, subject, developer, expiringWithinDays: days }: ListFilter,
  { definitions }: Action,
): Promise<CredentialSummary[]> {
  const { now } = reader;
  if (type !== undefined) {
    // A mistyped type would give an empty list, which a reminder job takes for good news.
    const types = new Set([...definitions.map(({ id }) => id), ...(await reader.listTypes())]);
    optionChecks.oneOf([...types])(type, ["type"]);
  }
  const found = await reader.listCredentials({
    type,
    subject,
    developerLine: developer === undefined ? undefined : (await getCredential(reader, developer)).line,
    dueBy: days === undefined ? undefined : now + days * DAY,
  });
  return found
    .filter((each) => status === undefined || judgeStatus(each, now) === status)
    .filter((each) => days === undefined || isLive(each, now))
    .map((each) => summarise(each, now));
}
