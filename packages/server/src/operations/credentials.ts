import { plainObject, text } from "@beltic/core/options";
import type { JsonObject } from "@beltic/core/runtime";
import type { CredentialSummary, Issued, IssueOptions, RenewOptions, StatusChange } from "@beltic/issuer";
import {
  type Acting,
  type CredentialSearch,
  getCredential as getRecord,
  type LogSearch,
  summarise,
} from "@beltic/issuer/internal";
import { type Holder, readHolder, saveHolder } from "./holders.js";
import { address, jsonObject, publicKey } from "./inputs.js";
import { type Call, defineOperation } from "./operation.js";

export interface CredentialDetails extends CredentialSummary, Holder {
  /** All of its fields. They and the token are absent once erased. */
  readonly fields?: JsonObject;
  readonly token?: string;
}

export interface StatusInput {
  readonly id: string;
  readonly reason: string;
}

/** The lifecycle checks the other options. */
const checkExtras = plainObject({
  manifest: jsonObject,
  holder: publicKey,
  applicant: text,
  email: address,
});

export const issueCredential = defineOperation(
  "admin",
  async (
    call,
    { manifest, applicant, email, ...options }: IssueOptions & Holder & { manifest: JsonObject },
  ) => {
    checkExtras({ manifest, applicant, email, holder: options.holder }, []);
    const actions = call.backend.act(actFor(call, { applicant, email }));
    return omitPublishing(await actions.issue(manifest, options));
  },
);

export const renewCredential = defineOperation(
  "admin",
  async (call, { id, applicant, email, ...options }: RenewOptions & Holder & { id: string }) => {
    checkExtras({ manifest: options.manifest, applicant, email, holder: options.holder }, []);
    const actions = call.backend.act(actFor(call, { applicant, email }));
    return omitPublishing(await actions.renew(id, options));
  },
);

function actFor({ caller, record }: Call, holder: Holder): Acting<Issued> {
  return {
    actor: caller.name,
    after(transaction, issued) {
      saveHolder(transaction, issued.id, holder);
      record?.(transaction, omitPublishing(issued));
    },
  };
}

/** The service publishes each change at once, so nothing awaits that. */
function omitPublishing<Result extends Issued>({
  awaitsPublish: _,
  ...rest
}: Result): Omit<Result, "awaitsPublish"> {
  return rest;
}

const changeStatus =
  (action: "suspend" | "reinstate" | "revoke") =>
  ({ backend, caller, record }: Call, { id, reason }: StatusInput): Promise<StatusChange> =>
    backend.act({ actor: caller.name, after: record })[action](id, reason);

export const suspendCredential = defineOperation("reviewer", changeStatus("suspend"));
export const reinstateCredential = defineOperation("reviewer", changeStatus("reinstate"));
export const revokeCredential = defineOperation("admin", changeStatus("revoke"));

export const eraseCredential = defineOperation(
  "admin",
  ({ backend, caller, record }, { id, reason }: StatusInput) =>
    backend.act({ actor: caller.name, after: record }).erase(id, reason),
);

export const getCredential = defineOperation("reviewer", ({ backend }, { id }: { id: string }) =>
  backend.read(async (transaction): Promise<CredentialDetails> => {
    const record = await getRecord(transaction, id);
    const [contents, holder] = await Promise.all([
      transaction.readContents(record),
      readHolder(transaction, record),
    ]);
    return {
      ...summarise(record, transaction.now),
      ...holder,
      ...(contents && { fields: contents.body, token: contents.token }),
    };
  }),
);

export const listCredentials = defineOperation("reviewer", ({ backend }, search: CredentialSearch) =>
  backend.pageCredentials(search),
);

export const readLog = defineOperation("reviewer", ({ backend }, search: LogSearch) =>
  backend.pageLog(search),
);

export const readHistory = defineOperation(
  "reviewer",
  ({ backend }, { id, ...paging }: Pick<LogSearch, "cursor" | "limit"> & { id: string }) =>
    backend.pageLog({ ...paging, credential: id }),
);
