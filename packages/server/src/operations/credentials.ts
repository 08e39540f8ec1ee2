import { OptionError } from "@beltic/core/errors";
import { plainObject, text } from "@beltic/core/options";
import type { JsonObject } from "@beltic/core/runtime";
import type { CredentialSummary, Issued, IssueOptions, RenewOptions, StatusChange } from "@beltic/issuer";
import {
  type Acting,
  type CredentialSearch,
  getCredential as getRecord,
  isLive,
  type LogSearch,
  summarise,
} from "@beltic/issuer/internal";
import { waitForMail } from "../mail/waiting.js";
import { getDefinition } from "./applications/records.js";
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

export interface StatusResult extends StatusChange {
  /** The credential's renewal, which the change does not reach. */
  readonly renewedBy?: string;
  readonly warning?: string;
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
    const { type } = await call.backend.read((transaction) => getRecord(transaction, id));
    getDefinition(call.backend, type);
    const actions = call.backend.act(actFor(call, { applicant, email }));
    return omitPublishing(await actions.renew(id, options));
  },
);

function actFor({ caller, record }: Call, holder: Holder): Acting<Issued> {
  return {
    actor: caller.name,
    async before({ db }) {
      if (holder.applicant === undefined) return;
      const keys = db.selectFrom("api_keys").select("id").where("name", "=", holder.applicant);
      if (!(await keys.executeTakeFirst()))
        throw new OptionError(
          ["applicant"],
          'must be the name of an API key. "beltic issuer api-key list" shows them.',
        );
    },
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
  async ({ backend, caller, record }: Call, { id, reason }: StatusInput): Promise<StatusResult> => {
    let renewal: Omit<StatusResult, "affected"> = {};
    const actions = backend.act<StatusChange>({
      actor: caller.name,
      async after(transaction, change) {
        const { renewedBy } = await getRecord(transaction, id);
        const warning = `This does not reach ${renewedBy}, which renewed it, or the agents of that one.`;
        renewal = renewedBy === null ? {} : { renewedBy, warning };
        record?.(transaction, { ...change, ...renewal });
      },
    });
    const change = await actions[action](id, reason);
    return { ...change, ...renewal };
  };

export const suspendCredential = defineOperation("reviewer", changeStatus("suspend"));
export const reinstateCredential = defineOperation("reviewer", changeStatus("reinstate"));
export const revokeCredential = defineOperation("admin", changeStatus("revoke"));

export const eraseCredential = defineOperation(
  "admin",
  async ({ backend, caller, record }, { id, reason }: StatusInput) => {
    const [target, now] = await backend.read(async (each) => [await getRecord(each, id), each.now] as const);
    // Erasing takes away the address that the notice of a revocation needs.
    if (!isLive(target, now)) await waitForMail(backend, target.id);
    return backend.act({ actor: caller.name, after: record }).erase(id, reason);
  },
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
