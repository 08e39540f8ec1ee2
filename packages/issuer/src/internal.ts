// What @beltic/server builds on. It is not for other programs: any release may change it.

export { type Selectable, sql } from "kysely";
export { takeManifest } from "./lifecycle/issue.js";
export { CREDENTIAL_STATUSES, check as checkArguments } from "./lifecycle/options.js";
export { getContents, getCredential, isLive, summarise } from "./lifecycle/records.js";
export { findSubjectChange } from "./lifecycle/subject.js";
export { listDeveloperFields } from "./lifecycle/terms.js";
export {
  type Acting,
  type Backend,
  getBackend,
  type ReadTransaction,
  type Transaction,
} from "./service/backend.js";
export type { ManifestCheck } from "./service/check.js";
export type { Documents } from "./service/editions.js";
export {
  type CredentialSearch,
  LOG_ACTIONS,
  type LogSearch,
  PAGING,
  type Page,
  type PageOptions,
  readPage,
} from "./service/pages.js";
export { readSubject } from "./signing/claims.js";
export { dateTime } from "./signing/time.js";
export { isUrl, nameStore } from "./store/location.js";
export type { Contents, CredentialRecord } from "./store/store.js";
export type { Tables } from "./store/tables.js";
