import { oneOf, plainObject, text } from "@beltic/core/options";
import {
  type Backend,
  dateTime,
  PAGING,
  type Page,
  type PageOptions,
  readPage,
  sql,
} from "@beltic/issuer/internal";
import { hasRole } from "../../access/roles.js";
import { defineOperation } from "../operation.js";
import { addAwaiting } from "./obstacles.js";
import {
  type Application,
  type ApplicationSummary,
  addCredentialStatus,
  describeApplication,
  getRow,
  summariseApplication,
} from "./records.js";

export const APPLICATION_STATUSES: readonly ApplicationSummary["status"][] = [
  "pending",
  "approved",
  "rejected",
];

export interface ApplicationSearch extends PageOptions {
  readonly status?: ApplicationSummary["status"] | undefined;
  readonly type?: string | undefined;
  readonly applicant?: string | undefined;
}

const checkSearch = plainObject({
  ...PAGING,
  status: oneOf(APPLICATION_STATUSES),
  type: text,
  applicant: text,
});

export const getApplication = defineOperation("applicant", async (call, { id }: { id: string }) => {
  const { backend, caller } = call;
  const application = await backend.read(async (transaction): Promise<Application> => {
    const row = await getRow(transaction, caller, id);
    const record = row.credential === null ? undefined : await transaction.findCredential(row.credential);
    const contents = record && (await transaction.readContents(record));
    return {
      ...(await addCredentialStatus(transaction, await describeApplication(transaction, backend, row))),
      ...(record && contents && { token: contents.token, expiresAt: dateTime(record.expiresAt) }),
    };
  });
  return addAwaiting(call, application);
});

/** Lists applications, newest first. An applicant sees only its own. */
export const listApplications = defineOperation(
  "applicant",
  async ({ backend, caller }, search: ApplicationSearch): Promise<Page<ApplicationSummary>> => {
    checkSearch(search, []);
    const { status, type, applicant } = search;
    if (type !== undefined) await checkType(backend, type);
    return backend.read(async (transaction) => {
      const { items, ...rest } = await readPage(search, ({ before, newest }) => {
        let query = transaction.db
          .selectFrom("applications")
          .select(["number", "id", "type", "applicant", "status", "renews", "submitted_at"])
          .select(["decided_at", "decided_by", "reason", "credential"]);
        if (!hasRole(caller, "reviewer")) query = query.where("applicant", "=", caller.name);
        if (applicant !== undefined) query = query.where("applicant", "=", applicant);
        if (status !== undefined) query = query.where("status", "=", status);
        if (type !== undefined) query = query.where("type", "=", type);
        if (before !== undefined) query = query.where("number", "<", before);
        return query
          .orderBy("number", "desc")
          .limit(sql.lit(Number(newest)))
          .execute();
      });
      const summaries = items.map((row) => addCredentialStatus(transaction, summariseApplication(row)));
      return { items: await Promise.all(summaries), ...rest };
    });
  },
);

/** Refuses a type that neither this host nor any application has, since an empty list would pass for an empty queue. */
async function checkType({ definitions, read }: Backend, type: string): Promise<void> {
  const known = definitions.map(({ id }) => id);
  if (known.includes(type)) return;
  const stored = await read(({ db }) => db.selectFrom("applications").select("type").distinct().execute());
  oneOf([...new Set([...known, ...stored.map((row) => row.type)])])(type, ["type"]);
}
