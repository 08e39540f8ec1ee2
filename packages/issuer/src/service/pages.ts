import * as optionChecks from "@beltic/core/options";
import type { Action } from "../lifecycle/action.js";
import { toQuery } from "../lifecycle/list.js";
import { LIST_FILTER, LOG_FILTER } from "../lifecycle/options.js";
import { getCredential, summarise } from "../lifecycle/records.js";
import type { CredentialSummary, ListFilter, LogEntry, LogFilter } from "../lifecycle/types.js";
import type { PageQuery, Reader } from "../store/store.js";

export interface PageOptions {
  /** The `next` of the page before. */
  readonly cursor?: string | undefined;
  /** From 1 to 200. Defaults to 50. */
  readonly limit?: number | undefined;
}

/** Some items, newest first. Those that are added meanwhile do not shift the later pages. */
export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next?: string;
}

export interface CredentialSearch extends Omit<ListFilter, "expiringWithinDays">, PageOptions {
  /** A part of the id or the subject, in either letter case. */
  readonly search?: string | undefined;
}

export interface LogSearch extends LogFilter, PageOptions {
  readonly action?: LogEntry["action"] | undefined;
  readonly actor?: string | undefined;
}

const { expecting, oneOf, plainObject, text } = optionChecks;

export const LOG_ACTIONS: readonly LogEntry["action"][] = [
  "init",
  "issue",
  "renew",
  "resign",
  "suspend",
  "reinstate",
  "revoke",
  "erase",
  "rotate-key",
  "retire-key",
  "publish",
  "reject",
  "accept-warnings",
  "create-api-key",
  "revoke-api-key",
];

export const PAGING = {
  cursor: expecting(
    "the next of an earlier page",
    (value) => typeof value === "string" && /^\d{1,15}$/.test(value),
  ),
  limit: expecting(
    "a whole number from 1 to 200",
    (value) => typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= 200,
  ),
};

export async function pageCredentials(
  reader: Reader,
  options: CredentialSearch,
  action: Pick<Action, "definitions">,
): Promise<Page<CredentialSummary>> {
  plainObject({ ...LIST_FILTER, ...PAGING, search: text })(options, []);
  const query = { ...(await toQuery(reader, options, action)), search: options.search };
  const { items, ...rest } = await readPage(options, (page) => reader.listCredentials({ ...query, ...page }));
  return { items: items.map((each) => summarise(each, reader.now)), ...rest };
}

export async function pageLog(reader: Reader, options: LogSearch): Promise<Page<LogEntry>> {
  plainObject({ ...LOG_FILTER, ...PAGING, action: oneOf(LOG_ACTIONS), actor: text })(options, []);
  const { action, actor, since } = options;
  const credential = options.credential && (await getCredential(reader, options.credential)).id;
  return readPage(options, (page) => reader.readLog({ credential, action, actor, since, ...page }));
}

export async function readPage<Item extends { readonly number: number }>(
  { cursor, limit = 50 }: PageOptions,
  read: (page: PageQuery) => Promise<Item[]>,
): Promise<Page<Item>> {
  const found = await read({ before: cursor === undefined ? undefined : Number(cursor), newest: limit + 1 });
  const items = found.slice(0, limit);
  return { items, ...(found.length > limit && { next: String(items.at(-1)?.number) }) };
}
