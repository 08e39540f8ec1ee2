import { CREDENTIAL_STATUSES, LOG_ACTIONS } from "@beltic/issuer/internal";
import { APPLICATION_STATUSES } from "../operations/applications/read.js";
import { STATUSES } from "../problem.js";

/** A JSON Schema. */
export type Schema = Readonly<Record<string, unknown>>;

type Members = Readonly<Record<string, Schema>>;

export function refer(name: string): Schema {
  return { $ref: `#/components/schemas/${name}` };
}

/** Describes an object that has the first members, may have the second, and has no others. */
export function describeObject(required: Members, optional: Members = {}): Schema {
  return {
    type: "object",
    properties: { ...required, ...optional },
    required: Object.keys(required),
    additionalProperties: false,
  };
}

const text = { type: "string" };
const id = { type: "string", format: "uuid" };
const time = { type: "string", format: "date-time" };
const erased = { const: true, description: "Set once the values have been erased." };
const note = (schema: Schema, description: string): Schema => ({ ...schema, description });
const list = (items: Schema): Schema => ({ type: "array", items });
const values = (description: string): Schema => ({ type: "object", description });
const page = (name: string): Schema =>
  describeObject(
    { items: list(refer(name)) },
    { next: note(text, "The cursor of the next page. The last has none.") },
  );
const findings = list(refer("Finding"));
const changes = list(describeObject({ field: text }, { before: {}, after: {} }));

const CREDENTIAL = {
  id,
  type: text,
  status: { type: "string", enum: CREDENTIAL_STATUSES },
  key: note(text, "The key that signed its latest token."),
  issuedAt: time,
  expiresAt: time,
};
const CREDENTIAL_EXTRAS = {
  subject: text,
  developer: note(id, "For an agent, its developer's credential."),
  renewedBy: id,
  overlapEndsAt: time,
  reminder: { enum: [30, 14, 7], description: "The nearest reminder that is due, in days." },
  erased,
};
const ISSUED = {
  ...CREDENTIAL,
  token: text,
  warnings: findings,
  replaced: note(list(text), "Fields of the manifest in which the issuer put its own values."),
};
const APPLICATION = {
  id,
  type: text,
  applicant: text,
  status: { type: "string", enum: APPLICATION_STATUSES },
  submittedAt: time,
};
const APPLICATION_EXTRAS = {
  renews: id,
  decidedAt: time,
  decidedBy: text,
  reason: note(text, "Why it was rejected."),
  credential: note(id, "The credential that it became."),
  credentialStatus: note(CREDENTIAL.status, "The status of that credential now."),
};

/** What the service answers with. */
export const SCHEMAS = {
  Finding: {
    ...describeObject(
      { code: text, path: note(text, "A JSON Pointer into the manifest."), message: text },
      { ref: text },
    ),
    additionalProperties: true,
  },
  Problem: describeObject(
    {
      type: text,
      title: text,
      status: { type: "integer" },
      code: { enum: Object.keys(STATUSES) },
      detail: text,
    },
    { findings },
  ),
  CredentialSummary: describeObject(CREDENTIAL, CREDENTIAL_EXTRAS),
  Credential: describeObject(CREDENTIAL, {
    ...CREDENTIAL_EXTRAS,
    applicant: text,
    email: text,
    fields: values("All of its fields."),
    token: text,
  }),
  CredentialPage: page("CredentialSummary"),
  Issued: describeObject(ISSUED, CREDENTIAL_EXTRAS),
  Renewed: describeObject(
    {
      ...ISSUED,
      previous: refer("CredentialSummary"),
      changed: note(list(text), "The fields whose values differ from the old credential's."),
      resigned: note(
        list(describeObject({ ...CREDENTIAL, token: text }, CREDENTIAL_EXTRAS)),
        "A developer's agents, with new tokens that name the renewal.",
      ),
      skipped: note(list(describeObject({ id, cause: text })), "The agents that keep their old token."),
    },
    CREDENTIAL_EXTRAS,
  ),
  StatusChange: describeObject(
    { affected: list(refer("CredentialSummary")) },
    { renewedBy: note(id, "The credential's renewal, which the change does not reach."), warning: text },
  ),
  ApplicationSummary: describeObject(APPLICATION, APPLICATION_EXTRAS),
  Application: describeObject(APPLICATION, {
    ...APPLICATION_EXTRAS,
    manifest: values("The fields that the applicant sets."),
    claims: values("What the applicant wrote in the reviewer's fields. None of it reaches the credential."),
    findings: note(findings, "The warnings about the manifest."),
    awaiting: note(findings, "The errors and warnings that would stop an approval with no findings now."),
    form: values("The sdJwt, audience and holder that were asked for."),
    email: text,
    changes: note(changes, "For a renewal, the applicant's values that differ from the old credential's."),
    claimedChanges: note(changes, "For a renewal, the claims that differ from the old credential's values."),
    previousFindings: values("For a renewal, the reviewer's fields in the old credential."),
    token: text,
    expiresAt: time,
    erased,
  }),
  ApplicationPage: page("ApplicationSummary"),
  LogEntry: describeObject(
    {
      number: { type: "integer" },
      at: time,
      action: { type: "string", enum: LOG_ACTIONS },
      details: { type: "object" },
    },
    { credential: id, actor: note(text, "The name of the API key that acted."), reason: text },
  ),
  LogPage: page("LogEntry"),
} satisfies Members;

export type SchemaName = keyof typeof SCHEMAS;
