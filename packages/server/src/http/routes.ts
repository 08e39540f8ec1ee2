import type { SchemaName } from "../openapi/schemas.js";
import { approveApplication, rejectApplication } from "../operations/applications/decide.js";
import { getApplication, listApplications } from "../operations/applications/read.js";
import { submitApplication } from "../operations/applications/submit.js";
import * as credentials from "../operations/credentials.js";
import type { Operation } from "../operations/operation.js";
import * as parameters from "./parameters.js";

/** A route that needs an API key. The router and the OpenAPI document are both made from these. */
export interface Route {
  readonly method: "GET" | "POST";
  /** `{id}` stands for one step. */
  readonly path: string;
  readonly summary: string;
  /** Its input is the path's `id`, with the members of the body or the query. */
  readonly operation: Operation<never, object>;
  /** The members of the body for a POST, and of the query for a GET. */
  readonly takes?: parameters.Parameters;
  readonly needs?: readonly string[];
  readonly gives: SchemaName;
  /** For a route that answers 201, the path under which the new thing is. */
  readonly creates?: string;
}

const WITH_REASON = { method: "POST", takes: parameters.REASON, needs: ["reason"] } as const;

/** The routes, by the id of their operation in the OpenAPI document. */
export const ROUTES: Readonly<Record<string, Route>> = {
  submitApplication: {
    method: "POST",
    path: "/v1/applications",
    summary: "Apply for a credential, or for the renewal of one",
    operation: submitApplication,
    takes: parameters.SUBMISSION,
    needs: ["manifest"],
    gives: "Application",
    creates: "/v1/applications",
  },
  listApplications: {
    method: "GET",
    path: "/v1/applications",
    summary: "List applications, newest first. An applicant sees only its own",
    operation: listApplications,
    takes: parameters.APPLICATION_SEARCH,
    gives: "ApplicationPage",
  },
  getApplication: {
    method: "GET",
    path: "/v1/applications/{id}",
    summary: "Read an application, which holds the token once it is approved",
    operation: getApplication,
    gives: "Application",
  },
  approveApplication: {
    method: "POST",
    path: "/v1/applications/{id}/approve",
    summary: "Issue the credential, with the reviewer's findings in it",
    operation: approveApplication,
    takes: parameters.APPROVAL,
    gives: "Application",
  },
  rejectApplication: {
    ...WITH_REASON,
    path: "/v1/applications/{id}/reject",
    summary: "Reject an application",
    operation: rejectApplication,
    gives: "Application",
  },
  issueCredential: {
    method: "POST",
    path: "/v1/credentials",
    summary: "Issue a credential from a whole manifest, with no review",
    operation: credentials.issueCredential,
    takes: parameters.ISSUE,
    needs: ["manifest"],
    gives: "Issued",
    creates: "/v1/credentials",
  },
  listCredentials: {
    method: "GET",
    path: "/v1/credentials",
    summary: "List or search credentials, newest first",
    operation: credentials.listCredentials,
    takes: parameters.CREDENTIAL_SEARCH,
    gives: "CredentialPage",
  },
  getCredential: {
    method: "GET",
    path: "/v1/credentials/{id}",
    summary: "Read a credential, with its fields and its latest token",
    operation: credentials.getCredential,
    gives: "Credential",
  },
  readHistory: {
    method: "GET",
    path: "/v1/credentials/{id}/history",
    summary: "Read a credential's entries in the log, newest first",
    operation: credentials.readHistory,
    takes: parameters.PAGING,
    gives: "LogPage",
  },
  suspendCredential: {
    ...WITH_REASON,
    path: "/v1/credentials/{id}/suspend",
    summary: "Suspend a credential, and a developer's agents with it",
    operation: credentials.suspendCredential,
    gives: "StatusChange",
  },
  reinstateCredential: {
    ...WITH_REASON,
    path: "/v1/credentials/{id}/reinstate",
    summary: "Lift a suspension, and those that it caused",
    operation: credentials.reinstateCredential,
    gives: "StatusChange",
  },
  revokeCredential: {
    ...WITH_REASON,
    path: "/v1/credentials/{id}/revoke",
    summary: "Revoke a credential for good, and a developer's agents with it",
    operation: credentials.revokeCredential,
    gives: "StatusChange",
  },
  renewCredential: {
    method: "POST",
    path: "/v1/credentials/{id}/renew",
    summary: "Issue a credential in another's place, with no review",
    operation: credentials.renewCredential,
    takes: parameters.RENEWAL,
    gives: "Renewed",
    creates: "/v1/credentials",
  },
  eraseCredential: {
    ...WITH_REASON,
    path: "/v1/credentials/{id}/erase",
    summary: "Delete the fields and the token of a withdrawn credential. Its status and its log stay",
    operation: credentials.eraseCredential,
    gives: "CredentialSummary",
  },
  readLog: {
    method: "GET",
    path: "/v1/log",
    summary: "Read the audit log, newest first",
    operation: credentials.readLog,
    takes: parameters.LOG_SEARCH,
    gives: "LogPage",
  },
};
